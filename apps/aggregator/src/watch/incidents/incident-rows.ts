import type { Classification, FrameKind, Integrity } from '@veille406/beacon';
import type { Downgrade, HomingReport, Outcome, Reception } from '@veille406/contracts';
import { isAfar, stateOf } from '@veille406/tracking';
import type { Evidence, FiledReception, TrackedIncident } from '@veille406/tracking';
import type { Incident, Reception as StoredReception } from '../../generated/prisma/client.ts';
import { dateOf } from '../../platform/database/bulk-sql.ts';

const EVIDENCE_FORMAT = 2;

/** Format 1 knew neither breaks, nor doubt on the sync word, nor relays. */
function currentEvidence(stored: Evidence): Evidence {
  if (stored.breaks) return stored;
  const lastCallMs = stored.lastActiveMs === null ? null : stored.lastHeardMs;
  const heardBy = stored.heardBy.map((one) => ({ ...one, lastDirectMs: one.lastHeardMs }));
  return {
    ...stored,
    heardBy,
    breaks: [],
    lastCallMs,
    lastSureSyncMs: lastCallMs,
    lastDirectMs: stored.lastHeardMs,
    distant: false,
  };
}

export type ReceptionRow = Omit<StoredReception, 'reading' | 'homing'> & {
  reading: unknown;
  homing: unknown;
};
export type IncidentRow = Omit<
  Incident,
  'evidence' | 'told' | 'report' | 'estimate' | 'likelyArea' | 'homing'
> & {
  homing: unknown;
  likelyArea: unknown;
  report: unknown;
  estimate: unknown;
  evidence: unknown;
  told: unknown;
};

export function toIncidentRow(incident: TrackedIncident, now: Date): IncidentRow {
  const { id, evidence, told, late, silence, hasResumed, acknowledgement, closure } = incident;
  return {
    id,
    format: EVIDENCE_FORMAT,
    evidence,
    told,
    alertedAt: dateOf(incident.alertedMs),
    late,
    silent: silence !== null,
    unwitnessed: silence === 'stations',
    suspect: incident.isSuspect,
    practice: incident.isPractice,
    report: incident.report,
    estimate: incident.estimate,
    likelyArea: incident.likelyArea,
    homing: incident.homing,
    silentAt: dateOf(incident.silentAtMs),
    hasResumed,
    acknowledgedAt: dateOf(acknowledgement?.atMs),
    acknowledgedBy: acknowledgement?.by ?? null,
    closedAt: dateOf(closure?.atMs),
    closedBy: closure?.by ?? null,
    outcome: closure?.outcome ?? null,
    mergedInto: null,
    updatedAt: now,
    hexId: evidence.hexId,
    classification: evidence.verdict.classification,
    state: stateOf(incident),
    firstHeardAt: new Date(evidence.firstHeardMs),
    lastHeardAt: new Date(evidence.lastHeardMs),
    stationIds: evidence.heardBy.map(({ stationId }) => stationId),
    distant: isAfar(incident),
    homingHeardAt: dateOf(incident.homing?.lastHeardMs),
    homingLapsesAt: closure ? null : dateOf(incident.homing?.lapsesAtMs),
  };
}

/** The columns that `toTrackedIncident` reads, of `incidents i`, for a raw query. */
export const INCIDENT_COLUMNS = `
  i.id, i.evidence, i.told, i.alerted_at AS "alertedAt", i.late, i.silent,
  i.unwitnessed, i.suspect, i.practice, i.report, i.estimate, i.likely_area AS "likelyArea",
  i.homing, i.silent_at AS "silentAt", i.has_resumed AS "hasResumed",
  i.acknowledged_at AS "acknowledgedAt", i.acknowledged_by AS "acknowledgedBy",
  i.closed_at AS "closedAt", i.closed_by AS "closedBy", i.outcome`;

export function toTrackedIncident(row: IncidentRow): TrackedIncident {
  const { id, late, silent, hasResumed, acknowledgedAt, closedAt } = row;
  return {
    id,
    evidence: currentEvidence(row.evidence as Evidence),
    told: row.told as TrackedIncident['told'],
    alertedMs: row.alertedAt?.getTime() ?? null,
    late,
    silence: silent ? (row.unwitnessed ? 'stations' : 'beacon') : null,
    isSuspect: row.suspect,
    isPractice: row.practice,
    report: row.report as TrackedIncident['report'],
    estimate: row.estimate as TrackedIncident['estimate'],
    likelyArea: row.likelyArea as TrackedIncident['likelyArea'],
    homing: row.homing as TrackedIncident['homing'],
    silentAtMs: row.silentAt?.getTime() ?? null,
    hasResumed,
    acknowledgement: acknowledgedAt && {
      atMs: acknowledgedAt.getTime(),
      by: row.acknowledgedBy ?? '',
    },
    closure: closedAt && {
      atMs: closedAt.getTime(),
      by: row.closedBy ?? '',
      outcome: row.outcome as Outcome,
    },
  };
}

export function toFiledReception(row: ReceptionRow): FiledReception {
  const { id, stationId, letter, late, faint, frequencyHz, cn0DbHz, exerciseId, incidentId } = row;
  return {
    isTestCoded: false,
    syncInDoubt: false,
    distant: false,
    ...(row.reading as Pick<FiledReception, 'countryCode' | 'cancels' | 'schedule' | 'position'>),
    frame: row.frame,
    kind: row.kind as FrameKind,
    hexId: row.hexId,
    classification: row.classification as Classification,
    integrity: row.integrity as Integrity,
    id,
    stationId,
    letter,
    timeMs: row.time.getTime(),
    late,
    faint,
    combined: row.combinedFrom.length > 0,
    relayed: row.relayed,
    homing: row.homing as HomingReport | null,
    frequencyHz,
    cn0DbHz,
    downgrade: row.downgrade as Downgrade | null,
    exerciseId,
    incidentId,
  };
}

/** Lists leave these out: every column read costs time. */
export const UNSHOWN = {
  statedTime: true,
  rawFrame: true,
  kind: true,
  reading: true,
  downgrade: true,
  exerciseId: true,
  selfTestCode: true,
  source: true,
  softBits: true,
  incidentId: true,
} as const;
export type ShownReception = Omit<ReceptionRow, keyof typeof UNSHOWN>;

export function viewReception(row: ShownReception): Reception {
  const { id, stationId, letter, late, frame, faint, selfCheck, frequencyHz, cn0DbHz } = row;
  const homing = row.homing as HomingReport | null;
  return {
    id,
    stationId,
    letter,
    time: row.time.toISOString(),
    timeSource: row.timeSource as Reception['timeSource'],
    receivedAt: row.receivedAt.toISOString(),
    late,
    frame,
    hexId: faint ? null : row.hexId,
    classification: faint ? null : (row.classification as Classification),
    integrity: row.integrity as Integrity,
    faint,
    selfCheck,
    relayed: row.relayed,
    homing: homing && {
      channelHz: homing.channelHz,
      durationSeconds: homing.durationSeconds,
      sweep: homing.sweep,
    },
    frequencyHz,
    cn0DbHz,
    combinedFrom: row.combinedFrom.length > 0 ? row.combinedFrom : null,
  };
}
