import type { SourceStatus, StatusMessage } from '@veille406/contracts';
import { readinessOf, watchStation, type Watch } from './station-health.ts';

const source = (state: SourceStatus['state'], more = {}) => ({
  name: 's',
  type: 't',
  state,
  ...more,
});

test.each<[string, Partial<StatusMessage>]>([
  ['listening', {}],
  ['listening', { sources: [source('running')], timeSource: 'ntp' }],
  ['degraded', { sources: [source('running'), source('failed')] }],
  ['degraded', { sources: [source('running', { clippedFraction: 0.2 })] }],
  ['degraded', { timeSource: 'none' }],
  ['degraded', { temperatureCelsius: 85 }],
  ['deaf', { sources: [source('flat'), source('stalled')] }],
  ['deaf', { sources: [] }],
  ['deaf', { sources: [source('running')], faults: [{ code: 'self-check-failed', source: 's' }] }],
  ['degraded', { sources: [source('running')], faults: [{ code: 'noise-fell', source: 's' }] }],
  [
    'degraded',
    {
      sources: [source('running'), source('running', { name: 'other' })],
      faults: [{ code: 'self-check-failed', source: 's' }],
    },
  ],
])('is %s with %j', (readiness, status) => {
  expect(readinessOf({ online: true, ...status })).toBe(readiness);
});

/** One letter a minute: listening, deaf or offline. */
function warningsFor(minutes: string) {
  const healths = { L: 'listening', D: 'deaf', O: 'offline' } as const;
  let watch: Watch = { health: 'listening', sinceMs: 0, warned: null };
  return [...minutes].flatMap((letter, minute) => {
    const step = watchStation(watch, healths[letter as 'L'], minute * 60_000);
    watch = step.watch;
    return step.warning ?? [];
  });
}

test.each([
  ['a restart', 'LOOLLL', []],
  ['an outage', 'LOOOOOOOLLLLLLLL', ['station-offline', 'station-recovered']],
  ['a link that comes and goes', 'LOOOLLOOOLOOOLLLOOO', ['station-offline']],
  ['an agent that crashes on a dead dongle', 'LDODODOD', ['station-deaf']],
])('warns no more than it should of %s', (_, minutes, warnings) => {
  expect(warningsFor(minutes)).toEqual(warnings);
});

test('a station that was said to hear poorly is said to be back after five good minutes', () => {
  const before: Watch = { health: 'listening', sinceMs: 0, warned: 'station-degraded' };
  const after = (minutes: number) =>
    watchStation(before, 'listening', minutes * 60_000, { isPoor: false, sinceMs: 0 }).warning;
  expect([after(4), after(5)]).toEqual([null, 'station-recovered']);
});
