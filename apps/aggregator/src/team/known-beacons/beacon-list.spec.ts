import fc from 'fast-check';
import { workBetweenTurns } from '../../testing/thread.ts';
import { readBeaconList } from './beacon-list.ts';

const expected = [
  {
    hexId: '1C6600000EFFBFF',
    label: 'Hélico, sécurité civile',
    notes: 'Basé à Annecy ; 2 balises',
  },
  { hexId: '9C6400001200001', label: 'Planeur', notes: '' },
];
const french =
  'Identifiant;Libellé;Remarques\r\n1C6600000EFFBFF;Hélico, sécurité civile;"Basé à Annecy ; 2 balises"\r\n9C6400001200001;Planeur;\r\n';
const read = (text) => readBeaconList(Buffer.isBuffer(text) ? text : Buffer.from(text));

describe('a list of known beacons', () => {
  it.each([
    ['French Excel', Buffer.from(french, 'latin1')],
    ['UTF-8 with a byte-order mark', `\uFEFF${french}`],
    ['"Unicode text"', Buffer.from(`\uFEFF${french.replace(/(?<! );/g, '\t')}`, 'utf16le')],
    [
      'a separator hint, a title and empty rows',
      `sep=;\r\nBalises 2026;;\r\n;;\r\n${french};;\r\n`,
    ],
    ['a code fence around it', `\`\`\`csv\n${french}\`\`\`\n`],
    ['no headings', french.slice(french.indexOf('\n') + 1)],
    ['old Mac line ends', french.replaceAll('\r\n', '\r')],
    [
      'commas and other columns first',
      'Notes,Name,Hex ID\nBasé à Annecy ; 2 balises,"Hélico, sécurité civile",1c660 0000e ffbff\n,Planeur,="9C6400001200001"',
    ],
  ])('reads the same from %s', async (_, file) => {
    expect(await read(file)).toEqual({ beacons: expected, problems: [] });
  });

  it.each([
    ['1C66OOOOOEFFBFF;Planeur', /^line 4: .*letter O for a zero/],
    ['1,23457E+14;Planeur', /^line 4: the spreadsheet turned the hex ID into the number/],
    ['1C6600000EFFB;Planeur', /^line 4: "1C6600000EFFB" is not a hex ID/],
    ['1C6600002EFFBFF;', /^line 4: the label is empty/],
    ['9C6400001200001;Autre', /^line 4: .* differently on line 3/],
    ['1C6600002EFFBFF;"Planeur', /^after line 3: a quote/],
  ])('names the line and the cause for %s', async (row, problem) => {
    expect((await read(french + row)).problems).toEqual([expect.stringMatching(problem)]);
  });

  it('does not take a bad first ID for a title', async () => {
    expect((await read('1C6600000EFFB;Hélico\n9C6400001200001;Planeur')).problems).toEqual([
      expect.stringMatching(/^line 1: /),
    ]);
  });

  it.each([
    ['', /no row has a hex ID/],
    ['PK\x03\x04', /workbook/],
    ['1C04273BC0FFBFF;Hélico\r\n1C6600000EFFBFF;S\uFFFDcu\r\n', /^line 2 has a character/],
  ])('refuses %j', async (file, problem) => {
    expect((await read(file)).problems).toEqual([expect.stringMatching(problem)]);
  });

  it('gives beacons or a problem for any bytes', async () => {
    const answers = async (bytes) => Object.values(await readBeaconList(bytes)).flat().length > 0;
    await fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), answers), { seed: 406 });
  });
});

describe('a file of 900 kB', () => {
  const filled = (line: (index: number) => string): Buffer => {
    let text = '';
    for (let index = 0; text.length < 900_000; index++) text += line(index);
    return Buffer.from(text);
  };
  const listed = (index: number) => `1C66${String(index).padStart(11, '0')};Hélico ${index}\n`;

  it.each([
    [
      'a GPS log',
      () => '$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\r\n',
      /no row/,
    ],
    ['ragged rows', (index) => `a${',;'.repeat(index % 3)}\n`, /more than 60000 lines/],
    [
      'ragged rows under a good one',
      (index) => (index ? `${'x'.repeat(30)}\n` : listed(0)),
      /line 2/,
    ],
    ['one row of empty cells', () => ';', /no row/],
    ['one cell of accents', () => '\u0301\u0323', /no row/],
  ])(
    'of %s is refused, and never holds the thread',
    async (_, line, problem) => {
      const file = filled(line);
      const { result, longestMs } = await workBetweenTurns(() => readBeaconList(file));
      expect(result.problems[0]).toMatch(problem);
      expect(longestMs).toBeLessThan(500);
    },
    120_000,
  );

  it('of beacons is read whole', async () => {
    const file = filled(listed);
    const { beacons, problems } = await readBeaconList(file);
    expect(problems).toEqual([]);
    expect(beacons.map(({ hexId, label }) => `${hexId};${label}\n`).join('')).toBe(String(file));
  }, 120_000);
});
