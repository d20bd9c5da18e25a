import type { Incident } from '@veille406/contracts';
import { useState } from 'react';
import { byUrgency, isLiveDistress } from '../../shared/incident/standing.ts';

/** A new alarm, or the end of a distress, earns a new place. Being taken or confirmed does not. */
function keyOf(incident: Incident): string {
  return `${incident.id} ${incident.alertedAt} ${isLiveDistress(incident)}`;
}

/** Keeps the order of those in `earlierKeys`, and puts each other before the first less urgent. */
export function inSteadyOrder(incidents: Incident[], earlierKeys: string[]): Incident[] {
  const places = new Map(earlierKeys.map((key, place) => [key, place]));
  const placeOf = (incident: Incident): number => places.get(keyOf(incident)) ?? -1;
  const ordered = incidents
    .filter((one) => placeOf(one) >= 0)
    .sort((one, other) => placeOf(one) - placeOf(other));
  for (const fresh of incidents.filter((one) => placeOf(one) < 0).sort(byUrgency)) {
    const before = ordered.findIndex((one) => byUrgency(fresh, one) < 0);
    ordered.splice(before < 0 ? ordered.length : before, 0, fresh);
  }
  return ordered;
}

export function keysOf(incidents: Incident[]): string[] {
  return incidents.map(keyOf);
}

/** Most urgent first when the page opens. After that, no card moves past another under a thumb. */
export function useSteadyOrder(incidents: Incident[]): Incident[] {
  const [keys, setKeys] = useState<string[]>([]);
  const ordered = inSteadyOrder(incidents, keys);
  if (keysOf(ordered).join() !== keys.join()) setKeys(keysOf(ordered));
  return ordered;
}
