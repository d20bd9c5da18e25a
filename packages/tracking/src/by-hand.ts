// Most searches start with a call from the rescue centre, before any station has heard the beacon.
import type { Position } from '@veille406/beacon';
import { whereabouts } from '@veille406/contracts';
import { distanceMetres } from '@veille406/locating';
import { startUnheard, tell, type Step, type TrackedIncident } from './incident.ts';
import { NO_FRAME, type FrameReading } from './reception.ts';
import { viewIncident } from './view.ts';

/** Each is left out when the person did not give it. */
export interface Reported {
  name?: string;
  /** Of a pasted hex ID or frame. */
  reading?: FrameReading;
  position?: Position;
}

/** A pasted frame's position is second-hand too, so it is shown as reported. */
export function withReport(
  incident: TrackedIncident,
  { name, reading, position }: Reported,
  nowMs: number,
): TrackedIncident {
  const before = incident.report ?? { isOpenedByHand: false, name: null, position: null };
  const given = position ?? reading?.position;
  const report = {
    ...before,
    name: name === undefined ? before.name : name || null,
    position: given
      ? { latitude: given.latitude, longitude: given.longitude, timeMs: nowMs }
      : before.position,
  };
  return { ...incident, report };
}

/** Gives an incident that has no burst this identity, in the class that it has. */
export function withIdentity(incident: TrackedIncident, reading: FrameReading): TrackedIncident {
  const { evidence } = startUnheard(incident.id, reading, incident.evidence.firstHeardMs);
  const { hexId, kind, countryCode, schedule, best } = evidence;
  return {
    ...incident,
    evidence: { ...incident.evidence, hexId, kind, countryCode, schedule, best },
  };
}

export function openByHand(
  id: string,
  reported: Reported,
  {
    classification,
    alertTeam,
    by,
  }: { classification: 'distress' | 'exercise'; alertTeam: boolean; by: string },
  nowMs: number,
): Step {
  const blank = startUnheard(id, { ...(reported.reading ?? NO_FRAME), classification }, nowMs);
  const incident = withReport(
    { ...blank, report: { isOpenedByHand: true, name: null, position: null } },
    reported,
    nowMs,
  );
  if (alertTeam) return tell({ ...incident, alertedMs: nowMs }, ['opened']);
  return { incident: { ...incident, acknowledgement: { atMs: nowMs, by } }, events: [] };
}

/** Those who were alerted learn of a reported position that is now the best known. */
export function tellOfReport(before: TrackedIncident, amended: TrackedIncident): Step {
  const [was, is] = [before, amended].map((one) => whereabouts(viewIncident(one, null)));
  const isNew =
    is?.source === 'reported' && (!was || distanceMetres(was.position, is.position) > 0);
  return tell(amended, isNew && amended.alertedMs !== null ? ['position'] : []);
}
