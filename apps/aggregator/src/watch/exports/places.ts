import type { Position } from '@veille406/beacon';
import { describeEstimateSource, estimateFrom } from '@veille406/contracts';
import type { Incident, IncidentDetail, TrackPoint } from '@veille406/contracts';

/** What the three map formats have in common: a named point, and perhaps the way to it. */
export interface Place {
  name: string;
  position: Position | null;
  time: string;
  facts: Record<string, string | number | null>;
  track: TrackPoint[];
}

/** The columns of a CSV export, and the properties in the other formats. */
export const INCIDENT_FACTS: Record<
  string,
  (incident: Incident) => string | number | null | undefined
> = {
  id: ({ id }) => id,
  hexId: ({ hexId }) => hexId,
  label: ({ label }) => label,
  countryCode: ({ countryCode }) => countryCode,
  classification: ({ classification }) => classification,
  state: ({ state }) => state,
  integrity: ({ integrity }) => integrity,
  latitude: ({ position }) => position?.latitude,
  longitude: ({ position }) => position?.longitude,
  positionIntegrity: ({ positionDetail }) => positionDetail?.integrity,
  positionUncertaintyMetres: ({ positionDetail }) => positionDetail?.uncertaintyMetres,
  firstHeardAt: ({ firstHeardAt }) => firstHeardAt,
  lastHeardAt: ({ lastHeardAt }) => lastHeardAt,
  burstCount: ({ burstCount }) => burstCount,
  receptionCount: ({ receptionCount }) => receptionCount,
  heardBy: ({ heardBy }) => heardBy.map(({ letter }) => letter).join(' '),
  acknowledgedBy: ({ acknowledgement }) => acknowledgement?.by,
  outcome: ({ closure }) => closure?.outcome,
  positionIsOld: ({ positionDetail }) => positionDetail && String(positionDetail.old),
  flags: ({ flags }) => flags.join(' '),
};

export function nameOf({ hexId, homing }: Incident): string {
  return hexId || (homing ? 'homing' : 'unidentified');
}

export function beaconPlace(incident: Incident, track: TrackPoint[] = []): Place {
  const { label, position, positionDetail } = incident;
  const doubt = positionDetail?.integrity === 'unverified' && '(unverified position)';
  return {
    name: [nameOf(incident), label, doubt, positionDetail?.old && '(old position)']
      .filter(Boolean)
      .join(' '),
    position,
    time: positionDetail?.time ?? incident.lastHeardAt,
    facts: Object.fromEntries(
      Object.entries(INCIDENT_FACTS).map(([name, read]) => [name, read(incident) ?? null]),
    ),
    track,
  };
}

/** An estimate or a reported position is named apart, so that no GPS unit shows it as the beacon's own word. */
export function placesOf(incident: IncidentDetail): Place[] {
  const trusted = incident.track.filter(({ integrity }) => integrity !== 'unverified');
  const { fix, hexId, lastHeardAt, bearings } = incident;
  const beacon = beaconPlace(incident, trusted);
  const reported = incident.reportedPosition && {
    name: `${nameOf(incident)} (reported position)`,
    position: incident.reportedPosition,
    time: lastHeardAt,
    facts: { hexId, source: 'reported' },
    track: [],
  };
  const given = reported ? [beacon, reported] : [beacon];
  if (fix?.status !== 'fix') return given;
  const time = fix.arrivalTimes?.lastBurstAt ?? bearings.at(-1)?.time ?? lastHeardAt;
  const { source } = estimateFrom(fix);
  const solutions = [
    { kind: 'estimate', position: fix.position, ellipse: fix.ellipse },
    { kind: 'other estimate', position: fix.otherPosition, ellipse: fix.otherEllipse },
  ];
  const estimates = solutions.flatMap(({ kind, position, ellipse }) => {
    const name = `${nameOf(incident)} (${kind} ${describeEstimateSource(source, 'en')})`;
    return position
      ? { name, position, time, facts: { hexId, source, ...ellipse }, track: [] }
      : [];
  });
  return [...given, ...estimates];
}
