import type { SourceStatus, StatusMessage } from '@veille406/contracts';
import { useFakeClocks } from '../../testing/fakes.ts';
import { Heartbeat } from './heartbeat.ts';

useFakeClocks();

function setUp() {
  const spectrum = { startHz: 406e6, stepHz: 1000, levelsDb: [-80] };
  const source: SourceStatus = { name: 'radio', type: 'rtl-sdr', state: 'running', spectrum };
  const beats: StatusMessage[] = [];
  const vitals = {
    status: () => ({ online: true, sources: [{ ...source }] }),
    summary: () => source.state,
  };
  const link = { isUp: true, publish: (_: string, beat: object) => beats.push(beat as never) };
  new Heartbeat(120, vitals, link).start();
  jest.advanceTimersByTime(60_000);
  beats.length = 0;
  return { source, beats };
}

describe('the heartbeat', () => {
  it('keeps its pace, with a spectrum now and then', () => {
    const { beats } = setUp();
    jest.advanceTimersByTime(7_200_000);
    expect(beats).toHaveLength(60);
    expect(beats.filter(({ sources }) => sources![0].spectrum).length).toBeLessThanOrEqual(4);
    expect(beats.some(({ sources }) => sources![0].spectrum)).toBe(true);
  });

  it('tells at once that the station has gone deaf', () => {
    const { source, beats } = setUp();
    source.state = 'flat';
    jest.advanceTimersByTime(1000);
    expect(beats).toMatchObject([{ sources: [{ state: 'flat' }] }]);
  });

  it('does not spend the data plan on a source that flaps', () => {
    const { source, beats } = setUp();
    setInterval(() => (source.state = source.state === 'running' ? 'failed' : 'running'), 3000);
    jest.advanceTimersByTime(36_000_000);
    expect(beats.length).toBeLessThan(10 * (30 + 20) + 20);
  });
});
