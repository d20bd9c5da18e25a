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

export const bearingFix = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('fix'),
    position,
    /** Holds the beacon with 95% probability. */
    ellipse: z.object({
      semiMajorMetres: z.number(),
      semiMinorMetres: z.number(),
      majorAxisDegrees: z.number(),
    }),
  }),
  z.object({
    status: z.literal('no-fix'),
    reason: z.enum(['too-few', 'same-place', 'parallel', 'diverging', 'ambiguous']),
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
