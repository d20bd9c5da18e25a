import { downgradeOf } from '../downgrade.ts';
import { SLICE_MARGIN_BURSTS } from '../filing.ts';
import type { IncidentEvent, TrackedIncident } from '../incident.ts';
import { isSameChannel } from '../membership.ts';
import {
  isTrusted,
  SAME_BURST_MS,
  type FrameReading,
  type TrackedReception,
} from '../reception.ts';
import type { BeaconSpan, FiledReception, IncidentChange } from '../store.ts';
import type { IncidentSlice, TrackingStore } from '../store.ts';

/** Gives out no more than `TrackingStore` promises, so that the rules cannot lean on more. */
export class MemoryStore implements TrackingStore {
  readonly incidents = new Map<string, IncidentSlice>();
  readonly receptions = new Map<string, FiledReception>();
  readonly events: IncidentEvent[] = [];
  private count = 0;

  newId() {
    return `incident-${++this.count}`;
  }

  async findTrusted(timesMs: number[]) {
    return this.near(timesMs).filter(isTrusted);
  }

  async findDoubtful(timesMs: number[]) {
    return this.near(timesMs).filter((reception) => !isTrusted(reception));
  }

  async findAround(anchors: TrackedReception[], spanMs: number) {
    return [...this.receptions.values()]
      .filter((one) => !one.relayed && !one.homing)
      .filter((one) =>
        anchors.some(
          (anchor) => Math.abs(one.timeMs - anchor.timeMs) <= spanMs && isSameChannel(one, anchor),
        ),
      )
      .sort((a, b) => a.timeMs - b.timeMs);
  }

  async derive(reading: FrameReading, source: FiledReception) {
    const downgrade = downgradeOf({ ...source, ...reading }, source.exerciseId !== null);
    return {
      ...source,
      ...reading,
      id: `from-${source.id}`,
      combined: true,
      syncInDoubt: true,
      downgrade,
    };
  }

  async loadSlices(spans: BeaconSpan[]) {
    return spans.flatMap(({ hexId, fromMs, toMs }) =>
      [...this.incidents.values()]
        .filter(({ incident }) => [hexId, hexId.slice(0, 15)].includes(incident.evidence.hexId))
        .map(({ incident, bursts }) => {
          const from = bursts.filter(({ firstMs }) => firstMs < fromMs).length;
          const to = bursts.filter(({ firstMs }) => firstMs <= toMs).length;
          const start = Math.max(0, from - SLICE_MARGIN_BURSTS);
          return { incident, bursts: bursts.slice(start, to + SLICE_MARGIN_BURSTS) };
        }),
    );
  }

  async loadHeardBetween(fromMs: number, toMs: number) {
    return [...this.incidents.values()]
      .filter(({ incident: { evidence, homing, alertedMs, isPractice } }) => {
        const lastHeardMs = Math.max(evidence.lastHeardMs, homing?.lastHeardMs ?? 0);
        const isWanted = !isPractice && (alertedMs !== null || homing);
        return isWanted && lastHeardMs >= fromMs && evidence.firstHeardMs <= toMs;
      })
      .map(({ incident, bursts }) => ({
        incident,
        bursts: bursts.filter(({ firstMs }) => fromMs <= firstMs && firstMs <= toMs),
      }));
  }

  async loadWhole(id: string) {
    const receptions = [...this.receptions.values()].filter(
      ({ incidentId, homing }) => incidentId === id && !homing,
    );
    return { ...this.incidents.get(id)!, receptions };
  }

  async saveIncidents(changes: IncidentChange[]) {
    for (const { incident, removedBursts, addedBursts } of changes) {
      const held = this.incidents.get(incident.id)?.bursts ?? [];
      const bursts = [...held.filter((burst) => !removedBursts.includes(burst)), ...addedBursts];
      bursts.sort((a, b) => a.firstMs - b.firstMs);
      this.incidents.set(incident.id, { incident, bursts });
    }
  }

  async addReceptions(receptions: FiledReception[]) {
    for (const reception of receptions) this.receptions.set(reception.id, reception);
  }

  moveReceptions(receptions: FiledReception[]) {
    return this.addReceptions(receptions);
  }

  async dissolve(ghost: TrackedIncident, intoId: string) {
    for (const reception of this.receptions.values())
      if (reception.incidentId === ghost.id) reception.incidentId = intoId;
    this.incidents.delete(ghost.id);
  }

  async announce(events: IncidentEvent[]) {
    this.events.push(...events);
  }

  private near(timesMs: number[]) {
    return [...this.receptions.values()].filter(
      ({ timeMs, homing }) =>
        !homing && timesMs.some((other) => Math.abs(other - timeMs) <= SAME_BURST_MS),
    );
  }
}
