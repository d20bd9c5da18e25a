import { z } from 'zod';
import {
  classification,
  frameKind,
  instant,
  integrity,
  position,
  stationId,
  text,
  timeSource,
  uuid,
} from '../common.ts';
import { sweep } from '../mqtt/homing.ts';
import { bearing, bearingFix, roughArea } from './bearings.ts';
import { byId, commaSeparated, listOf, pageOf, paging, queuedEntry, type Route } from './route.ts';

export const incidentState = z.enum(['pre-alert', 'confirmed', 'silent', 'cancelled', 'closed']);
export type IncidentState = z.infer<typeof incidentState>;

export const outcome = z.enum([
  'rescue',
  'false-alert',
  'test',
  'not-found',
  'handed-over',
  'other',
]);
export type Outcome = z.infer<typeof outcome>;

/** Why the hub treats distress coding as an exercise. */
export const downgrade = z.enum(['declared-exercise', 'amateur-band']);
export type Downgrade = z.infer<typeof downgrade>;

export const positionDetail = z.object({
  time: instant,
  integrity,
  uncertaintyMetres: z.number(),
  /** Set when a later burst gave something worse, which was not taken. */
  newerIgnored: z.enum(['coarse', 'unverified', 'none']).nullable(),
  /** From before `activeSince`: the beacon may be anywhere now. */
  old: z.boolean(),
});

export const hearing = z.object({
  stationId,
  letter: z.string(),
  name: z.string().nullable(),
  receptionCount: z.int(),
  lastHeardAt: instant,
  cn0DbHz: z.number().nullable(),
  /** This station has not heard the beacon since `activeSince`. */
  old: z.boolean(),
  /** Only through a satellite, which says nothing of where the beacon is. */
  relayed: z.boolean(),
});
export type Hearing = z.infer<typeof hearing>;

/** One station's hearing of a homing signal on one channel. */
export const homingHearing = hearing
  .pick({ stationId: true, letter: true, name: true, lastHeardAt: true, cn0DbHz: true })
  .extend({
    channelHz: z.number(),
    offsetHz: z.number().nullable(),
    /** False once the station has said that it stopped, or has stopped saying anything. */
    hearsNow: z.boolean(),
  });
export type HomingHearing = z.infer<typeof homingHearing>;

/** A beacon's signal on 121.5 or 243 MHz, or on the exercise channel. */
export const homing = z.object({
  /** `unknown`: its stations stopped reporting without saying that it had ended. */
  state: z.enum(['heard', 'stopped', 'unknown']),
  /** What ties it to the incident's 406 MHz bursts; null when there are none. */
  joinedBy: z.enum(['pauses', 'hearers']).nullable(),
  firstHeardAt: instant,
  lastHeardAt: instant,
  sweep,
  heardBy: z.array(homingHearing),
});
export type Homing = z.infer<typeof homing>;

/** `stations`: none of those that heard the beacon can hear now, so it may well be sending still. */
export const silenceCause = z.enum(['beacon', 'stations']);
export type SilenceCause = z.infer<typeof silenceCause>;

export const incidentFlag = z.enum([
  'late',
  'combined',
  'repeating-self-test',
  'heard-anew',
  'practice',
  'sync-in-doubt',
  'self-test-in-distress-rhythm',
  'unidentified',
  'opened-by-hand',
  'homing-only',
  'relayed',
  'distant',
]);
export type IncidentFlag = z.infer<typeof incidentFlag>;

/** Where the hub works out that the beacon is. It is never the beacon's own position. */
export const estimate = z.object({
  position,
  /** The beacon is within this distance with 95% probability. */
  uncertaintyMetres: z.number(),
  /** Arrival times are experimental. */
  source: z.enum(['bearings', 'arrival-times', 'bearings-and-arrival-times']),
  /** A second solution, which may be as likely. The 95% are then shared between the two. */
  otherPosition: position.nullable(),
  at: instant,
});
export type Estimate = z.infer<typeof estimate>;

/** "3 km north of Allevard": the way from the town to the position. */
export const place = z.object({
  town: z.string(),
  distanceMetres: z.number(),
  bearingDegrees: z.number(),
});
export type Place = z.infer<typeof place>;

/** From the levels heard over the terrain, for a beacon that gives no position. */
export const likelyArea = z.object({
  /** The towns nearest to most of the probability, likeliest first. */
  towns: z.array(z.object({ name: z.string(), probability: z.number() })),
  /** Of the smallest area that holds the beacon with 90% probability. */
  squareKm: z.number(),
  airborneProbability: z.number(),
  /** Of the region that the stations could hear: the share with no elevation data, and so left out. */
  shareWithoutData: z.number().optional(),
  at: instant,
});
export type LikelyArea = z.infer<typeof likelyArea>;

export const incident = z.object({
  id: uuid,
  /** Empty, like `frame`, for an `unidentified` or `homing-only` beacon, or one opened by hand with no ID. */
  hexId: z.string(),
  kind: frameKind,
  /** The best frame heard: decode it for the identity and every field. */
  frame: z.string(),
  countryCode: z.int().nullable(),
  /** The name given when it was opened by hand, or else the known beacon's. */
  label: z.string().nullable(),
  classification,
  downgrade: downgrade.nullable(),
  exerciseId: uuid.nullable(),
  state: incidentState,
  /** Null unless the state is `silent`. */
  silenceCause: silenceCause.nullable(),
  integrity,
  /** When it last raised an alarm; null for a lone unverified frame. */
  alertedAt: instant.nullable(),
  position: position.nullable(),
  positionDetail: positionDetail.nullable(),
  /** The last one that the team was told of. */
  estimate: estimate.nullable(),
  /** As a person gave it, usually from the rescue centre. */
  reportedPosition: position.nullable(),
  /** For the position that `whereabouts` gives; null with no town within 50 km. */
  place: place.nullable(),
  /** The ground's altitude there; null with no elevation data. */
  groundMetres: z.number().nullable(),
  /** The last one that the team was told of, while there is no better position. */
  likelyArea: likelyArea.nullable(),
  firstHeardAt: instant,
  /** The first burst after the last 30 minutes of silence; else `firstHeardAt`. */
  activeSince: instant,
  lastHeardAt: instant,
  burstCount: z.int(),
  receptionCount: z.int(),
  heardBy: z.array(hearing),
  homing: homing.nullable(),
  frequencyHz: z.number().nullable(),
  series: z.object({
    periodSeconds: z.number().nullable(),
    missedBursts: z.int(),
    nextDueAt: instant.nullable(),
  }),
  flags: z.array(incidentFlag),
  acknowledgement: z.object({ at: instant, by: z.string() }).nullable(),
  closure: z.object({ at: instant, by: z.string(), outcome }).nullable(),
});
export type Incident = z.infer<typeof incident>;

/** When the beacon was last heard in any way. `lastHeardAt` leaves out a homing signal beside bursts. */
export function lastSignMs({
  lastHeardAt,
  homing,
}: Pick<Incident, 'lastHeardAt' | 'homing'>): number {
  return Math.max(Date.parse(lastHeardAt), Date.parse(homing?.lastHeardAt ?? lastHeardAt));
}

export const reception = z.object({
  id: uuid,
  stationId,
  letter: z.string(),
  /** After the hub's correction of a station without good time. */
  time: instant,
  timeSource,
  receivedAt: instant,
  late: z.boolean(),
  frame: z.string(),
  hexId: z.string().nullable(),
  classification: classification.nullable(),
  integrity,
  faint: z.boolean(),
  selfCheck: z.boolean(),
  relayed: z.boolean(),
  /** Set on a report of a homing signal, which is `faint` and has no frame. */
  homing: z.object({ channelHz: z.number(), durationSeconds: z.number(), sweep }).nullable(),
  frequencyHz: z.number().nullable(),
  cn0DbHz: z.number().nullable(),
  /** Set on a frame that the hub got by adding the soft bits of these receptions. */
  combinedFrom: z.array(uuid).nullable(),
});
export type Reception = z.infer<typeof reception>;

export const burst = z.object({
  time: instant,
  frame: z.string(),
  integrity,
  position: position.nullable(),
  /** Bursts that the rhythm called for between the one before and this one. */
  missedBefore: z.int(),
  receptions: z.array(reception),
});
export type Burst = z.infer<typeof burst>;

export const trackPoint = position.extend({
  time: instant,
  integrity,
  uncertaintyMetres: z.number(),
});
export type TrackPoint = z.infer<typeof trackPoint>;

/** What the tracking rules can report about an incident, and people can be told. */
export const INCIDENT_NEWS = [
  'opened',
  'confirmed',
  'position',
  'silent',
  'resumed',
  'cancelled',
  'estimate',
  'likely-area',
  'homing',
  'homing-stopped',
] as const;
export type IncidentNews = (typeof INCIDENT_NEWS)[number];

export const auditEntry = z.object({
  id: z.string(),
  at: instant,
  action: z.enum([
    ...INCIDENT_NEWS,
    'listed',
    'reclassified',
    'merged',
    'acknowledged',
    'note',
    'closed',
    'bearing-added',
    'bearing-removed',
    'reported',
    'lead-handed',
    'coming',
    'unavailable',
    'centre-informed',
  ]),
  /** Null when the hub itself acted. */
  by: z.string().nullable(),
  text: z.string().nullable(),
});
export type AuditEntry = z.infer<typeof auditEntry>;

export const incidentDetail = incident.extend({
  /** The latest ones, oldest first. `listBursts` pages through them all. */
  bursts: z.array(burst),
  track: z.array(trackPoint),
  audit: z.array(auditEntry),
  bearings: z.array(bearing),
  /** Null when there is no bearing. */
  fix: bearingFix.nullable(),
  /** Only when there is neither a position nor a fix. */
  roughArea: roughArea.nullable(),
});
export type IncidentDetail = z.infer<typeof incidentDetail>;

export const incidentFilter = z.object({
  classification: commaSeparated(classification).optional(),
  state: commaSeparated(incidentState).optional(),
  /** Any of these. An incident flagged `distant` is listed only when that flag is asked for. */
  flag: commaSeparated(
    incidentFlag.extract([
      'practice',
      'self-test-in-distress-rhythm',
      'unidentified',
      'homing-only',
      'distant',
    ]),
  ).optional(),
  stationId: stationId.optional(),
  /** Part of a hex ID or of a label. */
  search: text(100).optional(),
  from: instant.optional(),
  to: instant.optional(),
});
export type IncidentFilter = z.infer<typeof incidentFilter>;

export const EXPORT_MEDIA_TYPES = {
  csv: 'text/csv',
  geojson: 'application/geo+json',
  kml: 'application/vnd.google-earth.kml+xml',
  gpx: 'application/gpx+xml',
} as const;
const exportQuery = z.object({ format: z.enum(['csv', 'geojson', 'kml', 'gpx']) });
export type ExportFormat = z.infer<typeof exportQuery>['format'];

export const MOST_CLOSED_AT_ONCE = 500;
const closing = z.object({ outcome, text: text(4000).optional() });

/** What a person knows of a beacon, as from a rescue centre's call. A key left out is left as it was. */
export const handReport = z.object({
  name: text(200).optional(),
  /** Text that holds one hex ID or frame, such as a whole SIT 185. */
  beacon: text(20_000).optional(),
  position: position.optional(),
});
export type HandReport = z.infer<typeof handReport>;

export const incidentRoutes = {
  listIncidents: {
    method: 'GET',
    path: '/incidents',
    access: 'viewer',
    summary: 'Incidents, last heard first',
    query: incidentFilter.extend(paging.shape),
    response: pageOf(incident),
  },
  exportIncidents: {
    method: 'GET',
    path: '/exports/incidents',
    access: 'viewer',
    summary: 'The incidents that match, as a file',
    query: incidentFilter.extend(exportQuery.shape),
    produces: Object.values(EXPORT_MEDIA_TYPES),
  },
  getActivity: {
    method: 'GET',
    path: '/activity',
    access: 'viewer',
    summary: 'Incidents opened on each UTC day, by class',
    query: incidentFilter,
    response: listOf(z.object({ day: z.iso.date(), classification, count: z.int() })),
  },
  getIncident: {
    method: 'GET',
    path: '/incidents/:id',
    access: 'viewer',
    summary: 'One incident with its bursts, track, bearings and audit trail',
    params: byId,
    response: incidentDetail,
  },
  listBursts: {
    method: 'GET',
    path: '/incidents/:id/bursts',
    access: 'viewer',
    summary: "An incident's bursts, newest first",
    params: byId,
    query: paging,
    response: pageOf(burst),
  },
  exportIncident: {
    method: 'GET',
    path: '/incidents/:id/export',
    access: 'viewer',
    summary: "One incident's track, or its receptions in CSV",
    params: byId,
    query: exportQuery,
    produces: Object.values(EXPORT_MEDIA_TYPES),
  },
  acknowledgeIncident: {
    method: 'POST',
    path: '/incidents/:id/acknowledge',
    access: 'operator',
    summary: 'Take charge of an incident; the first to do so is kept',
    params: byId,
    response: incident,
  },
  addNote: {
    method: 'POST',
    path: '/incidents/:id/notes',
    access: 'operator',
    summary: 'Add a note to the audit trail',
    params: byId,
    body: queuedEntry.extend({ text: text(4000).min(1) }),
    response: auditEntry,
  },
  closeIncident: {
    method: 'POST',
    path: '/incidents/:id/close',
    access: 'operator',
    summary: 'Close an incident with its outcome',
    params: byId,
    body: closing,
    response: incident,
  },
  openIncident: {
    method: 'POST',
    path: '/incidents',
    access: 'operator',
    summary: 'Open an incident by hand; for a beacon that has an open one, gives that one',
    body: handReport.extend({
      /** A distress, unless the beacon is test-coded. */
      classification: z.enum(['distress', 'exercise']).optional(),
      /** Rings the channels. Otherwise whoever opens it has the lead, and nobody is woken yet. */
      alertTeam: z.boolean().default(false),
    }),
    response: incident,
  },
  amendIncident: {
    method: 'POST',
    path: '/incidents/:id/report',
    access: 'operator',
    summary: "Give a name, a position or a missing ID; it then joins that beacon's open incident",
    params: byId,
    body: handReport,
    response: incident,
  },
  handOverLead: {
    method: 'POST',
    path: '/incidents/:id/lead',
    access: 'operator',
    summary: 'Name who is in charge from now on',
    params: byId,
    body: z.object({ to: text(100).min(1) }),
    response: incident,
  },
  closeIncidents: {
    method: 'POST',
    path: '/incidents/close',
    access: 'operator',
    summary: 'Close several incidents; those unknown, merged or already closed are left out',
    body: closing.extend({ ids: z.array(uuid).min(1).max(MOST_CLOSED_AT_ONCE) }),
    response: z.object({ closedIds: z.array(uuid) }),
  },
  startPractice: {
    method: 'POST',
    path: '/practice-alerts',
    access: 'operator',
    summary: 'Ring the distress channels with an alert marked as practice',
    response: incident,
  },
  listReceptions: {
    method: 'GET',
    path: '/receptions',
    access: 'viewer',
    summary: 'Receptions, newest first',
    query: paging.extend({ stationId: stationId.optional(), incidentId: uuid.optional() }),
    response: pageOf(reception),
  },
} as const satisfies Record<string, Route>;
