import os from 'node:os';
import { RecordedLog, rmcAt, sentence, useFakeClocks } from '../../testing/fakes.ts';
import { GpsState } from './gps-state.ts';
import { parseNmea } from '../../nmea/nmea.ts';
import { StationClock } from './station-clock.ts';
import { steadyMs } from '../../base/steady.ts';

const SYSTEM_MS = Date.parse('2026-02-01T12:00:00Z');
const TRUE_MS = Date.parse('2026-12-31T23:59:55Z');
useFakeClocks();

function setUp() {
  const gps = new GpsState();
  const clock = new StationClock(gps, new RecordedLog());
  const pass = (ms: number) => {
    jest.advanceTimersByTime(ms);
    clock.update();
  };
  /** One line a second. */
  const feed = (...lines: string[]) =>
    lines.forEach((line) => {
      pass(1000);
      gps.take(parseNmea(line)!, steadyMs());
      clock.update();
    });
  return { gps, clock, pass, feed, now: () => clock.stamp(steadyMs()) };
}

const gga = (time: string) => sentence(`GPGGA,${time},4515.000,N,00545.000,E,1,08,1,900,M,47,M,,`);
const iso = (ms: number) => new Date(ms).toISOString();

describe("the station's clock", () => {
  it('says when nothing vouches for the system clock, and when NTP does', () => {
    const { clock, pass, now } = setUp();
    expect(now()).toMatchObject({ time: iso(SYSTEM_MS), timeSource: 'none' });
    clock.systemIsSynchronised = true;
    pass(0);
    expect(now()).toMatchObject({ timeSource: 'ntp', timeUncertaintyMs: 100 });
  });

  it('takes a GPS fix over a wrong date, for past events too', () => {
    const { clock, feed } = setUp();
    const eventMs = steadyMs();
    const before = clock.stamp(eventMs);
    feed(rmcAt(TRUE_MS), rmcAt(TRUE_MS + 1000));
    expect(clock.stamp(eventMs)).toMatchObject({ time: iso(TRUE_MS - 1000), timeSource: 'gps' });
    expect(clock.stamp(eventMs).clockId).not.toBe(before.clockId);
    expect(clock.systemErrorMs).toBe(TRUE_MS - 1000 - SYSTEM_MS);
  });

  it('crosses midnight on sentences that have no date', () => {
    const { feed, now } = setUp();
    feed(rmcAt(TRUE_MS + 2000), ...['235958', '235959', '000000', '000001', '000002'].map(gga));
    expect(now()).toMatchObject({ time: '2027-01-01T00:00:02.000Z', timeSource: 'gps' });
  });

  it("believes the system's date with a GGA-only receiver only if the hour agrees", () => {
    const [agreeing, other] = [setUp(), setUp()];
    agreeing.feed(gga('120010'), gga('120011'));
    expect(agreeing.now()).toMatchObject({ time: '2026-02-01T12:00:11.000Z', timeSource: 'gps' });
    other.feed(gga('170010'), gga('170011'));
    expect(other.now().timeSource).toBe('none');
  });

  it("drops the system's date as soon as the receiver gives its own", () => {
    const { feed, now } = setUp();
    feed(gga('120001'), gga('120002'), rmcAt(Date.parse('2026-01-15T12:00:03Z')), gga('120004'));
    expect(now().time).toBe('2026-01-15T12:00:04.000Z');
  });

  it('undoes a week rollover', () => {
    const { feed, now } = setUp();
    const shownMs = Date.parse('2007-05-17T23:59:55Z');
    feed(rmcAt(shownMs), rmcAt(shownMs + 1000));
    expect(now().time).toBe(iso(TRUE_MS + 1000));
  });

  it('takes no time from a ZDA while there is no fix', () => {
    const { feed, now } = setUp();
    const zda = (time: string) => sentence(`GPZDA,${time},06,01,2025,00,00`);
    feed(sentence('GPRMC,000000,V,,,,,,,060125,,,N'), zda('000001'), zda('000002'));
    expect(now().timeSource).toBe('none');
  });

  it.each([86_400_000, -86_400_000, -4000])('is not moved by one report %d ms out', (errorMs) => {
    const { feed, now } = setUp();
    feed(rmcAt(TRUE_MS), rmcAt(TRUE_MS + 1000), rmcAt(TRUE_MS + 2000 + errorMs));
    expect(now().time).toBe(iso(TRUE_MS + 2000));
  });

  it('coasts when the fix is lost, less and less sure, and then says it has no good time', () => {
    const { gps, feed, pass, now } = setUp();
    feed(rmcAt(TRUE_MS), rmcAt(TRUE_MS + 1000));
    pass(3_600_000);
    expect(now()).toMatchObject({ timeSource: 'gps', timeUncertaintyMs: 680 });
    expect([gps.status.state, gps.position]).toEqual(['silent', undefined]);
    pass(7_200_000);
    expect(now()).toMatchObject({ time: iso(TRUE_MS + 10_801_000), timeSource: 'none' });
  });

  it('prefers NTP to a GPS that is far from it', () => {
    const { clock, feed, now } = setUp();
    clock.systemIsSynchronised = true;
    feed(rmcAt(TRUE_MS), rmcAt(TRUE_MS + 1000));
    expect(now()).toMatchObject({ time: iso(SYSTEM_MS + 2000), timeSource: 'ntp' });
  });

  it.each([3000, 1000, -2000, 18_000])(
    'keeps NTP while a GPS is %d ms out by leap seconds',
    (errorMs) => {
      const { clock, feed, now } = setUp();
      clock.systemIsSynchronised = true;
      const lateByMs = 200;
      const report = (outMs: number) => feed(rmcAt(Date.now() + 1000 - lateByMs + outMs));
      for (let count = 0; count < 5; count++) report(errorMs);
      expect(now()).toMatchObject({ time: iso(Date.now()), timeSource: 'ntp' });
      for (let count = 0; count < 20; count++) report(0);
      expect(now()).toMatchObject({ time: iso(Date.now() - lateByMs), timeSource: 'gps' });
    },
  );

  it('starts a new run when the system clock is set', () => {
    const { clock, pass, now } = setUp();
    const changed = jest.fn();
    clock.on('change', changed);
    const { clockId } = now();
    pass(60_000);
    expect(now().clockId).toBe(clockId);
    jest.setSystemTime(TRUE_MS);
    pass(0);
    expect(now().clockId).not.toBe(clockId);
    expect(changed).toHaveBeenCalledTimes(1);
  });

  it('forgets the GPS time after a laptop has slept', () => {
    const { feed, pass, now } = setUp();
    feed(rmcAt(TRUE_MS), rmcAt(TRUE_MS + 1000));
    jest.spyOn(os, 'uptime').mockImplementation(() => steadyMs() / 1000 + 600);
    pass(1000);
    expect(now().timeSource).toBe('none');
  });
});
