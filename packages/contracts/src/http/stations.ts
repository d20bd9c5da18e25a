import { z } from 'zod';
import { instant, position, stationId, stationLetter, text } from '../common.ts';
import { spectrum, stationFault, statusMessage } from '../mqtt/status.ts';
import { listOf, type Route } from './route.ts';

/** `listening` may well be quiet; `deaf` is connected but no source can hear; `offline` is gone. */
export const stationHealth = z.enum([
  'listening',
  'degraded',
  'deaf',
  'offline',
  'never-seen',
  'revoked',
]);
export type StationHealth = z.infer<typeof stationHealth>;

const site = position.extend({ altitudeMetres: z.number().min(-500).max(2e4).optional() });

/** The antenna above the ground. */
const mastHeightMetres = z.number().min(0).max(500);

export const station = z.object({
  id: stationId,
  letter: stationLetter,
  name: z.string().nullable(),
  health: stationHealth,
  /** What keeps it from `listening`, the worst first; for an offline station, as last known. */
  faults: z.array(stationFault).optional(),
  /** From its heartbeat, else as enrolled. */
  position: site.nullable(),
  mastHeightMetres: mastHeightMetres.nullish(),
  lastSeenAt: instant.nullable(),
  lastReceptionAt: instant.nullable(),
  lastSelfCheckAt: instant.nullable(),
  /** The hub's clock minus the station's, at the last heartbeat. */
  clockErrorMs: z.number().nullable(),
  status: statusMessage.nullable(),
  spectrum: spectrum.extend({ at: instant }).nullable(),
});
export type Station = z.infer<typeof station>;

export const newStation = z.object({
  id: stationId,
  letter: stationLetter,
  name: text(100).nullish(),
  position: site.nullish(),
  mastHeightMetres: mastHeightMetres.nullish(),
});
export type NewStation = z.infer<typeof newStation>;

/** The part of a station's config file that the hub writes. Its password is shown only once. */
export const enrolment = z.object({
  id: stationId,
  letter: stationLetter,
  position: site.optional(),
  mqtt: z.object({
    url: z.string(),
    username: z.string(),
    password: z.string(),
    /** PEM of the authority to trust, when the hub's certificate is its own. */
    ca: z.string().optional(),
  }),
});
export type Enrolment = z.infer<typeof enrolment>;

export const healthSample = z.object({
  at: instant,
  source: z.string(),
  noiseFloorDbfsPerHz: z.number().nullable(),
  levelDbfs: z.number().nullable(),
  temperatureCelsius: z.number().nullable(),
});
export type HealthSample = z.infer<typeof healthSample>;

const byStation = z.object({ id: stationId });

export const stationRoutes = {
  listStations: {
    method: 'GET',
    path: '/stations',
    access: 'viewer',
    summary: 'Every station and its health',
    response: listOf(station),
  },
  getStationHistory: {
    method: 'GET',
    path: '/stations/:id/history',
    access: 'viewer',
    summary: 'Noise floor and temperature over time',
    params: byStation,
    query: z.object({ hours: z.coerce.number().min(1).max(720).default(24) }),
    response: listOf(healthSample),
  },
  enrolStation: {
    method: 'POST',
    path: '/stations',
    access: 'admin',
    summary: 'Enrol a station and get its config file',
    body: newStation,
    response: enrolment,
  },
  updateStation: {
    method: 'PATCH',
    path: '/stations/:id',
    access: 'admin',
    summary: 'Rename or move a station',
    params: byStation,
    body: newStation.omit({ id: true }).partial(),
  },
  renewStation: {
    method: 'POST',
    path: '/stations/:id/credentials',
    access: 'admin',
    summary: "Replace a station's password, and readmit it if revoked",
    params: byStation,
    response: enrolment,
  },
  revokeStation: {
    method: 'DELETE',
    path: '/stations/:id/credentials',
    access: 'admin',
    summary: 'Disconnect a station and refuse it from now on',
    params: byStation,
  },
} as const satisfies Record<string, Route>;
