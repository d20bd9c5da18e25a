import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sigmfMeta, wavHeader } from '@veille406/modem';
import { SimulatedStation } from '@veille406/simulator';
import {
  casesPath,
  corpusPath,
  describeNeeding,
  runAgent,
  scratchFolder,
  waitFor,
} from '@veille406/testing';

const FRAME = 'FFFE2F8DB345B146202DDF3C71F59BAB7072';
const AUDIO = { signal: 'audio', encoding: 's16', channels: 1, sampleRateHz: 22_050 };
const IQ = {
  signal: 'iq',
  encoding: 'u8',
  channels: 2,
  sampleRateHz: 48_000,
  centreHz: 406_025_000,
};

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function samples(format, withBurst = true) {
  const station = new SimulatedStation({ format, seed: 1 });
  if (withBurst)
    station.schedule({ frame: FRAME, startSeconds: 0.2, cn0DbHz: 55, frequencyOffsetHz: 1000 });
  return station.read(1.2);
}

const wav = (bytes) => Buffer.concat([wavHeader(AUDIO, bytes.length), bytes]);
const BURST = wav(samples(AUDIO));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function decode(args, { input, env } = {}) {
  const command = runAgent(['decode', '--json', ...args], env);
  command.child.stdin.end(input);
  const { status, stdout, stderr } = await command.ended;
  const found = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { status, stderr, found, frames: found.map(({ frame }) => frame) };
}

test('hex, text, audio and I/Q each give the frame, with what is known of it', async () => {
  saved('a.sigmf-data', samples(IQ));
  const { status, stderr, found } = await decode([
    FRAME,
    saved('frames.txt', Buffer.from(`\ufeffHeard today\r\n${FRAME}\r\n`, 'utf16le')),
    saved('burst.wav', BURST),
    saved('a.sigmf-meta', sigmfMeta(IQ)),
  ]);
  const common = {
    frame: FRAME,
    hexId: '1B668B628CFFBFF',
    countryCode: 219,
    classification: 'distress',
    integrity: 'verified',
    position: { latitude: expect.closeTo(32.115556, 5) },
  };
  const offsetSeconds = expect.closeTo(0.36, 2);
  expect(found).toMatchObject([
    common,
    { ...common, line: 2 },
    { ...common, offsetSeconds, frequencyHz: null, softBits: { length: 144 } },
    {
      ...common,
      offsetSeconds,
      frequencyHz: expect.closeTo(406_026_000, -1),
      cn0DbHz: expect.closeTo(55, -0.3),
    },
  ]);
  expect([status, stderr]).toEqual([0, '']);
});

test('the readable form leads with the class and identity, and can add the other views', async () => {
  const { stdout } = await runAgent([
    'decode',
    FRAME,
    '--fields',
    '--four-lines',
    '--language',
    'fr',
  ]).ended;
  expect(stdout).toMatch(/^DÉTRESSE {2}Identifiant 1B668B628CFFBFF\n/);
  expect(stdout).toMatch(/Position +32\.1156 N/);
  expect(stdout).toMatch(/86–106 +[01]{21} +BCH-1/);
  expect(stdout).toContain('|1B668B628CFFBFF     |');
});

test('each bad input is named with its cause, and stops no other', async () => {
  const causes = [
    [join(folder, 'gone.wav'), 'no such file'],
    [folder, 'it is a folder'],
    [saved('empty.wav', ''), 'it is empty'],
    [saved('header.wav', BURST.subarray(0, 30)), 'it is truncated'],
    [saved('half.wav', BURST.subarray(0, 9000)), 'it is truncated'],
    [saved('notes.wav', 'not a sound'), 'it is not a WAV file'],
    [saved('capture.cu8', samples(IQ)), 'its sample rate is unknown'],
    [`${FRAME.slice(0, -1)}O`, 'The letter O'],
  ];
  const { status, stderr, frames } = await decode([
    ...causes.map(([input]) => input),
    saved('good.wav', BURST),
  ]);
  for (const [input, cause] of causes) expect(stderr).toContain(`veille406: ${input}: ${cause}`);
  expect([status, frames]).toEqual([2, [FRAME]]);
});

test('a file truncated after its burst gives the frame and a warning', async () => {
  const result = await decode([saved('cut.wav', BURST.subarray(0, -5001))]);
  expect(result).toMatchObject({
    status: 0,
    frames: [FRAME],
    stderr: expect.stringContaining('truncated'),
  });
});

test('a PortaPack capture is read once, by either of its files or by both', async () => {
  const capture = saved('BBD_0007.C16', samples({ ...IQ, encoding: 's16' }));
  const meta = saved('bbd_0007.txt', 'sample_rate=48000\r\ncenter_frequency=406025000\r\n');
  for (const files of [[capture], [meta], [capture, meta]]) {
    expect(await decode(files)).toMatchObject({
      status: 0,
      stderr: '',
      found: [{ frame: FRAME, frequencyHz: expect.closeTo(406_026_000, -1) }],
    });
  }
});

test('a guess about a raw file is told, whether another reading works or none does', async () => {
  const iq = samples({ ...IQ, encoding: 's16' });
  expect(await decode([saved('a_48k.s16', iq)])).toMatchObject({
    frames: [FRAME],
    stderr: expect.stringContaining('it holds cs16 I/Q, though its name suggests s16 audio'),
  });
  expect(await decode([saved('a_96k.s16', samples(AUDIO, false))])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/s16 audio and that rate were assumed, and cs16 I.Q tried too/),
  });
});

test('an ID is shown with its checksum, and a mistyped one is refused', async () => {
  const text = saved('ids.txt', '1C6E3D804AFFBFF A8A5D\n1C6E3 D809A FFBFF A8A5D de F4ABC\n');
  expect(await decode([text])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 1: The checksum A8A5D does not match'),
    found: [{ hexId: '1C6E3D809AFFBFF', checksum: 'A8A5D', checksumHolds: true, line: 2 }],
  });
});

describeNeeding(['tar', 'bzip2'], "Universal Radio Hacker's compressed file", () => {
  test('is unpacked on the way', async () => {
    saved('tmp1', samples({ ...IQ, encoding: 'f32' }));
    const file = join(folder, 'HackRF-20260101_120000-406_025MHz-48KSps.coco');
    execFileSync('tar', ['-cjf', file, '-C', folder, 'tmp1']);
    expect(await decode([file])).toMatchObject({ status: 0, stderr: '', frames: [FRAME] });
  });
});

describeNeeding(['cases'], "files laid out by someone else's hand", () => {
  test('each give their frame, with no flag', async () => {
    const files = readdirSync(casesPath('files')).map((name) => casesPath('files', name));
    const { status, stderr, found } = await decode(files);
    expect([status, stderr]).toEqual([0, '']);
    expect(found.map(({ hexId }) => hexId)).toEqual(Array(5).fill('1C6E3D809AFFBFF'));
    for (const { frequencyHz } of found.filter(({ file }) => !file.endsWith('.wav'))) {
      expect(Math.abs(frequencyHz - 406_026_500)).toBeLessThan(1600);
    }
  });
});

test('hiss alone is status 1', async () => {
  const result = await decode([saved('hiss.wav', wav(samples(AUDIO, false)))]);
  expect(result).toMatchObject({
    status: 1,
    frames: [],
    stderr: expect.stringContaining('no frame was found in 1.2 s'),
  });
});

test.each([
  ['WAV of unknown length', [], Buffer.concat([wavHeader(AUDIO, null), samples(AUDIO)])],
  ['raw I/Q', ['--format', 'cu8', '--rate', '48k'], samples(IQ)],
  ['lines of text', [], `${FRAME}\n`],
])('%s on a pipe is answered while the pipe stays open', async (_, flags, input) => {
  const command = runAgent(['decode', '-', ...flags]);
  command.child.stdin.write(input);
  await waitFor('the frame', () => command.stdout.includes(FRAME));
  command.child.stdin.end();
  expect((await command.ended).status).toBe(0);
});

test('a reader that leaves early is no fault', async () => {
  const command = runAgent(['decode', saved('many.txt', `${FRAME}\n`.repeat(2000))]);
  command.child.stdout.once('data', () => command.child.stdout.destroy());
  expect(await command.ended).toMatchObject({ status: 0, stderr: '' });
});

describeNeeding(['ffmpeg'], 'compressed sound', () => {
  const converted = (name) => {
    execFileSync('ffmpeg', [
      '-v',
      'error',
      '-y',
      '-i',
      saved('source.wav', BURST),
      join(folder, name),
    ]);
    return join(folder, name);
  };

  test('is read from a file or a pipe, and damage is named', async () => {
    const input = readFileSync(converted('a.flac'));
    const result = await decode([converted('a.mp3'), '-', saved('bad.flac', 'fLaC and no more')], {
      input,
    });
    expect(result).toMatchObject({
      status: 2,
      frames: [FRAME, FRAME],
      stderr: expect.stringMatching(/bad.flac: ffmpeg could not read it/),
    });
  });

  test('says what to install when no converter is there', async () => {
    const { status, stderr } = await decode([saved('b.flac', 'fLaC')], { env: { PATH: folder } });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('FLAC format: install ffmpeg or sox'),
    ]);
  });
});

describeNeeding(['corpus'], "other people's I/Q", () => {
  test('needs no flag, second generation and Argos included', async () => {
    const recordings = JSON.parse(readFileSync(corpusPath('recordings.json'), 'utf8')).filter(
      ({ file }) => file.startsWith('iq/'),
    );
    const { found } = await decode(recordings.map(({ file }) => corpusPath(file)));
    expect(found).toMatchObject(
      recordings.flatMap(({ expected }) =>
        expected.map(({ frame, classification }) => ({ frame, classification })),
      ),
    );
  });
});
