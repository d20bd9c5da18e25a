import type { TrackedBurst } from './bursts.ts';
import { hear, review, startIncident } from './incident.ts';
import type { IncidentEvent, TrackedIncident } from './incident.ts';
import { findIncident } from './membership.ts';
import { isTrusted, SAME_BURST_MS, type TrackedReception } from './reception.ts';
import { NEIGHBOUR_BURSTS } from './series.ts';
import type { BeaconSpan, FiledReception, IncidentChange } from './store.ts';
import type { Original, TrackingStore } from './store.ts';

/** A slice must still hold enough neighbours after some of its bursts have become one. */
export const SLICE_MARGIN_BURSTS = 2 * NEIGHBOUR_BURSTS;

/** A reception, and the trusted one whose incident it joins instead of finding its own. */
export interface Entry {
  reception: TrackedReception;
  original?: Original;
}

export interface Draft {
  incident: TrackedIncident;
  loadedBursts: TrackedBurst[];
  bursts: TrackedBurst[];
}

export function timesOf(receptions: TrackedReception[]): number[] {
  return receptions.map(({ timeMs }) => timeMs);
}

function spansOf(entries: Entry[]): BeaconSpan[] {
  const spans = new Map<string, BeaconSpan>();
  for (const { reception, original } of entries) {
    if (reception.faint && !original) continue;
    const { hexId } = original ?? reception;
    const { timeMs } = reception;
    const { fromMs, toMs } = spans.get(hexId) ?? { fromMs: timeMs, toMs: timeMs };
    spans.set(hexId, { hexId, fromMs: Math.min(fromMs, timeMs), toMs: Math.max(toMs, timeMs) });
  }
  return [...spans.values()];
}

export function changeOf({ incident, loadedBursts, bursts }: Draft): IncidentChange {
  const [before, after] = [new Set(loadedBursts), new Set(bursts)];
  return {
    incident,
    removedBursts: loadedBursts.filter((burst) => !after.has(burst)),
    addedBursts: bursts.filter((burst) => !before.has(burst)),
  };
}

/** Another station has read this very burst as a self-test. */
function isDisputed(
  { hexId, timeMs, classification }: TrackedReception,
  drafts: Iterable<Draft>,
): boolean {
  if (classification !== 'distress') return false;
  return Array.from(drafts).some(
    ({ incident: { evidence }, bursts }) =>
      evidence.hexId === hexId &&
      evidence.verdict.classification === 'self-test' &&
      bursts.some(
        ({ firstMs, best }) =>
          best && isTrusted(best) && Math.abs(firstMs - timeMs) <= SAME_BURST_MS,
      ),
  );
}

/** Gives each reception to its incident, saves the incidents and announces their news. */
export async function file(
  store: TrackingStore,
  entries: Entry[],
  nowMs: number,
): Promise<FiledReception[]> {
  const spans = spansOf(entries);
  const drafts = new Map<string, Draft>();
  for (const { incident, bursts } of spans.length > 0 ? await store.loadSlices(spans) : [])
    drafts.set(incident.id, { incident, loadedBursts: bursts, bursts: [...bursts] });

  function draftFor({ reception, original }: Entry): Draft | undefined {
    if (original) return drafts.get(original.incidentId ?? '');
    if (reception.faint) return undefined;
    const known = Array.from(drafts.values(), ({ incident }) => incident);
    const incident = findIncident(known, reception) ?? startIncident(store.newId(), reception);
    if (!drafts.has(incident.id))
      drafts.set(incident.id, { incident, loadedBursts: [], bursts: [] });
    return drafts.get(incident.id);
  }

  const filed: FiledReception[] = [];
  const events: IncidentEvent[] = [];
  const changed = new Set<Draft>();
  for (const entry of entries.toSorted((a, b) => a.reception.timeMs - b.reception.timeMs)) {
    const draft = draftFor(entry);
    filed.push({ ...entry.reception, incidentId: draft?.incident.id ?? null });
    if (!draft) continue;
    const syncInDoubt = entry.reception.syncInDoubt || isDisputed(entry.reception, drafts.values());
    const step = hear(draft.incident, draft.bursts, { ...entry.reception, syncInDoubt }, nowMs);
    draft.incident = step.incident;
    events.push(...step.events);
    changed.add(draft);
  }
  for (const draft of changed) {
    const step = review(draft.incident, nowMs);
    draft.incident = step.incident;
    events.push(...step.events);
  }
  if (changed.size > 0) await store.saveIncidents(Array.from(changed, changeOf));
  if (events.length > 0) await store.announce(events);
  return filed;
}
