export { areaWithinHorizon, crossBearings, distanceMetres } from '@veille406/locating';
export type { CrossedBearings, ListeningSite, TakenBearing } from '@veille406/locating';
export type { TrackedBurst, Witness } from './bursts.ts';
export { LATE_AFTER_MS, observeClock, settleTime, type ClockEstimate } from './clock.ts';
export { SAME_CHANNEL_HZ } from './carrier.ts';
export { COMBINING_SPAN_MS, combiningCandidates } from './combining.ts';
export { correlate, correlateCombined } from './correlate.ts';
export { SLICE_MARGIN_BURSTS } from './filing.ts';
export type { Evidence } from './evidence.ts';
export { downgradeOf } from './downgrade.ts';
export { readFrame } from './frame-reading.ts';
export {
  isAfar,
  isHomingOnly,
  isUnheard,
  stateOf,
  type IncidentEvent,
  type Step,
  type TrackedIncident,
} from './incident.ts';
export { findOriginal, LONGEST_ACTIVATION_GAP_MS } from './membership.ts';
export { trackOf } from './position.ts';
export { startPractice } from './practice.ts';
export {
  HEARD_DIRECTLY,
  isTrusted,
  NO_FRAME,
  SAME_BURST_MS,
  type FrameReading,
  type TrackedReception,
} from './reception.ts';
export { readGaps } from './series.ts';
export { lapse, witnessesOf } from './silence.ts';
export * from './station-health.ts';
export type * from './store.ts';
export { viewIncident, viewTrackPoint } from './view.ts';
export { findUnreadSeries, type Unread } from './unread-series.ts';
export { observePace, offsetByPace, type Pace } from './pace.ts';
export { openByHand, tellOfReport, withIdentity, withReport, type Reported } from './by-hand.ts';
export { reviewEstimate, reviewLikelyArea } from './estimates.ts';
export { lapseHoming } from './homing-news.ts';
export { isDistant, type Circle } from './relays.ts';
