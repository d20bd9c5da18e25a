import { bitsToHex, encodeFrame, hexToBits, type FrameSpec } from '@veille406/beacon';
import { correlate } from '../correlate.ts';
import { downgradeOf } from '../downgrade.ts';
import { readFrame } from '../frame-reading.ts';
import { lapseHoming } from '../homing-news.ts';
import type { TrackedIncident } from '../incident.ts';
import { HEARD_DIRECTLY, type TrackedReception } from '../reception.ts';
import { lapse } from '../silence.ts';
import { viewIncident } from '../view.ts';
import { MemoryStore } from './memory-store.ts';

export const START_MS = Date.UTC(2026, 0, 15);
export const GRENOBLE = { latitude: 45.19, longitude: 5.72 };

/** A synthetic frame: a French PLB near Grenoble unless `spec` says otherwise. */
export function frameOf(spec: FrameSpec = {}): string {
  const identity = spec.protocol === 'elt-dt' ? {} : { serialNumber: 1234 };
  return encodeFrame({ identity, position: spec.cancellation ? null : GRENOBLE, ...spec });
}

/** Bits are numbered from 1. */
export function flip(frame: string, ...bitNumbers: number[]): string {
  const bits = hexToBits(frame);
  for (const number of bitNumbers) bits[number - 1] ^= 1;
  return bitsToHex(bits);
}

let count = 0;

/** As a station gives it that corrects nothing: the integrity is what the parity shows. */
export function heard(
  frame: string,
  seconds: number,
  fields: Partial<TrackedReception> = {},
): TrackedReception {
  const reading = readFrame(frame, { correct: false });
  const { stationId = 'a', frequencyHz = null, exerciseId = null } = fields;
  return {
    ...reading,
    id: `reception-${++count}`,
    stationId,
    letter: stationId.toUpperCase(),
    timeMs: START_MS + Math.round(seconds * 1000),
    late: false,
    faint: false,
    combined: false,
    syncInDoubt: false,
    ...HEARD_DIRECTLY,
    frequencyHz,
    cn0DbHz: null,
    downgrade: downgradeOf({ ...reading, frequencyHz }, exerciseId !== null),
    exerciseId,
    ...fields,
  };
}

/** A hub in memory whose clock follows the receptions. */
export class Scene {
  readonly store = new MemoryStore();
  nowMs = START_MS;
  stationsCanHear = true;

  get incidents() {
    return [...this.store.incidents.values()].map(({ incident }) => viewIncident(incident, null));
  }

  get only() {
    expect(this.incidents).toHaveLength(1);
    return this.incidents[0];
  }

  /** What has happened since this was last asked. */
  news() {
    return this.store.events.splice(0).flatMap(({ action }) => (action === 'heard' ? [] : action));
  }

  async hear(...receptions: TrackedReception[]) {
    for (const reception of receptions) {
      this.waitUntil((reception.timeMs - START_MS) / 1000);
      await correlate(this.store, [reception], this.nowMs);
    }
    return this;
  }

  hearAt(frame: string, ...seconds: number[]) {
    return this.hear(...seconds.map((at) => heard(frame, at)));
  }

  waitUntil(seconds: number) {
    this.nowMs = Math.max(this.nowMs, START_MS + Math.round(seconds * 1000));
    for (const slice of this.store.incidents.values()) {
      const { incident, events } = lapse(slice.incident, this.nowMs, this.stationsCanHear);
      const homing = lapseHoming(incident, this.nowMs);
      slice.incident = homing.incident;
      this.store.events.push(...events, ...homing.events);
    }
  }

  acknowledge() {
    this.change({ acknowledgement: { atMs: this.nowMs, by: 'F4ABC' } });
  }

  close() {
    this.change({ closure: { atMs: this.nowMs, by: 'F4ABC', outcome: 'other' }, silentAtMs: null });
  }

  private change(fields: Partial<TrackedIncident>) {
    for (const slice of this.store.incidents.values())
      slice.incident = { ...slice.incident, ...fields };
  }
}
