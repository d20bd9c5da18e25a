import type { HubProcess } from '@veille406/testing';

/** These move on with the clock, whatever the release. */
const PERISHABLE = new Set([
  'state',
  'silenceCause',
  'hearsNow',
  'health',
  'faults',
  'nextDueAt',
  'lastUsedAt',
  'nextCursor',
]);
const LISTS = [
  'incidents',
  'incidents?flag=distant',
  'receptions',
  'stations',
  'exercises',
  'known-beacons',
  'channels',
  'users',
];

export const STATION_ID = 'summit';

/** What a hub holds, as its API shows it. */
export async function storedContent(hub: HubProcess): Promise<object> {
  const content: Record<string, unknown> = {};
  for (const list of LISTS) content[list] = await hub.api(`/${list}`);
  const { items } = await hub.api<{ items: { id: string }[] }>('/incidents?state=closed');
  for (const { id } of items) {
    content[id] = [
      await hub.api(`/incidents/${id}`),
      await hub.api(`/deliveries?incidentId=${id}`),
    ];
  }
  return JSON.parse(
    JSON.stringify(content, (key, value: unknown) => (PERISHABLE.has(key) ? undefined : value)),
  ) as object;
}
