import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeFrame } from '@veille406/beacon';
import {
  createReceiver,
  createSecondGenerationReceiver,
  describeRecording,
} from '@veille406/modem';
import { Command } from 'commander';
import { registerGenerate } from './command.ts';

let folder: string;
let told: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'veille406-generate-'));
  told = '';
  jest.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text)));
});

afterEach(async () => {
  jest.restoreAllMocks();
  await rm(folder, { recursive: true });
});

async function generate(name: string, ...flags: string[]) {
  const program = new Command().exitOverride();
  registerGenerate(program);
  await program.parseAsync(['generate', '-o', join(folder, name), ...flags], { from: 'user' });
  return readFileSync(join(folder, name));
}

async function decodedHex(...flags: string[]) {
  const text = String(await generate('frames.txt', '--force', ...flags));
  return text
    .trim()
    .split('\n')
    .map((hex) => decodeFrame(hex));
}

async function heard(name: string, ...flags: string[]) {
  const bytes = await generate(name, ...flags);
  const { format, dataOffset, warnings } = describeRecording({
    name,
    head: bytes,
    sizeBytes: bytes.length,
  });
  expect(warnings).toEqual([]);
  const receiver = (
    flags.includes('second-generation') ? createSecondGenerationReceiver : createReceiver
  )(format);
  return [...receiver.push(bytes.subarray(dataOffset)), ...receiver.flush()];
}

function sentence(body: string) {
  const checksum = [...body].reduce((sum, character) => sum ^ character.charCodeAt(0), 0);
  return `$${body}*${checksum.toString(16).toUpperCase().padStart(2, '0')}`;
}
const gga = (time, latitude) =>
  sentence(`GPGGA,${time},${latitude},N,00530.000,E,1,08,0.9,1200.0,M,47.0,M,,`);

describe('coding', () => {
  test.each([
    [[], { protocol: 'standard-test' }],
    [['--id', 'ad9601'], { hexId: '1C7D5B2C02FFBFF' }],
    [['--text', 'adrasec'], { identity: { text: 'ADRASEC' } }],
    [['--call-sign', 'FX1234'], { identity: { text: 'FX1234' } }],
    [['--protocol', 'rls', '--serial', '7'], { identity: { serialNumber: 7 } }],
    [['--cancel'], { isEltDt: true, isCancellation: true }],
    [['--protocol', 'second-generation', '--mmsi', '247000123'], { countryCode: 247 }],
    [
      ['--no-bch', '--position', '45.5,-5.5'],
      { integrity: 'unverified', position: { latitude: 45.5, longitude: -5.5 } },
    ],
  ])('%j is an exercise, with a warning', async (flags, expected) => {
    expect(await decodedHex(...flags)).toMatchObject([{ classification: 'exercise', ...expected }]);
    expect(told).toMatch(/Never transmit this on 406 MHz/);
    expect(told).not.toMatch(/REAL DISTRESS/);
  });

  test('only --operational makes a distress, and says so', async () => {
    const flags = ['--operational', '--registration', 'F-GABC', '--emergency', 'fire'];
    expect(await decodedHex(...flags)).toMatchObject([
      {
        classification: 'distress',
        identity: { aircraftRegistration: 'F-GABC' },
        details: { emergencies: ['fire'] },
      },
    ]);
    expect(told).toMatch(/REAL DISTRESS/);
  });

  test('a self-test', async () => {
    expect(await decodedHex('--self-test')).toMatchObject([{ classification: 'self-test' }]);
  });
});

describe('position', () => {
  test.each([
    '45.5, -5.25',
    '45,5 -5,25',
    '45,5; −5,25',
    '45.5N 5.25W',
    'N 45 30.0 W 5 15.0',
    `45°30'00" N 5°15'00" O`,
    '45° 30,000′ n, 5° 15,000′ w',
    sentence('GPGGA,120000,4530.000,N,00515.000,W,1,08,0.9,200.0,M,47.0,M,,'),
  ])('may be typed %s', async (text) => {
    const [{ position }] = await decodedHex('--position', text);
    expect(position).toEqual({ latitude: 45.5, longitude: -5.25 });
  });

  test.each(['45', '95, 5', '45 61 N 5 E', '5.25 W 45.5 N', '-45 N 5 E', '45,5,5,25', ''])(
    '%j is refused',
    async (text) => {
      await expect(decodedHex('--position', text)).rejects.toThrow(/is not a position/);
    },
  );

  test('follows a GPS log across midnight and a loss of fix, as one beacon', async () => {
    const log = [
      'starting',
      gga('235955', '4500.000'),
      gga('000001', '4530.000'),
      sentence('GPGGA,000002,,,,,0,00,,,M,,M,,'),
      gga('000012', '4600.000'),
    ];
    writeFileSync(join(folder, 'walk.nmea'), `\uFEFF${log.join('\r\n')}`, 'utf16le');
    const frames = await decodedHex(
      '--nmea',
      join(folder, 'walk.nmea'),
      '--count',
      '5',
      '--period',
      '6',
    );
    expect(frames.map(({ position }) => position?.latitude)).toEqual([45, 45.5, undefined, 46, 46]);
    expect(new Set(frames.map(({ hexId }) => hexId)).size).toBe(1);
  });
});

describe('signals are heard by the receivers', () => {
  test('audio, at its period', async () => {
    const bursts = await heard('exercise.wav', '--id', 'AD9601', '--count', '2', '--period', '2');
    expect(bursts.map(({ frame }) => decodeFrame(frame).hexId)).toEqual([
      '1C7D5B2C02FFBFF',
      '1C7D5B2C02FFBFF',
    ]);
    expect(bursts[1].offsetSeconds - bursts[0].offsetSeconds).toBeCloseTo(2, 2);
  });

  test('I/Q, at its offset and C/N0', async () => {
    const bursts = await heard(
      'exercise_48k.cu8',
      '--rate',
      '48k',
      '--offset',
      '-12.5k',
      '--cn0',
      '42',
    );
    expect(bursts).toMatchObject([
      { integrity: 'verified', frequencyOffsetHz: expect.closeTo(-12_500, -1) },
    ]);
    expect(Math.abs(bursts[0].cn0DbHz! - 42)).toBeLessThan(1.5);
  });

  test('a second-generation self-test', async () => {
    const bursts = await heard(
      'test-iq.wav',
      '--protocol',
      'second-generation',
      '--self-test',
      '--rate',
      '96k',
    );
    expect(bursts).toMatchObject([
      { kind: 'second-generation', integrity: 'verified', selfTestCode: true },
    ]);
  });
});

describe('a refusal names its cause and writes nothing', () => {
  test.each([
    ['a.wav', ['--mmsi', '123'], /MMSI must be nine digits/],
    ['a.wav', ['--protocol', 'second-generation'], /cannot hear the second generation/],
    ['a.wav', ['--offset', '9k'], /within ±4000 Hz/],
    ['a.wav', ['--receiver', 'constructor'], /one of discriminator/],
    ['a.wav', ['--nmea', 'missing.nmea'], /no such file/],
    ['a.cf32', ['--count', '100'], /the limit is 2/],
    ['a.txt', ['--cn0', '40'], /needs audio or I\/Q/],
    ['a.txt', ['--protocol', 'orbitography'], /--operational/],
    ['a.mp3', [], /add --format/],
    ['nowhere/a.wav', [], /folder does not exist/],
  ])('%s %j', async (name, flags, message) => {
    await expect(generate(name, ...flags)).rejects.toThrow(message);
    expect(existsSync(join(folder, name))).toBe(false);
  });

  test('an existing file is kept', async () => {
    writeFileSync(join(folder, 'real.wav'), 'a real recording');
    await expect(generate('real.wav')).rejects.toThrow(/--force/);
    expect(readFileSync(join(folder, 'real.wav'), 'utf8')).toBe('a real recording');
  });
});
