import type { SourceStatus } from '../mqtt/status.ts';
import { describeFault, effectOf, faultsOf } from './station-faults.ts';

const dongle = (more: Partial<SourceStatus>): SourceStatus => ({
  name: 'd',
  type: 'rtl-sdr',
  state: 'running',
  ...more,
});
const codesOf = (status: object) => faultsOf({ online: true, ...status }).map(({ code }) => code);

test.each<[Partial<SourceStatus>, string[]]>([
  [{ levelDbfs: -25 }, []],
  [{ levelDbfs: -45 }, ['level-too-low']],
  [{ clippedFraction: 0.2 }, ['level-too-high']],
  [{ state: 'stalled', type: 'udp' }, ['udp-silent']],
  [
    { state: 'failed', detail: 'rtl_sdr ended with status 1: No supported devices found.' },
    ['dongle-not-found'],
  ],
  [{ state: 'failed', detail: 'usb_claim_interface error -6' }, ['dongle-busy']],
  [{ state: 'failed', detail: 'something new' }, ['source-failed']],
])('a station that sends no codes and a source %j has %j', (source, codes) => {
  expect(codesOf({ sources: [dongle(source)] })).toEqual(codes);
});

test('a station’s own code replaces the guess, and the worst fault comes first', () => {
  const faults = [{ code: 'no-good-time' }, { code: 'dongle-not-tuned', source: 'd' }];
  expect(codesOf({ faults, timeSource: 'none', sources: [dongle({ state: 'failed' })] })).toEqual([
    'dongle-not-tuned',
    'no-good-time',
  ]);
});

test.each(['from-the-future', 'constructor'])('the unknown code %s is still a fault', (code) => {
  expect(effectOf({ code })).toBe('degraded');
  expect(describeFault({ code }, 'fr').remedy).toContain('Lancez veille406 doctor');
});
