import type { Position } from '@veille406/beacon';
import { splitTiming, type IncidentDetail } from '@veille406/contracts';
import {
  drawTimingScene,
  Random,
  simulateMeasurements,
  type TimingScene,
} from '@veille406/simulator';
import { waitFor, type TestStation } from '@veille406/testing';
import type { TestHub } from '../../../testing/test-hub.ts';

export function sceneOf(frame: string, position?: Position): TimingScene {
  const scene = drawTimingScene(new Random(1), { frame, cn0DbHz: 65 });
  return { ...scene, burst: { ...scene.burst, ...(position && { position }) } };
}

/** Each station of the scene reports the burst. Gives the parts that each would then send. */
export async function hear(stations: TestStation[], scene: TimingScene, fields: object[] = []) {
  const time = new Date().toISOString();
  const sent = [];
  for (const [at, { measurement }] of simulateMeasurements(scene).entries()) {
    const reception = stations[at].reception(scene.burst.frame, { time, ...fields[at] });
    await stations[at].send('receptions', reception);
    sent.push({ station: stations[at], parts: splitTiming(reception.id, measurement) });
  }
  return sent;
}

export async function send(sent: Awaited<ReturnType<typeof hear>>): Promise<void> {
  await Promise.all(
    sent.flatMap(({ station, parts }) => parts.map((part) => station.publish('timing', part))),
  );
}

export async function detailOf(
  hub: TestHub,
  { hexId }: { hexId: string },
): Promise<IncidentDetail> {
  const [{ id }] = (await hub.as('viewer').call('listIncidents', { query: { search: hexId } }))
    .items;
  return hub.as('viewer').call('getIncident', { params: { id } });
}

/** The incident, once its fix rests on so many stations. */
export function timedBy(
  hub: TestHub,
  beacon: { hexId: string },
  count: number,
): Promise<IncidentDetail> {
  return waitFor(
    `arrival times of ${count} stations`,
    async () => {
      const detail = await detailOf(hub, beacon);
      return detail.fix?.arrivalTimes?.stations.length === count && detail;
    },
    60_000,
  );
}
