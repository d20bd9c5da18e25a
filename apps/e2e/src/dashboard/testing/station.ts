import { encodeFrame, type FrameSpec } from '@veille406/beacon';
import type { Enrolment, NewStation, ReceptionMessage, StatusMessage } from '@veille406/contracts';
import { TestStation, type HubProcess } from '@veille406/testing';

export type Hearing = Partial<ReceptionMessage> & { atMs?: number };

export const RUNNING_SOURCE = {
  name: 'rtl-sdr',
  type: 'rtl-sdr',
  state: 'running',
  levelDbfs: -31,
  noiseFloorDbfsPerHz: -85,
  clippedFraction: 0,
} as const;

export async function enrolStation(hub: HubProcess, station: NewStation): Promise<TestStation> {
  return startStation(await hub.api<Enrolment>('/stations', station));
}

/** Connects, and says that it is listening. */
export async function startStation(enrolment: Enrolment): Promise<TestStation> {
  const station = await TestStation.connect(enrolment, { clientId: enrolment.id });
  await report(station);
  return station;
}

export function report(station: TestStation, status: Partial<StatusMessage> = {}): Promise<void> {
  return station.publish('status', {
    online: true,
    time: new Date().toISOString(),
    timeSource: 'gps',
    heartbeatSeconds: 3600,
    sources: [RUNNING_SOURCE],
    ...status,
  });
}

/** Resolves once the hub has stored the reception of this synthetic frame. */
export async function hearBeacon(
  station: TestStation,
  beacon: FrameSpec,
  { atMs = Date.now(), ...hearing }: Hearing = {},
): Promise<void> {
  await station.hear(encodeFrame(beacon), {
    time: new Date(atMs).toISOString(),
    integrity: beacon.withoutBch ? 'unverified' : 'verified',
    cn0DbHz: 44,
    ...hearing,
  });
}
