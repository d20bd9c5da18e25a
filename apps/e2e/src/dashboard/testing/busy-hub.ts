import { bitsToHex, decodeFrame, encodeFrame, hexToBits, type FrameSpec } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import type { HubProcess, TestStation } from '@veille406/testing';
import { enrolStation, hearBeacon, report, RUNNING_SOURCE } from './station.ts';

const HOUR_MS = 3_600_000;
const PERIOD_MS = 50_000;

const SITES = [
  {
    id: 'chamrousse',
    letter: 'A',
    name: 'Chamrousse',
    position: { latitude: 45.126, longitude: 5.903 },
  },
  {
    id: 'revard',
    letter: 'B',
    name: 'Mont Revard',
    position: { latitude: 45.682, longitude: 5.977 },
  },
  {
    id: 'galibier',
    letter: 'C',
    name: 'Col du Galibier',
    position: { latitude: 45.064, longitude: 6.408 },
  },
];

export function hexIdOf(beacon: FrameSpec): string {
  return decodeFrame(encodeFrame(beacon)).hexId;
}

export async function incidentOf(hub: HubProcess, beacon: FrameSpec): Promise<Incident> {
  return (await hub.api<{ items: Incident[] }>(`/incidents?search=${hexIdOf(beacon)}`)).items[0];
}

export async function enrolAlpineStations(hub: HubProcess): Promise<TestStation[]> {
  const stations = await Promise.all(SITES.map((site) => enrolStation(hub, site)));
  const levelsDb = Array.from(
    { length: 128 },
    (_, bin) => -84 + Math.sin(bin ** 2) + (bin === 47 ? 14 : 0),
  );
  await report(stations[0], {
    sources: [{ ...RUNNING_SOURCE, spectrum: { startHz: 406e6, stepHz: 781.25, levelsDb } }],
    gps: { state: 'fix', satellites: 9 },
    temperatureCelsius: 41,
  });
  return stations;
}

/** A walker's beacon, heard by three stations for some minutes, with a gap. */
export async function hearWalker(hub: HubProcess, stations: TestStation[]): Promise<Incident> {
  const at = (step: number): FrameSpec => ({
    identity: { serialNumber: 4127, typeApprovalNumber: 245 },
    position: { latitude: 45.33 + 0.002 * step, longitude: 6.13 + 0.0004 * step ** 2 },
  });
  const startMs = Date.now() - 8 * PERIOD_MS - 2000;
  for (const step of [0, 1, 2, 5, 6, 7, 8]) {
    const hearers = step % 3 === 2 ? stations : stations.slice(0, 2);
    const hearing = { atMs: startMs + step * PERIOD_MS, frequencyHz: 406_037_120 };
    await Promise.all(
      hearers.map((station, rank) =>
        hearBeacon(station, at(step), { ...hearing, cn0DbHz: 52 - 9 * rank + (step % 3) }),
      ),
    );
  }
  return incidentOf(hub, at(0));
}

/** A beacon that sends no position, and that four teams have taken bearings on: one a reflection. */
export async function hearAndCross(hub: HubProcess, stations: TestStation[]): Promise<Incident> {
  const beacon: FrameSpec = {
    protocol: 'aviation-user',
    identity: { aircraftRegistration: 'F-GHZK' },
  };
  const atMs = Date.now();
  await Promise.all(
    stations
      .slice(0, 2)
      .map((station, rank) => hearBeacon(station, beacon, { atMs, cn0DbHz: 36 + 11 * rank })),
  );
  const incident = await incidentOf(hub, beacon);
  for (const [latitude, longitude, bearingDegrees] of [
    [45.3, 5.8, 1],
    [45.45, 6.0, 269],
    [45.55, 5.66, 136],
    [45.36, 5.6, 120],
  ]) {
    await hub.api(`/incidents/${incident.id}/bearings`, {
      position: { latitude, longitude },
      bearingDegrees,
      reference: 'true',
      band: '406',
    });
  }
  return incident;
}

/** Weak receptions of one burst, each with wrong bits of its own, that only add up to a frame. */
export async function hearFaintly(stations: TestStation[], beacon: FrameSpec): Promise<void> {
  const bits = hexToBits(encodeFrame(beacon));
  const atMs = Date.now();
  await Promise.all(
    stations.map((station, rank) => {
      const heard = bits.map((bit, index) =>
        index >= 24 && index % 15 === 4 * rank ? 1 - bit : bit,
      );
      const soft = Int8Array.from(
        heard,
        (bit, index) => (bit ? 1 : -1) * (bit === bits[index] ? 14 : 3),
      );
      const softBits = Buffer.from(soft.buffer).toString('base64');
      return hearBeacon(station, beacon, {
        atMs,
        frame: bitsToHex(heard),
        integrity: 'unverified',
        faint: true,
        softBits,
        cn0DbHz: 27,
        frequencyHz: 406_031_000,
      });
    }),
  );
}

/** Self-tests and exercises, the first heard now and each `apartHours` before the last. */
export async function hearTests(
  stations: TestStation[],
  count: number,
  apartHours: number,
): Promise<void> {
  const now = Date.now();
  await Promise.all(
    Array.from({ length: count }, (_, index) => {
      const beacon: FrameSpec = {
        identity: { serialNumber: 9000 + index },
        beaconType: (['plb', 'elt', 'epirb'] as const)[index % 3],
        countryCode: [227, 227, 247, 269][index % 4],
        ...(index % 5 === 1 ? { testCoded: true } : { selfTest: true }),
        position:
          index % 2
            ? { latitude: 45.3 + 0.4 * Math.sin(index), longitude: 5.9 + 0.6 * Math.cos(index * 3) }
            : null,
      };
      return hearBeacon(stations[index % stations.length], beacon, {
        atMs: now - index * apartHours * HOUR_MS,
        cn0DbHz: 35 + (index % 20),
      });
    }),
  );
}
