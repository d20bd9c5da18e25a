// Files each report of a homing signal: with the 406 MHz incident that it belongs to, or on its own.
import { HEARD_ANEW_AFTER_MS } from './activations.ts';
import { isCancelled } from './evidence.ts';
import { timesOf } from './filing.ts';
import { hearHomingOf } from './homing-news.ts';
import { tieTo } from './homing-owner.ts';
import { isOfSameBeacon, isSameHearing, signalOf, type HomingReception } from './homing-signals.ts';
import { isHomingOnly, startIncident, type IncidentEvent } from './incident.ts';
import type { TrackedIncident } from './incident.ts';
import type { FiledReception, IncidentSlice, TrackingStore } from './store.ts';

/** A beacon that has cancelled its alert switches its homing signal off too. */
const AFTER_CANCELLATION_MS = 60_000;

/** An incident that is over tells nobody, so it takes only what was heard before its end. */
function isOpenTo(incident: TrackedIncident, { timeMs, homing }: HomingReception): boolean {
  const { evidence, closure, alertedMs } = incident;
  const lastHeardMs = Math.max(evidence.lastHeardMs, incident.homing?.lastHeardMs ?? 0);
  const startMs = timeMs - homing.durationSeconds * 1000;
  if (startMs - lastHeardMs > HEARD_ANEW_AFTER_MS) return false;
  if (evidence.firstHeardMs - timeMs > HEARD_ANEW_AFTER_MS) return false;
  if (closure && (timeMs > closure.atMs || alertedMs === null)) return false;
  const cancelledMs = isCancelled(evidence) ? evidence.lastCancellationMs : null;
  return cancelledMs === null || timeMs <= cancelledMs + AFTER_CANCELLATION_MS;
}

interface Place {
  /** Undefined when the signal opens an incident. */
  slice?: IncidentSlice;
  /** Set when it is tied to that incident's bursts. */
  joinedBy?: ReturnType<typeof tieTo>;
  /** The incident that it had of its own until now. */
  ghost?: IncidentSlice;
}

function placeOf(slices: IncidentSlice[], heard: HomingReception): Place {
  const signal = signalOf(heard);
  const open = slices.filter(({ incident }) => isOpenTo(incident, heard));
  const holders = open.filter(({ incident }) =>
    incident.homing?.signals.some((known) => isSameHearing(known, signal)),
  );
  const ties = open.map((slice) => ({ slice, joinedBy: tieTo(slice, heard) }));
  const byPauses = ties.find(({ joinedBy }) => joinedBy === 'pauses');
  // A signal stays with its beacon, unless its pauses now show it to be another's.
  const kept = ties.find(({ slice }) => holders.includes(slice) && !isHomingOnly(slice.incident));
  const tie = byPauses ?? (kept?.joinedBy ? kept : ties.find(({ joinedBy }) => joinedBy));

  const own = [...holders, ...open].find(
    ({ incident }) =>
      incident.homing && isHomingOnly(incident) && isOfSameBeacon(incident.homing, signal),
  );
  if (!tie) return { slice: own };
  return { ...tie, ghost: own?.incident.closure || tie.slice.incident.closure ? undefined : own };
}

function startHoming(id: string, first: HomingReception): IncidentSlice {
  const test = { classification: 'self-test', downgrade: null, exerciseId: null } as const;
  return { incident: startIncident(id, { ...first, ...test }), bursts: [] };
}

export async function hearHoming(
  store: TrackingStore,
  receptions: HomingReception[],
  nowMs: number,
): Promise<void> {
  if (receptions.length === 0) return;
  const slices = await store.loadHeardBetween(
    Math.min(...receptions.map((heard) => signalOf(heard).startMs)) - HEARD_ANEW_AFTER_MS,
    Math.max(...timesOf(receptions)) + HEARD_ANEW_AFTER_MS,
  );
  const changed = new Set<IncidentSlice>();
  const merges: { ghost: TrackedIncident; intoId: string }[] = [];
  const filed: FiledReception[] = [];
  const events: IncidentEvent[] = [];

  for (const heard of receptions.toSorted((a, b) => a.timeMs - b.timeMs)) {
    const { slice = startHoming(store.newId(), heard), joinedBy, ghost } = placeOf(slices, heard);
    if (!slices.includes(slice)) slices.push(slice);
    const inherited = ghost?.incident.homing?.signals ?? [];
    const report = slice.incident.report ?? ghost?.incident.report ?? null;
    const step = hearHomingOf({ ...slice.incident, report }, heard, { inherited, joinedBy }, nowMs);
    slice.incident = step.incident;
    events.push(...step.events);
    changed.add(slice);
    filed.push({ ...heard, incidentId: slice.incident.id });
    if (!ghost) continue;
    slices.splice(slices.indexOf(ghost), 1);
    merges.push({ ghost: ghost.incident, intoId: slice.incident.id });
  }

  await store.saveIncidents(
    Array.from(changed, ({ incident }) => ({ incident, removedBursts: [], addedBursts: [] })),
  );
  await store.addReceptions(filed);
  for (const { ghost, intoId } of merges) await store.dissolve(ghost, intoId);
  const isLeft = ({ incident }: IncidentEvent): boolean =>
    !merges.some(({ ghost }) => ghost.id === incident.id);
  await store.announce(events.filter(isLeft));
}
