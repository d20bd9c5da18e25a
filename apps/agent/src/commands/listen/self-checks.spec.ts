import { configWith } from '../../station/config/testing/config-with.ts';
import type { Source } from '../../station/sources/source.ts';
import { Station } from '../../station/station.ts';
import { steadyMs } from '../../base/steady.ts';
import { RecordedLog, useFakeClocks } from '../../testing/fakes.ts';
import { checkRegularly } from './self-checks.ts';

jest.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
useFakeClocks();

it('a failed self-check is a fault of the heartbeat until one passes, a minute later', async () => {
  let [isDrowned, passes] = [true, 0];
  const source: Source = {
    name: 'radio',
    state: 'running',
    start: () => undefined,
    stop: async () => undefined,
    status: () => ({ name: 'radio', type: 'command', state: 'running' }),
    async selfCheck(frame) {
      if (isDrowned) throw new Error('the synthetic burst was not decoded');
      passes += 1;
      return { source: 'radio', frame, atMs: steadyMs(), uncertaintyMs: 0, durationSeconds: 0.36 };
    },
  };
  const [log, stop] = [new RecordedLog(), new AbortController()];
  const station = new Station(configWith({}), [source], log);
  const checking = checkRegularly(station, 24, log, stop.signal);
  const faults = () => station.report().status.faults?.filter((fault) => fault.source);

  await jest.advanceTimersByTimeAsync(61_000);
  expect(faults()).toMatchObject([{ code: 'self-check-failed', source: 'radio' }]);
  isDrowned = false;
  await jest.advanceTimersByTimeAsync(60_000);
  expect(faults()).toEqual([]);
  await jest.advanceTimersByTimeAsync(25 * 3_600_000);
  expect(passes).toBe(2);
  stop.abort();
  await checking;
});
