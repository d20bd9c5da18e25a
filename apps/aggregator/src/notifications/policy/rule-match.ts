import type { Position } from '@veille406/beacon';
import type { ChannelRule, Incident } from '@veille406/contracts';
import { distanceMetres } from '@veille406/tracking';
import { hasTrustedPosition, kindOf } from './incident-kind.ts';

/** The stations whose place is known. */
export type Sites = ReadonlyMap<string, Position>;

/** Nobody says how good a reported position is, and an early one from satellites can be far off. */
const REPORTED_MARGIN_METRES = 50_000;

type Area = NonNullable<ChannelRule['area']>;

function reaches(area: Area, place: Position, marginMetres = 0): boolean {
  return distanceMetres(area, place) <= area.radiusKm * 1000 + marginMetres;
}

/** A station whose place is unknown might be inside, and a missed distress is the worse fault. */
function mayBeInside(area: Area, site: Position | undefined): boolean {
  return site === undefined || reaches(area, site);
}

function isListed({ stationIds }: ChannelRule, stationId: string): boolean {
  return stationIds.length === 0 || stationIds.includes(stationId);
}

export function wantsDistress({ classifications }: ChannelRule): boolean {
  return classifications.includes('distress');
}

/** An old position or hearer keeps the incident in the areas that it was in, and out of none. */
export function wantsIncident(rule: ChannelRule, incident: Incident, sites: Sites): boolean {
  const { area } = rule;
  const { position, positionDetail, estimate, reportedPosition, homing } = incident;
  const hearers = [...incident.heardBy, ...(homing?.heardBy ?? [])];
  const kind = kindOf(incident);
  if (kind === 'practice') return wantsDistress(rule);
  const isWanted =
    kind === 'unidentified'
      ? rule.unidentifiedBeacons
      : rule.classifications.some((wanted) => wanted === kind);
  // One that is opened by hand has no hearer for a list of stations to go by.
  const isHeardByListed = hearers.some(({ stationId }) => isListed(rule, stationId));
  if (!isWanted || (hearers.length > 0 && !isHeardByListed)) return false;
  if (!area) return true;
  const solutions = estimate ? [estimate.position, estimate.otherPosition] : [];
  if (solutions.some((one) => one && reaches(area, one, estimate?.uncertaintyMetres))) return true;
  if (reportedPosition && reaches(area, reportedPosition, REPORTED_MARGIN_METRES)) return true;
  if (position && reaches(area, position, positionDetail?.uncertaintyMetres)) return true;
  if (hasTrustedPosition(incident)) return false;
  // Where a dish stands says nothing of where the beacon is.
  const nearby = hearers.filter((hearing) => !('relayed' in hearing && hearing.relayed));
  if (nearby.length === 0) return !reportedPosition;
  return nearby.some(({ stationId }) => mayBeInside(area, sites.get(stationId)));
}

/** Whether a beacon with no position, heard by this station alone, passes the rule's area and list. */
export function coversStation(rule: ChannelRule, stationId: string, sites: Sites): boolean {
  return isListed(rule, stationId) && (!rule.area || mayBeInside(rule.area, sites.get(stationId)));
}

export function wantsStation(rule: ChannelRule, stationId: string, sites: Sites): boolean {
  return rule.stationWarnings && coversStation(rule, stationId, sites);
}
