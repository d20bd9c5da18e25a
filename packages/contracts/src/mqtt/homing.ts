import { z } from 'zod';
import { uuid } from '../common.ts';

/** The French channel for exercises. 121.5 and 243 MHz are for distress. */
export const HOMING_EXERCISE_HZ = 121_375_000;

/** A homing signal that is heard for this long is a distress; a shorter one is a test. */
export const HOMING_DISTRESS_SECONDS = 60;

/** The longest that a station waits between two reports of a signal that it still hears. */
export const HOMING_REPORT_SECONDS = 30;

/** The tone that sweeps, as heard. */
export const sweep = z.object({
  perSecond: z.number().min(0.5).max(10),
  lowHz: z.number().min(0).max(5000),
  highHz: z.number().min(0).max(5000),
  direction: z.enum(['down', 'up']),
});
export type Sweep = z.infer<typeof sweep>;

/** A homing signal up to the reception's `time`, which is when it was last heard. */
export const homingReport = z.object({
  /** The same in each of a station's reports of one signal. */
  signalId: uuid,
  channelHz: z.number().min(1e6).max(1e10),
  /** The carrier minus the channel. An AM receiver's audio does not give it. */
  offsetHz: z.number().min(-50_000).max(50_000).optional(),
  /** Since it was first heard, pauses included. */
  durationSeconds: z.number().min(0).max(1e8),
  /** How much of that time the sweep was really heard. */
  heardSeconds: z.number().min(0).max(1e8).optional(),
  sweep,
  /** Its latest breaks of a few seconds, each by how long before `time` it began. */
  pauses: z
    .array(z.object({ secondsAgo: z.number().min(0).max(1e8), seconds: z.number().min(0).max(10) }))
    .max(8)
    .default([]),
  /** The station no longer hears it. */
  ended: z.boolean().optional(),
});
export type HomingReport = z.infer<typeof homingReport>;
