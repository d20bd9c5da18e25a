import { isUnidentified, recountEvidence } from './evidence.ts';
import { changeOf, file, timesOf, type Entry } from './filing.ts';
import type { HomingReception } from './homing-signals.ts';
import { hearHoming } from './homing.ts';
import { findOriginal, mayBeOneTransmission } from './membership.ts';
import { isTrusted, type TrackedReception } from './reception.ts';
import { claimsDistress, distressBehind } from './self-tests.ts';
import type { FiledReception, Original, TrackingStore } from './store.ts';
import { hearUnread, identify, identifyByCarrier } from './unidentified.ts';

async function recount(
  store: TrackingStore,
  id: string,
  heir: Original,
  nowMs: number,
): Promise<void> {
  const { incident, bursts, receptions } = await store.loadWhole(id);
  if (isUnidentified(incident.evidence)) return identify(store, id, heir, nowMs);
  const left = recountEvidence(incident.evidence, receptions);
  if (!left) return store.dissolve(incident, heir.incidentId ?? '');
  const recounted = { ...incident, evidence: left.evidence };
  await store.saveIncidents([
    changeOf({ incident: recounted, loadedBursts: bursts, bursts: left.bursts }),
  ]);
}

/** Moves stored doubtful receptions to the trusted burst that they are now seen to be part of. */
async function refile(
  store: TrackingStore,
  doubtful: FiledReception[],
  nowMs: number,
  fallback?: Original,
): Promise<void> {
  if (doubtful.length === 0) return;
  const trusted = await store.findTrusted(timesOf(doubtful));
  const heirs = new Map<string, Original>();
  const entries: Entry[] = [];
  for (const reception of doubtful) {
    const original = findOriginal(reception, trusted) ?? fallback;
    if (!original?.incidentId || original.incidentId === reception.incidentId) continue;
    entries.push({ reception, original });
    if (reception.incidentId) heirs.set(reception.incidentId, original);
  }
  if (entries.length === 0) return;
  await store.moveReceptions(await file(store, entries, nowMs));
  for (const [id, heir] of heirs) await recount(store, id, heir, nowMs);
}

/** Files as a distress each trusted self-test that another station heard with the distress sync word. */
async function hearDissent(
  store: TrackingStore,
  doubtful: FiledReception[],
  trusted: Original[],
  nowMs: number,
): Promise<void> {
  for (const dissenter of doubtful.filter(claimsDistress)) {
    if (!trusted.some((one) => mayBeOneTransmission(dissenter, one) && distressBehind(one)))
      continue;
    // Read anew: a distress of the same burst, heard or derived, is the better original.
    const known = await store.findTrusted([dissenter.timeMs]);
    const original = findOriginal(dissenter, known);
    const distress = original && distressBehind(original);
    if (!distress || known.some(({ frame }) => frame === distress.frame)) continue;
    await addTrusted(store, [await store.derive(distress, dissenter)], nowMs);
  }
}

async function addTrusted(
  store: TrackingStore,
  receptions: TrackedReception[],
  nowMs: number,
  summed: FiledReception[] = [],
): Promise<void> {
  const entries = receptions.map((reception) => ({ reception }));
  const filed = await file(store, entries, nowMs);
  await store.addReceptions(filed);
  await refile(store, summed, nowMs, filed[0]);
  const nearby = await store.findDoubtful(timesOf(receptions));
  const copies = nearby.filter((doubtful) => findOriginal(doubtful, receptions));
  await refile(store, copies, nowMs);
  await identifyByCarrier(store, filed, nowMs);
  await hearDissent(store, copies, filed, nowMs);
}

async function hearBursts(
  store: TrackingStore,
  receptions: TrackedReception[],
  nowMs: number,
): Promise<void> {
  const trusted = receptions.filter(isTrusted);
  if (trusted.length > 0) await addTrusted(store, trusted, nowMs);

  const doubtful = receptions.filter((reception) => !isTrusted(reception));
  if (doubtful.length === 0) return;
  const nearby = await store.findTrusted(timesOf(doubtful));
  const entries = doubtful.map((reception) => ({
    reception,
    original: findOriginal(reception, nearby),
  }));
  const filed = await file(store, entries, nowMs);
  await store.addReceptions(filed);
  await hearDissent(store, filed, nearby, nowMs);
  await hearUnread(
    store,
    filed.filter((reception) => !findOriginal(reception, nearby)),
    nowMs,
  );
}

function isHoming(reception: TrackedReception): reception is HomingReception {
  return reception.homing !== null;
}

/**
 * Files receptions that the store has never seen. The bursts and series come out the same however
 * the receptions are ordered and shared out between calls.
 */
export async function correlate(
  store: TrackingStore,
  receptions: TrackedReception[],
  nowMs: number,
): Promise<void> {
  await hearBursts(
    store,
    receptions.filter((one) => !isHoming(one)),
    nowMs,
  );
  await hearHoming(store, receptions.filter(isHoming), nowMs);
}

/** Files a frame got by combining, and with it the stored receptions that were `summed`. */
export function correlateCombined(
  store: TrackingStore,
  combined: TrackedReception,
  summed: FiledReception[],
  nowMs: number,
): Promise<void> {
  return addTrusted(store, [combined], nowMs, summed);
}
