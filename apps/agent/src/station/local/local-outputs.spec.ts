import { encodeFrame } from '@veille406/beacon';
import type { StreamFormat } from '@veille406/modem';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RecordedLog, useFolders } from '../../testing/fakes.ts';
import { toReception, type DecodedReception } from '../receptions/reception.ts';
import type { Heard } from '../sources/source.ts';
import { Captures } from './captures.ts';
import { Panel } from './display.ts';
import { Hooks } from './hooks.ts';
import { Journal } from './journal.ts';

function receptionOf(frame: string, heard: Partial<Heard> = {}): DecodedReception {
  const whole = { source: 'radio', frame, atMs: 0, uncertaintyMs: 0, durationSeconds: 0.36 };
  const stamp = { time: '2026-02-01T12:00:00.000Z', timeSource: 'gps', clockId: 'c' } as const;
  return toReception({ ...whole, ...heard }, 'A', stamp) as DecodedReception;
}

const newFolder = useFolders();
// Synthetic frames.
const position = { latitude: 45.25, longitude: 5.75 };
const DISTRESS = encodeFrame({ position });
const NO_BCH = encodeFrame({ position, withoutBch: true });
const SELF_TEST = encodeFrame({ selfTest: true });

describe('the commands', () => {
  async function run(...receptions: ReturnType<typeof receptionOf>[]) {
    const path = join(newFolder(), 'out');
    const script =
      'echo "$0 $VEILLE406_CLASSIFICATION $VEILLE406_LATITUDE $VEILLE406_SOURCE" >>"$1"';
    const command = (name: string) => ['sh', '-c', script, name, path];
    const config = { id: 'col', onFrame: command('frame'), onDistress: command('ALARM') };
    const hooks = new Hooks(config, new RecordedLog());
    receptions.forEach((reception) => hooks.add(reception));
    await hooks.settled();
    return readFileSync(path, 'utf8').trim().split('\n').sort();
  }

  it('get their values in the environment, as text', async () => {
    expect(await run(receptionOf(DISTRESS, { source: '$(echo x); y' }))).toEqual([
      'ALARM distress 45.25 $(echo x); y',
      'frame distress 45.25 $(echo x); y',
    ]);
  });

  it('sound no alarm for a self-test or an exercise', async () => {
    const lines = await run(receptionOf(SELF_TEST), receptionOf(encodeFrame({ testCoded: true })));
    expect(lines.map((line) => line.split(' ')[0])).toEqual(['frame', 'frame']);
  });

  it('sound the alarm for an unverified distress only when another burst repeats it', async () => {
    const alarms = async (...timesMs: number[]) =>
      (await run(...timesMs.map((atMs) => receptionOf(NO_BCH, { atMs })))).filter((line) =>
        line.startsWith('ALARM'),
      );
    expect(await alarms(0, 100)).toHaveLength(0);
    expect(await alarms(0, 50_000)).toHaveLength(1);
  });

  it('are reported when they fail, and tried again at the next frame', async () => {
    const log = new RecordedLog();
    const hooks = new Hooks({ id: 'col', onDistress: ['no-such-buzzer'] }, log);
    hooks.add(receptionOf(DISTRESS));
    hooks.add(receptionOf(DISTRESS));
    await hooks.settled();
    expect(log.warnings).toEqual(
      Array(2).fill(expect.stringContaining('no-such-buzzer is not installed')),
    );
  });
});

describe('the journal', () => {
  it('starts a new line after a torn one, and is bounded', async () => {
    const folder = newFolder();
    writeFileSync(join(folder, 'receptions.jsonl'), '{"to');
    const journal = new Journal(folder, new RecordedLog(), 20);
    for (const line of ['{"n":1}\n', '{"n":2}\n', '{"n":3}\n']) {
      journal.add(line);
      await journal.settled();
    }
    const read = (name: string) => readFileSync(join(folder, name), 'utf8');
    expect(read('receptions.1.jsonl')).toBe('{"to\n{"n":1}\n{"n":2}\n');
    expect(read('receptions.jsonl')).toBe('{"n":3}\n');
  });
});

describe('the captures', () => {
  const format: StreamFormat = { signal: 'iq', encoding: 'u8', channels: 2, sampleRateHz: 240_000 };

  it('lose their oldest pair first, across a restart, and leave other files alone', async () => {
    const folder = newFolder();
    const usersOwn = join(folder, 'captures', 'keep-me.wav');
    mkdirSync(join(folder, 'captures'));
    writeFileSync(usersOwn, Buffer.alloc(50_000));
    for (let restart = 0; restart < 2; restart++) {
      const captures = new Captures(folder, 25_000, new RecordedLog());
      const excerpt = { format, bytes: new Uint8Array(10_000) };
      for (let count = 0; count < 3; count++) captures.add(receptionOf(DISTRESS, { excerpt }));
      await captures.settled();
    }
    const ours = readdirSync(join(folder, 'captures')).filter((name) => name.includes('sigmf'));
    expect(ours.map((name) => parseInt(name))).toEqual([5, 5, 6, 6]);
    expect(existsSync(usersOwn)).toBe(true);
  });
});

describe('the panel', () => {
  it('shows the latest frame, fits the terminal, and keeps a distress in sight', () => {
    let screen = '';
    const write = (text: string) => Boolean((screen = text));
    const panel = new Panel({ write, columns: 60, rows: 24 });
    panel.add(receptionOf(DISTRESS));
    for (let count = 0; count < 20; count++) panel.add(receptionOf(SELF_TEST));
    const lines = screen.trimEnd().split('\n');
    expect(lines.filter((line) => /^\|.{20}\|$/.test(line))).toHaveLength(4);
    expect(lines.every((line) => line.length < 60)).toBe(true);
    expect(lines.at(-1)).toContain('DISTRESS');
  });
});
