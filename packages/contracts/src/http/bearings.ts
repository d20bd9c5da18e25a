import { z } from 'zod';
import { instant, position, stationId, text, uuid } from '../common.ts';
import { bearingDegrees } from '../mqtt/bearing.ts';
import { byId, queuedEntry, type Route } from './route.ts';

const band = z.enum(['406', '121.5']);

export const bearing = z.object({
  id: uuid,
  time: instant,
  position,
  /** From true north. */
  bearingDegrees,
  errorDegrees: z.number(),
  band,
  /** A person's name, or the station's id. */
  by: z.string(),
  stationId: stationId.nullable(),
  /** Left out of the fix as a likely reflection. */
  outlier: z.boolean(),
  /** Taken before the beacon was heard anew, so left out of the fix. */
  old: z.boolean(),
});
export type Bearing = z.infer<typeof bearing>;

/** Holds the beacon with 95% probability. */
const ellipse = z.object({
  semiMajorMetres: z.number(),
  semiMinorMetres: z.number(),
  majorAxisDegrees: z.number(),
});

/** What the differences in a burst's arrival times say. Experimental: never tried on the air. */
export const arrivalTimes = z.object({
  bursts: z.int(),
  lastBurstAt: instant,
  /** `lateMetres` is there when the station's signal seems to have come by a reflection. */
  stations: z.array(z.object({ stationId, lateMetres: z.number().optional() })),
  /** Each is where the beacon is if both its stations heard it directly. */
  hyperbolas: z.array(z.object({ stationIds: z.array(stationId), line: z.array(position) })),
  /** With two stations: the outline of the band that holds the beacon with 95% probability. */
  band: z.array(position).optional(),
  /** The beacon has moved, so its earlier bursts are left out. */
  moved: z.boolean(),
});
export type ArrivalTimes = z.infer<typeof arrivalTimes>;

export const fixEvidence = z.enum(['bearings', 'arrival-times', 'terrain']);
export type FixEvidence = z.infer<typeof fixEvidence>;

export const bearingFix = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('fix'),
    position,
    ellipse,
    madeFrom: z.array(fixEvidence),
    /** A second solution, at most as likely. The two ellipses together then hold the 95%. */
    otherPosition: position.optional(),
    otherEllipse: ellipse.optional(),
    arrivalTimes: arrivalTimes.optional(),
  }),
  z.object({
    status: z.literal('no-fix'),
    reason: z.enum(['too-few', 'same-place', 'parallel', 'diverging', 'ambiguous']),
    arrivalTimes: arrivalTimes.optional(),
  }),
]);
export type BearingFix = z.infer<typeof bearingFix>;

/** The outline of what lies within radio horizon of the stations that heard the beacon. */
export const roughArea = z.object({ outline: z.array(position) });
export type RoughArea = z.infer<typeof roughArea>;

export const newBearing = queuedEntry.extend({
  position,
  bearingDegrees,
  reference: z.enum(['true', 'magnetic']),
  /** East positive. When absent, the World Magnetic Model gives it. */
  declinationDegrees: z.number().min(-180).max(180).optional(),
  /** One standard deviation. */
  errorDegrees: z.number().min(0.5).max(45).default(5),
  band,
  /** Who took it, when that is not the sender, as when it comes by radio. */
  observer: text(60).optional(),
});
export type NewBearing = z.infer<typeof newBearing>;

export const bearingRoutes = {
  addBearing: {
    method: 'POST',
    path: '/incidents/:id/bearings',
    access: 'operator',
    summary: 'Add a bearing taken in the field',
    params: byId,
    body: newBearing,
    response: bearing,
  },
  removeBearing: {
    method: 'DELETE',
    path: '/bearings/:id',
    access: 'operator',
    summary: 'Withdraw a bearing',
    params: byId,
  },
} as const satisfies Record<string, Route>;
