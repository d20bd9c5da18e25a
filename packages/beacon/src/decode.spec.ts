// Every frame here is synthetic, or a worked example of C/S T.001 or T.018.
import fc from 'fast-check';
import { decodeFrame } from './decode.ts';
import { encodeFrame } from './encode.ts';
import { FrameInputError } from './errors.ts';
import { flip, longFrame, SEEDED, T001_SHORT, T018_MESSAGE, withBits } from './testing/frames.ts';

/** PLB 1/1 at 45°15′ N 5°45′ E, less 3′40″ and 1′32″. */
const PLB = longFrame('0', {
  37: '0111 0000000001 00000000000001',
  65: '0 010110101 0 0000010111',
  107: '1101 1 1 0 00011 1010 0 00001 1000',
});
const FINE = { latitude: 45.188889, longitude: 5.724444 };
const COARSE = { latitude: 45.25, longitude: 5.75 };

const ELT_DT = longFrame('0', {
  37: '1001 00 001110010100110010101110',
  67: '0 01011010 1 000001011',
  107: '01 1101 10 1 0001 0011 0 0010 0000',
});
const CANCELLED_FIRST = { 67: '1 11111010 1 111111010' };
const CANCELLED_SECOND = { 107: '00111100 0 1111 0000 0 1111 0000' };
const CANCELLATION = withBits(ELT_DT, { ...CANCELLED_FIRST, ...CANCELLED_SECOND });

const SGB = decodeFrame(T018_MESSAGE).frame;
const SGB_CANCELLATION = withBits(SGB, { 141: '0'.repeat(14), 155: `1111 ${'1'.repeat(42)} 10` });

const selfTest = (hex) => `FFFED0${hex.slice(6)}`;
const classOf = (hex, options?) => decodeFrame(hex, options).classification;

describe('the worked examples', () => {
  test('C/S T.001 B1', () => {
    expect(decodeFrame(T001_SHORT.slice(6))).toMatchObject({
      frame: T001_SHORT,
      hexId: 'ADCD00800440401',
      countryName: { en: 'United States', fr: 'États-Unis' },
      protocol: 'serial-user',
      beaconType: 'epirb',
      homing: '121.5',
      details: { floatFree: true, activationType: 'manual-or-automatic' },
      integrity: 'verified',
      noPositionReason: 'not-in-protocol',
    });
  });

  test('C/S T.001 B2', () => {
    const position = { latitude: 43 + 33.63 / 60, longitude: 1 + 28.85 / 60 };
    const hex = encodeFrame({ protocol: 'serial-user', position });
    expect(BigInt(`0x${hex}`) & (2n ** 38n - 1n)).toBe(0b10010101110000000000010111_000101010001n);
    expect(decodeFrame(hex).position).toEqual({ latitude: 43.533333, longitude: 1.466667 });
  });

  test('C/S T.018 B.1 and B.2', () => {
    const hex = encodeFrame({
      protocol: 'second-generation',
      countryCode: 201,
      beaconType: 'elt',
      identity: { typeApprovalNumber: 230, serialNumber: 573 },
      position: { latitude: 48.793153539336956, longitude: 69.00875866413116 },
      details: {
        hoursSinceActivation: 1,
        positionAgeMinutes: 6,
        altitudeMetres: 430.24,
        hdopInterval: { above: null, upTo: 1 },
        vdopInterval: { above: 1, upTo: 2 },
        batteryIntervalPercent: { above: 75, upTo: 100 },
      },
    });
    expect(hex).toBe(`${T018_MESSAGE}492A4FC57A49`);
    expect(decodeFrame(hex)).toMatchObject({
      hexId: '9934039823D000000000000',
      hexId15: '9934039823D0000',
    });
  });

  test('C/S T.018 B.1 as printed with its padding at the end', () => {
    const hex = '00E608F4C986196188A047C000000000000FFFC0100C1A00960';
    expect(decodeFrame(hex).frame).toBe(SGB);
    expect(decodeFrame((BigInt(`0x${SGB}`) << 2n).toString(16).padStart(63, '0')).frame).toBe(SGB);
  });

  test('C/S T.018 appendix C', () => {
    const position = { latitude: 35 + 46.295 / 60, longitude: 0 };
    const bits = BigInt(`0x${encodeFrame({ protocol: 'second-generation', position })}`);
    expect((bits >> 184n) & (2n ** 23n - 1n)).toBe(0b0_0100011_110001011000011n);
  });
});

describe('class', () => {
  test.each([
    ['an operational frame', PLB, 'distress', 'operational-coding'],
    ['no sync bits', PLB.slice(6), 'distress', 'sync-not-given'],
    ['a damaged self-test sync', flip(selfTest(PLB), 20), 'distress', 'sync-damaged'],
    ['a spare protocol', withBits(PLB, { 37: '0001' }), 'distress', 'operational-coding'],
    ['a self-test', selfTest(PLB), 'self-test', 'self-test-sync'],
    [
      'a test-coded self-test',
      selfTest(withBits(PLB, { 37: '1110' })),
      'self-test',
      'self-test-sync',
    ],
    ['test user', withBits(T001_SHORT, { 37: '111' }), 'exercise', 'test-protocol'],
    ['standard test', withBits(PLB, { 37: '1110' }), 'exercise', 'test-protocol'],
    ['national test', withBits(PLB, { 37: '1111' }), 'exercise', 'test-protocol'],
    ['RLS test', withBits(PLB, { 37: '1101 11' }), 'exercise', 'test-protocol'],
    ['RLS test with an MMSI', withBits(PLB, { 37: '1101 11 1111' }), 'exercise', 'test-protocol'],
    ['ELT(DT) of zeros', withBits(ELT_DT, { 43: '0'.repeat(24) }), 'exercise', 'test-protocol'],
    ['ELT(DT) of ones', withBits(ELT_DT, { 43: '1'.repeat(24) }), 'exercise', 'test-protocol'],
    ['the second generation test flag', withBits(SGB, { 43: '1' }), 'exercise', 'test-protocol'],
    ['orbitography', longFrame('1', { 37: '000', 120: '1011' }), 'system', 'orbitography-protocol'],
    ['a system beacon type', withBits(SGB, { 138: '111' }), 'system', 'system-beacon'],
    ['a system certificate', withBits(SGB, { 1: '1111111111110001' }), 'system', 'system-beacon'],
    ['an ELT(DT) cancellation', CANCELLATION, 'cancellation', 'cancellation-message'],
    ['a second-generation one', SGB_CANCELLATION, 'cancellation', 'cancellation-message'],
    [
      'the same in 51 digits',
      SGB_CANCELLATION.slice(0, 51),
      'cancellation',
      'cancellation-message',
    ],
  ])('%s', (_, hex, classification, classReason) => {
    expect(decodeFrame(hex)).toMatchObject({ classification, classReason });
  });

  test('only the spreading code shows a second-generation self-test', () => {
    expect([classOf(SGB), classOf(SGB, { selfTestCode: true })]).toEqual(['distress', 'self-test']);
    expect(classOf(PLB, { selfTestCode: true })).toBe('distress');
  });
});

describe('cancellation', () => {
  test('keeps the hex ID of the distress that it ends', () => {
    expect(decodeFrame(CANCELLATION)).toMatchObject({
      hexId: decodeFrame(ELT_DT).hexId,
      position: null,
      noPositionReason: 'cancellation',
    });
  });

  test('is told even when test-coded', () => {
    const decoded = decodeFrame(withBits(CANCELLATION, { 43: '0'.repeat(24) }));
    expect(decoded).toMatchObject({ classification: 'exercise', isCancellation: true });
  });

  test('no second field turns a distress into one', () => {
    expect(classOf(withBits(ELT_DT, CANCELLED_SECOND))).toBe('distress');
    const damage = fc.uniqueArray(fc.integer({ min: 107, max: 144 }), { maxLength: 38 });
    fc.assert(
      fc.property(damage, (bits) => classOf(flip(ELT_DT, ...bits)) === 'distress'),
      SEEDED,
    );
  });

  test('a sound first field is enough when the second is lost', () => {
    expect(classOf(CANCELLATION, { integrity: 'partial' })).toBe('cancellation');
  });

  test.each([
    ['a second field that contradicts it', withBits(ELT_DT, CANCELLED_FIRST), {}],
    ['a first field that fails its check', flip(CANCELLATION, 90), { correct: false }],
    ['a receiver that doubts it', CANCELLATION, { integrity: 'unverified' }],
    ['spare bits left at one', withBits(SGB_CANCELLATION, { 141: '1'.repeat(14) }), {}],
    ['a failed second-generation check', flip(SGB_CANCELLATION, 210), { correct: false }],
  ])('is a distress with %s', (_, hex, options) => {
    expect(decodeFrame(hex, options)).toMatchObject({
      classification: 'distress',
      classReason: 'unproven-cancellation',
      isCancellation: false,
    });
  });
});

describe('integrity', () => {
  test('errors within both limits are corrected and counted', () => {
    const wrong = (min, max, maxLength) => fc.uniqueArray(fc.integer({ min, max }), { maxLength });
    fc.assert(
      fc.property(
        fc.constantFrom(PLB, ELT_DT),
        wrong(25, 106, 3),
        wrong(107, 144, 2),
        (hex, a, b) => {
          const correctedBits = a.length + b.length;
          expect(decodeFrame(flip(hex, ...a, ...b))).toEqual({
            ...decodeFrame(hex),
            correctedBits,
          });
        },
      ),
      SEEDED,
    );
    expect(decodeFrame(flip(SGB, 1, 43, 99, 155, 203, 250))).toMatchObject({
      frame: SGB,
      correctedBits: 6,
    });
  });

  test.each([
    ['a bad second field', flip(PLB, 115, 120), { correct: false }],
    ["a receiver's verdict", PLB, { integrity: 'partial' }],
    ['filler of ones', `${PLB.slice(6, 28)}FFFFFFFF`, {}],
    ['filler of zeros', `${PLB.slice(6, 28)}00000000`, {}],
    ['a long frame cut at bit 112', PLB.slice(0, 28), {}],
    ['a correction that breaks the fixed bits', flip(withBits(PLB, { 107: '0' }), 120), {}],
  ])('%s leaves the coarse position only', (_, hex, options) => {
    expect(decodeFrame(hex, options)).toMatchObject({
      hexId: decodeFrame(PLB).hexId,
      integrity: 'partial',
      position: COARSE,
      isCoarsePosition: true,
      positionResolutionMetres: 27_780,
      correctedBits: 0,
    });
  });

  test('an error that leaves BCH-2 all zeros is corrected like any other', () => {
    const frame = encodeFrame({ protocol: 'national-location' });
    expect(frame).toMatch(/010$/);
    expect(decodeFrame(flip(frame, 140))).toMatchObject({ frame, integrity: 'verified' });
  });

  test('a blanked user-location is not at 0° N 0° E', () => {
    const blanked = withBits(encodeFrame({ protocol: 'serial-user', position: FINE }), {
      107: '0'.repeat(26),
    });
    expect(decodeFrame(blanked)).toMatchObject({
      position: null,
      noPositionReason: 'second-field-unusable',
    });
  });

  test("a receiver's verdict stops correction, and cannot raise the result", () => {
    const damaged = flip(PLB, 50);
    expect(decodeFrame(damaged, { integrity: 'verified' })).toMatchObject({
      frame: damaged,
      integrity: 'unverified',
      correctedBits: 0,
    });
  });

  test('a generator that sends no BCH is never corrected into another beacon', () => {
    for (let serialNumber = 0; serialNumber < 300; serialNumber++) {
      const frame = encodeFrame({
        identity: { serialNumber },
        position: FINE,
        testCoded: true,
        withoutBch: true,
      });
      expect(decodeFrame(frame)).toMatchObject({
        frame,
        integrity: 'unverified',
        classification: 'exercise',
        position: FINE,
      });
    }
  });

  test('a short frame loses the padding of the 30-digit form', () => {
    expect(decodeFrame(`${T001_SHORT.slice(6)}FFFFFFFF`).frame).toBe(T001_SHORT);
  });

  test('input with no BCH field does not claim to be verified', () => {
    for (const hex of ['ADCD00800440401', '9934039823D0000', T018_MESSAGE]) {
      expect(decodeFrame(hex)).toMatchObject({ integrity: 'unverified', hasParity: false });
    }
  });
});

describe('position', () => {
  test.each([
    ['north and east', {}, FINE],
    ['south and west', { 65: '1', 75: '1' }, { latitude: -45.188889, longitude: -5.724444 }],
    ['just west of Greenwich', { 75: '1 0000000000', 123: '1' }, { ...FINE, longitude: -0.025556 }],
    ['default offsets', { 113: '1 00000 1111 1 00000 1111' }, COARSE],
    ['an offset out of range', { 113: '1 11111' }, COARSE],
  ])('%s', (_, changes, position) => {
    expect(decodeFrame(withBits(PLB, changes)).position).toEqual(position);
  });

  test.each([
    ['no-fix', withBits(PLB, { 65: '0 111111111 0 1111111111' })],
    ['out-of-range', withBits(PLB, { 65: '0 101101001' })],
    ['out-of-range', withBits(PLB, { 65: '0 101101000', 113: '1' })],
    ['no-receiver', withBits(SGB, { 44: '1 1111111 000001111100000 1 11111111 111110000011111' })],
    ['identifier-only', '1C6E008002FFBFF'],
  ])('is absent for %s', (noPositionReason, hex) => {
    expect(decodeFrame(hex)).toMatchObject({ position: null, noPositionReason });
  });

  test('never changes the hex ID', () => {
    expect(decodeFrame(PLB).hexId).toBe('1C6E008002FFBFF');
    expect(decodeFrame('1C6E0080025A817').hexId).toBe('1C6E008002FFBFF');
  });
});

describe('fields written out from the tables', () => {
  test('ELT(DT)', () => {
    expect(decodeFrame(ELT_DT)).toMatchObject({
      isEltDt: true,
      identity: { aircraftAddress: '394CAE' },
      position: { latitude: 45.02, longitude: -5.466667 },
      details: {
        activation: 'automatic',
        altitudeIntervalMetres: { above: 8800, upTo: 10_000 },
        positionAgeIntervalSeconds: { above: 2, upTo: 60 },
      },
    });
  });

  test("an ELT(DT)'s operator field is not read as offsets", () => {
    expect(decodeFrame(withBits(ELT_DT, { 113: '00 000 11000 10110 01010' }))).toMatchObject({
      integrity: 'verified',
      position: { latitude: 45, longitude: -5.5 },
      isCoarsePosition: true,
      details: { operatorDesignator: 'AFR' },
    });
  });

  test('RLS with an MMSI', () => {
    expect(decodeFrame(withBits(PLB, { 37: '1101 01 1111 00000001101001101000' }))).toMatchObject({
      beaconType: 'epirb',
      identity: { mmsi: '227006760', beaconNumber: '1' },
    });
  });

  test.each([
    [
      `0001 10101000101111111 0000011001 0100 01 01 ${'0'.repeat(9)}`,
      {
        positionTimeUtc: '23:59:59',
        altitudeMetres: 0,
        activation: 'g-switch',
        gnssFix: '2d',
        batteryIntervalPercent: { above: 33, upTo: 66 },
      },
    ],
    [
      `0010 00 10 0000 001 10 10101011110011011110 ${'0'.repeat(11)}`,
      {
        rlsProvider: 'galileo',
        receivedAutomaticAcknowledgement: true,
        returnLinkMessageHex: 'ABCDE',
      },
    ],
    [`0011 ${'10'.repeat(22)}`, { rotatingField: 3, additionalBits: '10'.repeat(22) }],
    [
      '0100 011 00010 1 00 0000101 0001 0000000 0000 1111111 1111',
      {
        rlsProvider: 'bds',
        twoWayDatabaseVersion: 2,
        receivedTwoWayAcknowledgement: true,
        twoWayMessages: [
          { question: 5, answer: 1 },
          { question: 0, answer: 0 },
          { question: 127, answer: 15 },
        ],
      },
    ],
    [`1111 ${'1'.repeat(42)} 01`, { deactivation: 'external' }],
  ])('rotating field %s', (bits, details) => {
    expect(decodeFrame(withBits(SGB, { 155: bits })).details).toMatchObject(details);
  });

  test('a second-generation MMSI with no AIS', () => {
    const vessel = `001 ${(227006760).toString(2).padStart(30, '0')} 10101010101010`;
    expect(decodeFrame(withBits(SGB, { 91: vessel })).identity).toEqual({
      typeApprovalNumber: 230,
      serialNumber: 573,
      mmsi: '227006760',
    });
  });

  test('15 digits of a second-generation ID claim nothing of the vessel', () => {
    const { hexId15 } = decodeFrame(
      encodeFrame({ protocol: 'second-generation', identity: { callSign: 'FAB1234' } }),
    );
    expect(decodeFrame(hexId15!)).toMatchObject({ kind: 'second-generation', hexId: hexId15 });
    expect(decodeFrame(hexId15!).identity).toEqual({ typeApprovalNumber: 1, serialNumber: 1 });
  });
});

describe('Argos', () => {
  test('gives both readings of the identifier', () => {
    expect(decodeFrame('FFFE2F012345A1B2C3D4')).toMatchObject({
      classification: 'argos',
      hexId: '12345',
      countryCode: null,
      identity: { argosId20: '12345', argosId28: '12345A1' },
      details: { argosBlockCount: 1, argosDataHex: 'A1B2C3D4' },
    });
  });

  test("frames as long as a beacon's are not corrected into a distress", () => {
    const digits = (count) => fc.stringMatching(new RegExp(`^[0-9A-F]{${count}}$`));
    const bodies = fc.oneof(
      digits(21).map((rest) => `3${rest}`),
      digits(29).map((rest) => `5${rest}`),
    );
    const taken = fc
      .sample(fc.noBias(bodies), { ...SEEDED, numRuns: 2000 })
      .filter((body) => classOf(`FFFE2F${body}`) !== 'argos');
    expect(taken.length).toBeLessThan(10);
  });

  test('a padded short frame that starts like Argos stays a distress', () => {
    expect(classOf(`${T001_SHORT}00000000`)).toBe('distress');
    expect(classOf(`${flip(T001_SHORT, 40, 50, 60)}FFFFFFFF`)).toBe('distress');
    expect(classOf(`${flip(T001_SHORT, 40)}1234ABCD`)).toBe('distress');
  });

  test("a receiver's word on the kind is final", () => {
    expect(classOf(`${T001_SHORT}00000000`, { kind: 'argos' })).toBe('argos');
    expect(classOf('FFFE2F312345A1B2C3D401020304', { kind: 'first-generation' })).not.toBe('argos');
  });
});

describe('bad input', () => {
  test.each([
    ['', /empty/],
    ['ADCD0080044040', /Wrong length: 14 hex digits/],
    ['ADCDO0800440401', /letter O at digit 5.*zero/],
    [PLB.slice(0, 30), /30 hex digits.*starts with FFFE2F has 28 or 36/],
    [`123456${flip(PLB, 30, 40, 50, 60).slice(6)}`, /starts with FFFE2F or FFFED0, not 123456/],
    ['1'.repeat(23), /second-generation ID/],
    ['01'.repeat(70), /140 bits/],
    ['F'.repeat(5000), /Too long/],
  ])('%#: says what is wrong', (text, message) => {
    expect(() => decodeFrame(text)).toThrow(FrameInputError);
    expect(() => decodeFrame(text)).toThrow(message);
  });
});

describe('an offset of 60 seconds', () => {
  const frame = encodeFrame({ position: { latitude: 45.19, longitude: 5.6333 } });

  test('is a whole minute, with a remark', () => {
    expect(decodeFrame(withBits(frame, { 123: '0 00110 1111' }))).toMatchObject({
      position: { latitude: 45.19, longitude: 5.633333 },
      isCoarsePosition: false,
      remarks: ['sixty-seconds'],
    });
  });

  test('is no offset only as the whole default pattern', () => {
    const longitudeOf = (bits) => decodeFrame(withBits(frame, { 123: bits }));
    expect(longitudeOf('0 00000 1111').position!.longitude).toBe(5.733333);
    expect(longitudeOf('1 00000 1111')).toMatchObject({ isCoarsePosition: true, remarks: [] });
  });
});

test('a sync word in doubt makes a distress that says so, and keeps its fine position', () => {
  const position = { latitude: 45.19, longitude: 5.72 };
  const options = { syncInDoubt: true, integrity: 'partial' } as const;
  expect(decodeFrame(encodeFrame({ selfTest: true, position }), options)).toMatchObject({
    classification: 'distress',
    classReason: 'sync-in-doubt',
    remarks: ['sync-in-doubt'],
    integrity: 'partial',
    position,
  });
});
