import { RecordedLog, useFakeClocks } from '../../testing/fakes.ts';
import type { FeedSink } from './feed.ts';
import { Watchdog, type WatchdogOptions } from './watchdog.ts';

useFakeClocks();

function setUp(options: Partial<WatchdogOptions> = { stallSeconds: 5, sampleBytes: 2 }) {
  const sinks: FeedSink[] = [];
  const openedAtSeconds: number[] = [];
  const close = jest.fn(async () => undefined);
  const consumer = { data: jest.fn(), paused: jest.fn(), closed: jest.fn() };
  const feed = (sink: FeedSink) => {
    sinks.push(sink);
    openedAtSeconds.push(Math.round(performance.now() / 1000));
    return close;
  };
  const log = new RecordedLog();
  const watchdog = new Watchdog({ name: 'radio', feed, log, ...options }, consumer);
  watchdog.start();
  const run = async (seconds: number, act: (sink: FeedSink) => void = () => undefined) => {
    for (let second = 0; second < seconds; second++) {
      act(sinks.at(-1)!);
      await jest.advanceTimersByTimeAsync(1000);
    }
  };
  return { watchdog, sinks, openedAtSeconds, close, consumer, log, run };
}

const noise = (sink: FeedSink) => sink.data(Uint8Array.of(1, 2, 3, 4));
const die = (sink: FeedSink) => sink.ended('unplugged');

describe('the watchdog', () => {
  it('opens a healthy radio once', async () => {
    const { watchdog, run } = setUp();
    await run(600, noise);
    expect(watchdog.status).toEqual({ state: 'running', restarts: 0 });
  });

  it('restarts a dead one with a growing delay, for ever, and says why', async () => {
    const { watchdog, run, openedAtSeconds, log } = setUp();
    await run(125, die);
    expect(openedAtSeconds).toEqual([0, 1, 3, 7, 15, 31, 61, 91, 121]);
    expect(watchdog.status).toMatchObject({ state: 'failed', detail: 'unplugged' });
    expect(log.warnings).toEqual(['radio failed: unplugged']);
  });

  it('is quick again after a minute of health', async () => {
    const { run, sinks } = setUp();
    await run(31, die);
    await run(61, noise);
    const before = sinks.length;
    await run(1, die);
    expect(sinks).toHaveLength(before + 1);
  });

  it('closes and reopens one that stalls', async () => {
    const { watchdog, run, close, consumer } = setUp();
    await run(2, noise);
    await run(4);
    expect(watchdog.status.state).toBe('stalled');
    expect(consumer.paused).toHaveBeenCalledTimes(1);
    await run(3);
    expect(close).toHaveBeenCalledTimes(1);
    await run(1, noise);
    expect(watchdog.status).toEqual({ state: 'running', restarts: 1 });
  });

  it('restarts one whose samples are constant, however they are cut, and goes on listening', async () => {
    const { watchdog, run, consumer } = setUp();
    await run(120, (sink) => {
      sink.data(Uint8Array.of(127, 128, 127));
      sink.data(Uint8Array.of(128));
    });
    expect(watchdog.status).toMatchObject({ state: 'flat', restarts: 5 });
    expect(consumer.data.mock.calls.length).toBeGreaterThan(225);
  });

  it('leaves alone an input whose silence is normal', async () => {
    const { watchdog, run, sinks } = setUp({});
    sinks[0].opened();
    await run(3600);
    expect(watchdog.status).toEqual({ state: 'running', restarts: 0 });
  });

  it('restarts an input whose data made the consumer throw', async () => {
    const { watchdog, run, consumer } = setUp();
    consumer.data.mockImplementationOnce(() => {
      throw new Error('out of range');
    });
    await run(3, noise);
    expect(watchdog.status).toEqual({ state: 'running', restarts: 1 });
  });

  it('opens nothing once stopped', async () => {
    const { watchdog, run, sinks } = setUp();
    die(sinks[0]);
    await watchdog.stop();
    await run(60);
    expect(sinks).toHaveLength(1);
  });
});
