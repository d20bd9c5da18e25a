import { createReceiver, referenceCuts } from '@veille406/modem';
import { SimulatedStation } from '@veille406/simulator';
import { steadyMs } from '../../base/steady.ts';
import { useFakeClocks } from '../../testing/fakes.ts';
import { DISTRESS, DONGLE } from '../../testing/site.ts';
import { Excursion } from './excursion.ts';

const RATE_HZ = DONGLE.sampleRateHz;
useFakeClocks();

/** The first cut is 2 s into a stream that starts now. */
function plan(mayLeave = true, home: Uint8Array = new Uint8Array(4096), ageMs = 0) {
  const originMs = steadyMs() - ageMs;
  const moves: number[] = [];
  const move = () => void moves.push(Math.round(steadyMs() - originMs));
  const excursion = new Excursion({
    cuts: referenceCuts(2 * RATE_HZ, RATE_HZ),
    sampleRateHz: RATE_HZ,
    originMs,
    home,
    mayLeave: () => mayLeave,
    leave: move,
    comeBack: move,
  });
  return { excursion, moves };
}

test('it comes back on time even if no sample ever comes', async () => {
  const { excursion, moves } = plan();
  jest.advanceTimersByTime(20_000);
  expect(moves).toEqual([expect.closeTo(1850, -1), expect.closeTo(2422, -1)]);
  expect(await excursion.taken).toEqual([]);
});

test('it comes back at once, and once only, when it is abandoned', () => {
  const { excursion, moves } = plan();
  jest.advanceTimersByTime(1900);
  excursion.abandon();
  jest.advanceTimersByTime(20_000);
  expect(moves.slice(1)).toEqual([1900]);
});

test.each([
  ['it may not leave', false, 0],
  ['the burst was found too late', true, 2350],
])('it stays when %s', async (_, mayLeave, ageMs) => {
  const { excursion, moves } = plan(mayLeave, undefined, ageMs);
  jest.advanceTimersByTime(20_000);
  expect([moves, await excursion.taken]).toEqual([[], []]);
});

test('the receiver sees the same noise, no false burst in a broken carrier, and the next burst', async () => {
  const radio = new SimulatedStation({ format: DONGLE, seed: 1 });
  radio.interfere({ kind: 'carrier', frequencyOffsetHz: 20_000, cn0DbHz: 60 });
  radio.schedule({ frame: DISTRESS, startSeconds: 2.6, cn0DbHz: 42, frequencyOffsetHz: 36_000 });
  const bytes = radio.read(5);
  const raw = Uint8Array.from(bytes).fill(255, 2 * 1.86 * RATE_HZ, 2 * 2.55 * RATE_HZ);
  const { excursion } = plan(true, bytes.subarray(0, 19_200));
  jest.advanceTimersByTime(3000);

  const onUnreadable = jest.fn();
  const format = { ...DONGLE, centreHz: 405_995_000 };
  const receiver = createReceiver(format, { reportFaint: true, onUnreadable });
  const frames = [];
  const floors = [];
  // Cut inside samples, as a socket may.
  for (let at = 0; at < raw.length; at += 300_001) {
    const found = receiver.push(excursion.pass(raw.subarray(at, at + 300_001), at));
    frames.push(...found.map(({ frame }) => frame));
    floors.push(receiver.health().noiseFloorDbfsPerHz!);
  }
  expect(frames).toEqual([DISTRESS]);
  expect(onUnreadable).not.toHaveBeenCalled();
  // The first reading includes the receiver's start.
  expect(Math.max(...floors.slice(1)) - Math.min(...floors.slice(1))).toBeLessThan(0.5);
  const taken = await excursion.taken;
  expect(taken.map((each) => each.bytes.every((byte) => byte === 255))).toEqual(
    Array(4).fill(true),
  );
});
