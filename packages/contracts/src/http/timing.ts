import { z } from 'zod';
import { instant, stationId } from '../common.ts';
import type { Route } from './route.ts';

/** What became of a station's measurement. docs/arrival-times.md explains each. */
export const timingOutcome = z.enum([
  'timed',
  'alone',
  'incomplete',
  'no-position',
  'bad-excerpt',
  'burst-not-found',
  'other-reference',
  'reference-not-shared',
  'reference-ambiguous',
  'lost-samples',
]);
export type TimingOutcome = z.infer<typeof timingOutcome>;

export const TIMING_REPORT_DAYS = 30;

export const stationTiming = z.object({
  stationId,
  lastAt: instant,
  lastOutcome: timingOutcome,
  /** Of its measurements in the last 30 days, the commonest first. */
  outcomes: z.array(z.object({ outcome: timingOutcome, count: z.int() })),
  /** How much longer it makes every path seem, learnt from beacons at this many known places. */
  delay: z.object({ metres: z.number(), errorMetres: z.number(), places: z.int() }).nullable(),
});
export type StationTiming = z.infer<typeof stationTiming>;

export const timingReport = z.object({
  /** Those that have sent a measurement in the last 30 days. */
  stations: z.array(stationTiming),
  /** Beacons with a GPS position, located as if they had none: one for each place, the latest first. */
  trials: z.array(
    z.object({
      at: instant,
      stationCount: z.int(),
      /** Null, like `held`, when there was no fix. */
      errorMetres: z.number().nullable(),
      /** The fix's 95% ellipse held the beacon. */
      held: z.boolean().nullable(),
    }),
  ),
  /** The network's real error, over the trials that had a fix. */
  medianErrorMetres: z.number().nullable(),
});
export type TimingReport = z.infer<typeof timingReport>;

export const timingRoutes = {
  getTiming: {
    method: 'GET',
    path: '/timing',
    access: 'viewer',
    summary:
      "Experimental: how each station times bursts, and the real error of the network's fixes",
    response: timingReport,
  },
} as const satisfies Record<string, Route>;
