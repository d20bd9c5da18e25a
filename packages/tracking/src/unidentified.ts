// A beacon that cannot be read is still a beacon: it has an incident until a frame names it.
import { HEARD_ANEW_AFTER_MS } from './activations.ts';
import { SAME_CARRIER_HZ } from './carrier.ts';
import { isUnidentified, laneOf } from './evidence.ts';
import { changeOf, file, timesOf, type Draft } from './filing.ts';
import { hear, review, startIncident, tell, type IncidentEvent } from './incident.ts';
import { isSameChannel, mayBeOneTransmission } from './membership.ts';
import { isTrusted, NO_FRAME, SAME_BURST_MS } from './reception.ts';
import type { FiledReception, Original, TrackingStore } from './store.ts';
import {
  findUnreadSeries,
  followsInRhythm,
  isInDistressBand,
  isSameCarrier,
  UNREAD_SPAN_MS,
} from './unread-series.ts';

/** Among all that a satellite relays, some burst is always on the channel and in rhythm. */
function isOnTheGround(reception: FiledReception): boolean {
  return isInDistressBand(reception) && !reception.relayed;
}

async function openUnidentified(store: TrackingStore, timesMs: number[]): Promise<Draft[]> {
  const span = { hexId: NO_FRAME.hexId, fromMs: Math.min(...timesMs), toMs: Math.max(...timesMs) };
  return (await store.loadSlices([span]))
    .filter(({ incident }) => !incident.closure && isUnidentified(incident.evidence))
    .map(({ incident, bursts }) => ({ incident, loadedBursts: bursts, bursts: [...bursts] }));
}

/** On the incident's channel, and with one of its bursts or in rhythm with one. */
function continues({ incident, bursts }: Draft, reception: FiledReception): boolean {
  if (!isSameChannel({ frequencyHz: incident.evidence.frequency?.hertz ?? null }, reception))
    return false;
  return bursts.some(({ firstMs }) => {
    const gapMs = Math.abs(reception.timeMs - firstMs);
    return gapMs <= SAME_BURST_MS || followsInRhythm(gapMs);
  });
}

/** Those of `around` that no known beacon accounts for. */
function unexplained(around: FiledReception[]): FiledReception[] {
  const trusted = around.filter(isTrusted);
  const isRepeated = ({ incidentId, faint, timeMs }: FiledReception): boolean =>
    !faint &&
    around.some(
      (other) => other.incidentId === incidentId && Math.abs(other.timeMs - timeMs) > SAME_BURST_MS,
    );
  const named = around.filter((other) =>
    isTrusted(other) ? laneOf(other.classification) !== 'self-test' : isRepeated(other),
  );
  return around.filter(
    (unread) =>
      !named.includes(unread) &&
      !trusted.some((read) => mayBeOneTransmission(unread, read)) &&
      // A known beacon that has faded is not a second one.
      !named.some(
        (read) =>
          isSameCarrier(unread, read, SAME_CARRIER_HZ) &&
          followsInRhythm(Math.abs(unread.timeMs - read.timeMs)),
      ),
  );
}

/** Takes stored doubtful receptions that joined no trusted burst. */
export async function hearUnread(
  store: TrackingStore,
  receptions: FiledReception[],
  nowMs: number,
): Promise<void> {
  const fresh = receptions.filter((one) => one.kind === NO_FRAME.kind && isOnTheGround(one));
  if (fresh.length === 0) return;
  const drafts = await openUnidentified(store, timesOf(fresh));
  const pool = unexplained(await store.findAround(fresh, UNREAD_SPAN_MS));
  const counted = new Map<string, FiledReception>();
  const events: IncidentEvent[] = [];
  const changed = new Set<Draft>();

  function count(draft: Draft, reception: FiledReception): IncidentEvent[] {
    const step = hear(
      draft.incident,
      draft.bursts,
      {
        ...reception,
        ...NO_FRAME,
        faint: false,
        syncInDoubt: false,
        downgrade: null,
        exerciseId: null,
      },
      nowMs,
    );
    draft.incident = step.incident;
    counted.set(reception.id, { ...reception, incidentId: draft.incident.id });
    changed.add(draft);
    return step.events;
  }

  for (const anchor of pool.filter(({ id }) => fresh.some((one) => one.id === id))) {
    if (counted.has(anchor.id)) continue;
    const known = drafts.find((draft) => continues(draft, anchor));
    if (known) {
      events.push(...count(known, anchor));
      continue;
    }
    const free = pool.filter(
      ({ id, faint, incidentId }) => !counted.has(id) && !(faint && incidentId),
    );
    const series = findUnreadSeries(anchor, free);
    if (!series) continue;
    const members = free.filter((one) =>
      series.some((burst) => isSameChannel(one, burst) && mayBeOneTransmission(one, burst)),
    );
    const resumed = drafts.find(
      ({ incident: { evidence } }) =>
        isSameChannel({ frequencyHz: evidence.frequency?.hertz ?? null }, anchor) &&
        Math.abs(anchor.timeMs - evidence.lastHeardMs) <= HEARD_ANEW_AFTER_MS,
    );
    if (resumed) {
      for (const member of members) events.push(...count(resumed, member));
      continue;
    }
    const first = { ...series[0], ...NO_FRAME, downgrade: null, exerciseId: null };
    const draft: Draft = {
      incident: startIncident(store.newId(), first),
      loadedBursts: [],
      bursts: [],
    };
    drafts.push(draft);
    // The first bursts were no news when they came, so they do not make this alert late.
    for (const member of members) count(draft, member);
    const opening = tell({ ...draft.incident, late: series.every(({ late }) => late) }, ['opened']);
    draft.incident = opening.incident;
    events.push(...opening.events);
  }
  if (changed.size === 0) return;
  for (const draft of changed) {
    const step = review(draft.incident, nowMs);
    draft.incident = step.incident;
    events.push(...step.events);
  }
  await store.saveIncidents(Array.from(changed, changeOf));
  // An unverified frame keeps its own incident too, which alerts if the same bits come again.
  await store.moveReceptions([...counted.values()].filter(({ faint }) => faint));
  await store.announce(events);
}

/** Merges an unidentified incident into that of `heir`, the frame that has named its beacon. */
export async function identify(
  store: TrackingStore,
  id: string,
  heir: Original,
  nowMs: number,
): Promise<void> {
  const { incident, receptions } = await store.loadWhole(id);
  if (!isUnidentified(incident.evidence) || !heir.incidentId) return;
  const entries = receptions.map((reception) => ({ reception, original: heir }));
  await store.moveReceptions(await file(store, entries, nowMs));
  await store.dissolve(incident, heir.incidentId);
}

/** Looks whether these stored, trusted receptions carry on the series of an unidentified beacon. */
export async function identifyByCarrier(
  store: TrackingStore,
  trusted: FiledReception[],
  nowMs: number,
): Promise<void> {
  // A self-test that falls in rhythm by chance must not end the watch on another beacon.
  const read = trusted.filter((one) => isOnTheGround(one) && one.classification !== 'self-test');
  if (read.length === 0) return;
  for (const draft of await openUnidentified(store, timesOf(read))) {
    const heir = read.find((reception) => continues(draft, reception));
    if (heir) await identify(store, draft.incident.id, heir, nowMs);
  }
}
