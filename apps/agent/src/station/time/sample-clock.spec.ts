import { SampleClock } from './sample-clock.ts';

/** Tenth-of-a-second blocks; `arrivalMs` says when the block that ends at a position comes. */
function play(seconds: number, arrivalMs: (positionSeconds: number) => number): SampleClock {
  const clock = new SampleClock();
  for (let tenth = 1; tenth <= seconds * 10; tenth++) clock.note(tenth / 10, arrivalMs(tenth / 10));
  return clock;
}

describe('the sample clock', () => {
  it('sees through jitter', () => {
    const clock = play(20, (at) => 1000 * at + ((at * 370) % 80));
    expect(Math.abs(clock.timeOf(15).atMs - 15_000)).toBeLessThan(20);
    expect(clock.lostSeconds).toBe(0);
  });

  it('stamps by position while a backlog is being worked off', () => {
    // Blocked for 8 s from the 10th second, then catching up at twice real time.
    const clock = play(20, (at) => (at < 10 ? 1000 * at : 18_000 + 500 * (at - 10)));
    expect(clock.timeOf(12).atMs).toBeCloseTo(12_000, 0);
    expect(clock.lostSeconds).toBe(0);
  });

  it('counts lost samples, and keeps the times on both sides of the gap', () => {
    const clock = play(20, (at) => 1000 * at + (at > 10 ? 1500 : 0));
    expect(clock.lostSeconds).toBeCloseTo(1.5);
    expect(clock.timeOf(8).atMs).toBeCloseTo(8000, 0);
    expect(clock.timeOf(11).atMs).toBeCloseTo(12_500, 0);
  });

  it('owns up to doubt until it knows whether samples were lost', () => {
    const clock = play(12, (at) => 1000 * at + (at > 10 ? 1500 : 0));
    expect(clock.timeOf(11).uncertaintyMs).toBeGreaterThan(1500);
  });

  it('does not fall ever further behind a stream that keeps losing samples', () => {
    const clock = play(3600, (at) => 1100 * at);
    const { atMs, uncertaintyMs } = clock.timeOf(3599);
    expect(1100 * 3599 - atMs).toBeLessThan(Math.min(2100, uncertaintyMs + 100));
    expect(clock.lostSeconds).toBeCloseTo(358, -1);
  });

  it.each([100e-6, -100e-6])('follows a crystal that is %d off for a day', (drift) => {
    const clock = play(86_400, (at) => 1000 * at * (1 + drift));
    expect(clock.timeOf(86_399).atMs).toBeCloseTo(86_399_000 * (1 + drift), -1);
    expect(clock.lostSeconds).toBe(0);
  });
});
