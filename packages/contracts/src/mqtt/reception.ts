import { z } from 'zod';
import { frameKind, instant, integrity, stationLetter, text, timeSource, uuid } from '../common.ts';
import { homingReport } from './homing.ts';

/** The station's own clock at an event, and how far to trust it. */
export const stationTime = z.object({
  time: instant,
  timeSource,
  timeUncertaintyMs: z.number().min(0).optional(),
  /** Names one run of the station's clock: a heartbeat's offset holds only for the same run. */
  clockId: text(64).optional(),
});

export const receptionMessage = stationTime.extend({
  id: uuid,
  letter: stationLetter,
  frame: z.string().regex(/^[0-9A-Fa-f]{15,80}$/, 'expected 15 to 80 hexadecimal digits'),
  kind: frameKind.optional(),
  /** The station's verdict. When given, the hub corrects no bit; else the frame is bare hex. */
  integrity: integrity.optional(),
  /** Second generation only: the burst used the self-test spreading code. */
  selfTestCode: z.boolean().optional(),
  frequencyHz: z.number().min(1e6).max(1e10).optional(),
  cn0DbHz: z.number().min(-50).max(250).optional(),
  bitsPerSecond: z.number().min(1).max(10_000).optional(),
  correctedBits: z.int().min(0).max(250).optional(),
  /** The name of the station's source that heard it. */
  source: text(64).optional(),
  /** A synthetic burst that proves the chain. It never opens an incident. */
  selfCheck: z.boolean().optional(),
  /** Too weak to read: only `softBits` count, and only by combining. */
  faint: z.boolean().optional(),
  /** A burst of a beacon's length with no bits to read. Send it as `faint`, with zeros for `frame`. */
  unreadable: z.boolean().optional(),
  /** The receiver could not tell a self-test from a distress, and sends it as a distress. */
  syncInDoubt: z.boolean().optional(),
  /** It came through a satellite's repeater, so the beacon may be anywhere under the satellite. */
  relayed: z.boolean().optional(),
  /** A homing signal in place of a burst. Send it as `faint`, with zeros for `frame`. */
  homing: homingReport.optional(),
  /** Base64 of one signed byte a bit from bit 1: 4 times the log-likelihood ratio of a 1. */
  softBits: z.base64().max(512).optional(),
});
export type ReceptionMessage = z.infer<typeof receptionMessage>;
