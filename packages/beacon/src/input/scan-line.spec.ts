// Every identity here is invented.
import fc from 'fast-check';
import { hexIdChecksum } from '../checksum.ts';
import { decodeFrame } from '../decode.ts';
import { encodeFrame } from '../encode.ts';
import { flip, SEEDED } from '../testing/frames.ts';
import { logWords, writtenBeacons } from '../testing/logs.ts';
import { parseHexIds } from './hex-ids.ts';
import { parseFrameText } from './parse-text.ts';

const ID = '1C6E3D809AFFBFF';
const USER_ID = 'ADCD00800440401';
const MESSAGE = '8E371EC04D2D40B94C73370E47051D';
const LONG_ID = '9C74BB8404D000000000000';
const RUNS = 1500;

function read(text, options?) {
  const { frames, problems } = parseFrameText(text, options);
  return [...frames.map(({ hex }) => hex), ...problems.map(({ message }) => message)];
}

describe('words beside an ID', () => {
  test.each([
    `${ID} 406.0250`,
    `${ID} 406,0250`,
    `${ID} 4060250`,
    `${ID}-406.025`,
    `${ID} de F4ABC`,
    `1763561012 ${ID}`,
    `14:30:${ID}`,
    `capture_${ID}_20260101.wav`,
    `balise #2 ${ID}`,
    '1C6E3 D809A FFBFF de F4ABC',
    '1C6E3 D809A FFBFF F4ABC',
    'F4ABC 1C6E3 D809A FFBFF 38000',
    '38000 1C6E3 D809A FFBFF',
    '1C6E3 D809A FFBFF 406.025',
    'balise 1C6E3 D809A FFBFF a 14h30',
    '1C 6E 3D 80 9A FF BF F a 12',
    '1C6E 3D8 09AF FBFF',
  ])('are not joined to it in %j', (line) => {
    expect(read(line)).toEqual([ID]);
    expect(decodeFrame(line)).toMatchObject({ frame: ID, countryCode: 227, hasParity: false });
  });

  test.each([`${ID}4060250`, `1763561${ID}`])('are noticed even with no space, in %s', (line) => {
    expect(read(line)).toEqual([expect.stringContaining(`hex ID ${ID} with other digits`)]);
  });

  test('a long dump of digits holds no beacon', () => {
    const digits = fc.sample(fc.noBias(fc.nat(15)), { ...SEEDED, numRuns: 1000 });
    expect(parseFrameText(digits.map((digit) => digit.toString(16)).join(' ')).frames).toEqual([]);
  });

  test('leave a frame in two pieces whole', () => {
    expect(read(`${ID} ${MESSAGE.slice(0, 22)} ${MESSAGE.slice(22)}`)).toEqual([MESSAGE]);
  });

  test('do not become the position of a frame that was cut short', () => {
    for (let day = 20260101; day < 20260131; day++) {
      expect(read(`${MESSAGE.slice(0, 22)} ${day}`)).toEqual([MESSAGE.slice(0, 22)]);
    }
  });

  test.each([`${USER_ID.slice(0, -1)} a`, `3 ${ID.slice(1)}`, `${USER_ID.slice(0, -2)} de F4ABC`])(
    'do not make up for the digits that %j has lost',
    (line) => {
      expect(read(line)).toEqual([expect.stringMatching(/Wrong length|pieces/)]);
      expect(() => decodeFrame(line)).toThrow();
    },
  );

  test.each(['1763561012 F4ABC', '406.0250 14:30:12 17', 'F4ABC 38000 14300', '1763561012 38000'])(
    'make no beacon by themselves in %j',
    (line) => {
      expect(parseFrameText(line).frames).toEqual([]);
      expect(() => decodeFrame(line)).toThrow();
    },
  );

  test('two IDs in groups of five are not one frame', () => {
    expect(read(`${ID}${USER_ID}`.replace(/.{5}/g, '$& '))).toEqual([ID, USER_ID]);
    expect(() => decodeFrame(`${ID} ${USER_ID}`)).toThrow(/holds 2 frames/);
  });

  test('two readings that remain are both named, and neither is decoded', () => {
    expect(read('99348 ADCD0 08004 40401')).toEqual([
      expect.stringMatching(/two ways.*(99348ADCD008004|ADCD00800440401) or/),
    ]);
  });

  test.each([2, 5, 15])('a frame with a wrong bit, in groups of %d, is still corrected', (size) => {
    const typed = flip(`FFFE2F${MESSAGE}`, 50).slice(6);
    expect(read(typed.replace(new RegExp(`.{${size}}`, 'g'), '$& '))).toEqual([typed]);
  });
});

describe('among the words of a real log', () => {
  const words = fc.array(logWords, { maxLength: 4 });
  const separator = fc.constantFrom(' ', ' ', ' ', '  ', ', ', ';', '\t');

  test('no beacon is found that was not there, and none is lost in silence', () => {
    const beacons = fc.array(fc.tuple(writtenBeacons, words), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(words, beacons, separator, (first, parts, between) => {
        const line = [...first, ...parts.flatMap(([{ text }, rest]) => [text, ...rest])].join(
          between,
        );
        const { hexIds, problems } = parseHexIds(line);
        const written = parts.map(([beacon]) => beacon);
        expect({
          line,
          strangers: hexIds.filter((id) => written.every(({ hexId }) => hexId !== id)),
        }).toEqual({ line, strangers: [] });
        const lost = written.filter(({ hexId }) => !hexIds.includes(hexId));
        const isExplained =
          problems.length > 0 && lost.every(({ isBeyondDoubt }) => !isBeyondDoubt);
        const unexplained = lost.filter(({ text }) => !isExplained && /[a-f]/i.test(text));
        expect({ line, unexplained }).toEqual({ line, unexplained: [] });
      }),
      { ...SEEDED, numRuns: RUNS },
    );
  });

  test('a line with no beacon gives neither a frame nor an error', () => {
    fc.assert(
      fc.property(fc.array(logWords, { maxLength: 12 }), separator, (parts, between) => {
        expect(read(`${ID}\n${parts.join(between)}`)).toEqual([ID]);
      }),
      { ...SEEDED, numRuns: RUNS },
    );
  });
});

describe('a checksum', () => {
  test.each(['AF447', 'EC135', 'EC145 de la sécurité civile'])('is not seen in %s', (words) => {
    expect(read(`${ID} ${words}`)).toEqual([ID]);
  });

  test('is the one that registration forms give', () => {
    expect(hexIdChecksum(ID)).toBe('A8A5D');
    expect(decodeFrame(MESSAGE).checksum).toBe('A8A5D');
  });

  test.each([
    '1C6E3 D809A FFBFF A8A5D',
    `${ID} a8a5d`,
    `${ID}-A8A5D`,
    `ID ${ID} checksum A8A5D`,
    `Checksum: A8A5D, hex ID: ${ID}`,
    `${ID} (somme de contrôle : A8A5D)`,
    `Hex ID: ${ID}\n\nChecksum: A8A5D`,
  ])('is checked in %j', (text) => {
    expect(parseFrameText(text)).toEqual({
      frames: [{ line: 1, hex: ID, checksumHolds: true }],
      problems: [],
    });
    const mistyped = text.replace('809A', '804A');
    expect(read(mistyped)).toEqual([
      expect.stringMatching(/A8A5D does not match.*Was 1C6E3D809AFFBFF meant/),
    ]);
    expect(() => decodeFrame(mistyped)).toThrow(/checksum/);
  });

  test('of decimal digits alone still catches a slip', () => {
    const ids = Array.from(
      { length: 99 },
      (_, serialNumber) => decodeFrame(encodeFrame({ identity: { serialNumber } })).hexId,
    );
    const id = ids.find((hexId) => /^\d+$/.test(hexIdChecksum(hexId)))!;
    expect(read(`${id.replace('6E', '6F')} ${hexIdChecksum(id)}`)).toEqual([
      expect.stringContaining(`Was ${id} meant?`),
    ]);
  });
});

describe('a whole paste', () => {
  const alert = (reference, hexId) => `
/00417 00000/2270/26 060 1432
/185/2271
1.  DISTRESS COSPAS-SARSAT POSITION CONFIRMED ALERT
2.  MSG NO 00417  FMCC REF ${reference}
3.  DETECTED AT 01 DEC 26 1430 UTC BY MEOSAR
4.  DETECTION FREQUENCY 406.0250 MHZ
5.  COUNTRY OF BEACON REGISTRATION 227/ FRANCE
6.  USER CLASS STANDARD LOCATION - PLB - SERIAL NO 0123 00077
8.  POSITIONS
      CONFIRMED - 45 11.40N  005 38.00E
      DOPPLER A - 45 12.1 N 005 39.2 E PROB 79 PERCENT
      DOA - 45 11.9 N 005 37.7 E EXPECTED ACCURACY 003 NM
11. HEX ID ${hexId}  HOMING SIGNAL 121.5 MHZ
13. BEACON NUMBER ON AIRCRAFT OR VESSEL 0
14. AIRCRAFT 24 BIT ADDRESS 39AC4F  TEL +33 4 72 00 00 00
END OF MESSAGE`;

  test.each([
    [ID, ID, ID],
    ['12345', '1C6E3 D809A FFBFF', ID],
    [LONG_ID.slice(0, 15), `${LONG_ID.slice(0, 12)} ${LONG_ID.slice(12)}`, LONG_ID],
  ])('of an alert with the reference %s gives its beacon once', (reference, written, hexId) => {
    expect(read(alert(reference, written))).toEqual([hexId]);
    expect(read(alert(reference, written).repeat(2))).toEqual([hexId, hexId]);
  });

  test("of another program's log gives its frame, and no error", () => {
    const log = `Read with dec406_v10.2, build 3f2a9c1e, commit ${'3f2a9c1e07'.repeat(4)}
      session 550e8400-e29b-41d4-a716-446655440000 on b8:27:eb:4a:1c:9e (192.168.1.20)
      file 2026-01-01_12-00-00_48000SPS_406040000Hz.s16, started 20260101T120000Z
      dongle serial: 0x00000000DEADBEEF, SN 0123456789ABCDE
      Message: ${MESSAGE}
      PDF-1 ${'1000111000'.repeat(6)}1 BCH-1 ${'101'.repeat(7)} (0x0531CC)
      Hex ID: ${ID}
      Identification: LG-STD-00E3-0001EC04
      https://www.openstreetmap.org/?mlat=45.190000&mlon=5.633333#map=10/45.190000/5.633333
      https://example.org/d/9f86d081884c7d65`;
    expect(read(log)).toEqual([MESSAGE]);
  });

  test('mends a frame that was wrapped over two lines', () => {
    const frame = encodeFrame({ protocol: 'second-generation' });
    expect(read(`Trame ${frame.slice(0, 30)}\n${frame.slice(30)}`)).toEqual([frame]);
    expect(read(`FFFE2F${MESSAGE.slice(0, 15)}\n${MESSAGE.slice(15)}`)).toEqual([
      `FFFE2F${MESSAGE}`,
    ]);
  });
});

test('mistakes are told in French on request', () => {
  const french = (text) => read(text, { language: 'fr' });
  expect(french(ID.replace('0', 'O'))).toEqual([expect.stringMatching(/^La lettre O.*zéro/)]);
  expect(french(ID.slice(1))).toEqual([expect.stringMatching(/^Longueur incorrecte/)]);
  expect(french(`${ID} checksum 12345`)).toEqual([expect.stringMatching(/^La somme de contrôle/)]);
  expect(french('rien ici')).toEqual(['Ce texte ne contient aucune trame.']);
});

test('a list of beacons may mix IDs, frames and remarks', () => {
  expect(parseHexIds(`${USER_ID} 17635610, école\nFFFE2F${MESSAGE}\n${ID}`)).toEqual({
    hexIds: [USER_ID, ID],
    problems: [],
  });
});
