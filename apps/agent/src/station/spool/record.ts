import { z } from 'zod';

/** Higher is sent sooner and dropped later. These numbers are on disk. */
export const PRIORITY = {
  distress: 40,
  doubtfulDistress: 30,
  bearing: 25,
  relayedDistress: 22,
  routine: 20,
  relayedRoutine: 15,
  faint: 10,
} as const;

/** One message that waits for the hub's receipt, as it is stored in its own file. */
export const spoolRecord = z.object({
  version: z.literal(1),
  sequence: z.int(),
  priority: z.number(),
  channel: z.enum(['receptions', 'bearings']),
  /** Which beacon it concerns, so that a talkative one cannot push out another. */
  beacon: z.string(),
  /** When it happened on the steady clock, so that its time can be corrected later. */
  steady: z.object({
    atMs: z.number(),
    uncertaintyMs: z.number(),
    bootId: z.string(),
    sleptMs: z.number(),
  }),
  /** Kept whole: a later release may have added keys. */
  message: z.looseObject({
    id: z.guid(),
    time: z.string(),
    timeSource: z.string(),
    clockId: z.string().optional(),
    receptionId: z.string().optional(),
  }),
});
export type SpoolRecord = z.infer<typeof spoolRecord>;
export type NewRecord = Omit<SpoolRecord, 'version' | 'sequence'>;
