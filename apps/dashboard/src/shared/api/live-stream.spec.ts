import { followStream, RETRY_MS, SILENCE_LIMIT_MS } from './live-stream.ts';

class FakeSource {
  static opened: FakeSource[] = [];
  closed = false;
  onerror = () => {};
  onmessage: (message: { data: string }) => void = () => {};

  constructor() {
    FakeSource.opened.push(this);
  }

  close() {
    this.closed = true;
  }

  ping() {
    this.onmessage({ data: '{"type":"ping","at":"2026-01-01T00:00:00Z"}' });
  }
}

function follow() {
  const listener = { connected: jest.fn(), event: jest.fn(), lost: jest.fn() };
  return { ...listener, stop: followStream('/events', listener), sources: FakeSource.opened };
}

beforeEach(() => {
  jest.useFakeTimers();
  FakeSource.opened = [];
  Object.assign(globalThis, { EventSource: FakeSource });
});
afterEach(() => jest.useRealTimers());

test('calls a link that has gone quiet lost, within 10 s', () => {
  const { sources, lost } = follow();
  sources[0].ping();
  jest.advanceTimersByTime(10_000);
  expect(lost).toHaveBeenCalledTimes(1);
  expect(sources[0].closed).toBe(true);
});

test('bears one missed ping', () => {
  const { sources, connected, lost } = follow();
  for (let ping = 0; ping < 5; ping++) {
    sources[0].ping();
    jest.advanceTimersByTime(6000);
  }
  expect(lost).not.toHaveBeenCalled();
  expect(connected).toHaveBeenCalledTimes(1);
});

test('tries again after a refusal and after a hang, and is connected only once it hears', () => {
  const { sources, connected } = follow();
  sources[0].onerror();
  jest.advanceTimersByTime(RETRY_MS + SILENCE_LIMIT_MS + RETRY_MS);
  expect(sources.map(({ closed }) => closed)).toEqual([true, true, false]);
  expect(connected).not.toHaveBeenCalled();
  sources[2].ping();
  expect(connected).toHaveBeenCalledTimes(1);
});

test('opens nothing once stopped', () => {
  const { sources, stop } = follow();
  sources[0].onerror();
  stop();
  jest.advanceTimersByTime(60_000);
  expect(sources).toHaveLength(1);
});
