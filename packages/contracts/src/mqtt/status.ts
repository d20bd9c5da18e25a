import { z } from 'zod';
import { position, stationLetter, text } from '../common.ts';
import { stationTime } from './reception.ts';

export const HEARTBEAT_SECONDS = 120;

export const spectrum = z.object({
  startHz: z.number(),
  stepHz: z.number().positive(),
  levelsDb: z.array(z.number()).max(256),
});
export type Spectrum = z.infer<typeof spectrum>;

export const sourceStatus = z.object({
  name: text(64),
  type: text(32),
  /** Only a `running` source can hear. `flat` gives constant samples. */
  state: z.enum(['starting', 'running', 'stalled', 'flat', 'failed', 'ended']),
  /** Absent for a source that hears 406 MHz beacons directly. */
  role: z.enum(['homing', 'relay']).optional(),
  /** The homing channels that it watches. */
  channelsHz: z.array(z.number()).max(4).optional(),
  /** Lasting carriers with no sweep on those channels. They alert nobody. */
  bareCarriers: z
    .array(z.object({ frequencyHz: z.number(), cn0DbHz: z.number() }))
    .max(8)
    .optional(),
  detail: text(300).optional(),
  restarts: z.int().min(0).optional(),
  levelDbfs: z.number().optional(),
  noiseFloorDbfsPerHz: z.number().optional(),
  clippedFraction: z.number().min(0).max(1).optional(),
  lostSamples: z.number().min(0).optional(),
  spectrum: spectrum.optional(),
});
export type SourceStatus = z.infer<typeof sourceStatus>;

export const stationFault = z.object({
  /** A key of `STATION_FAULTS`, or one that a later release knows. */
  code: text(64),
  /** The name of the source at fault; absent when it is the whole station's. */
  source: text(64).optional(),
  /** A figure, or the device's own words. It is not translated. */
  detail: text(300).optional(),
});
export type StationFault = z.infer<typeof stationFault>;

/** The retained heartbeat. The last will is `{ "online": false }`. */
export const statusMessage = stationTime.partial().extend({
  online: z.boolean(),
  letter: stationLetter.optional(),
  version: text(40).optional(),
  heartbeatSeconds: z.number().min(1).max(3600).optional(),
  uptimeSeconds: z.number().min(0).optional(),
  sources: z.array(sourceStatus).max(16).optional(),
  faults: z.array(stationFault).max(64).optional(),
  gps: z
    .object({
      state: z.enum(['absent', 'silent', 'searching', 'fix']),
      satellites: z.int().min(0).max(255).optional(),
    })
    .optional(),
  position: position
    .extend({ altitudeMetres: z.number().min(-500).max(2e4).optional() })
    .optional(),
  /** GPS time minus the system clock. */
  clockOffsetMs: z.number().optional(),
  spoolDepth: z.int().min(0).optional(),
  spoolDropped: z.int().min(0).optional(),
  temperatureCelsius: z.number().optional(),
});
export type StatusMessage = z.infer<typeof statusMessage>;
