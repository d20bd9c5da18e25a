import { encodeFrame, type FrameSpec, type Position } from '@veille406/beacon';
import type { Burst } from '@veille406/simulator';

export const CENTRE_HZ = 406_050_000;
export const RATE_HZ = 96_000;

export const STATIONS = {
  moucherotte: {
    letter: 'A',
    name: 'Moucherotte',
    position: { latitude: 45.148, longitude: 5.639, altitudeMetres: 1900 },
  },
  semnoz: {
    letter: 'B',
    name: 'Semnoz',
    position: { latitude: 45.797, longitude: 6.105, altitudeMetres: 1700 },
  },
  jovet: {
    letter: 'C',
    name: 'Mont Jovet',
    position: { latitude: 45.495, longitude: 6.648, altitudeMetres: 2550 },
  },
};
export type StationId = keyof typeof STATIONS;

/** The second-generation search is the costly one, so a single station runs it. */
export const SECOND_GENERATION_STATION: StationId = 'semnoz';

export interface Beacon<Hearer extends string = StationId> {
  about: string;
  spec: FrameSpec;
  placeAt: (seconds: number) => Position;
  frequencyHz: number;
  firstSeconds: number;
  /** The gap after its nth burst, from 0. */
  gapSeconds: (n: number) => number;
  cn0DbHz: Partial<Record<Hearer, number>>;
}

export const AIRCRAFT: Beacon = {
  about: 'an aircraft beacon in distress with no GPS, located by direction finders',
  spec: {
    protocol: 'serial-user',
    beaconType: 'elt',
    identity: { serialNumber: 4066 },
    homing: '121.5',
    position: null,
  },
  placeAt: () => ({ latitude: 45.52, longitude: 6.32 }),
  frequencyHz: 406_028_000,
  firstSeconds: 35,
  gapSeconds: () => 48.6,
  cn0DbHz: { moucherotte: 39, semnoz: 46, jovet: 51 },
};

/** Every identity is made up. */
export const BEACONS: Beacon[] = [
  {
    about: 'a personal beacon in distress, moving across Belledonne',
    spec: { identity: { serialNumber: 4061 } },
    // A slow circle of some 4 km in radius, so that it stays in the massif however long it runs.
    placeAt: (seconds) => ({
      latitude: 45.27 + 0.035 * Math.sin(seconds / 900),
      longitude: 6.12 - 0.05 * Math.cos(seconds / 900),
    }),
    frequencyHz: 406_037_000,
    firstSeconds: 0.5,
    gapSeconds: () => 50.4,
    cn0DbHz: { moucherotte: 54, semnoz: 41, jovet: 36 },
  },
  {
    about: "a self-test in a pilot's hangar",
    spec: { beaconType: 'elt', identity: { serialNumber: 4062 }, selfTest: true, position: null },
    placeAt: () => ({ latitude: 45.218, longitude: 5.849 }),
    frequencyHz: 406_028_000,
    firstSeconds: 3,
    gapSeconds: () => 3600,
    cn0DbHz: { moucherotte: 48 },
  },
  {
    about: 'an exercise in the Bauges',
    spec: { identity: { serialNumber: 4063 }, testCoded: true },
    placeAt: () => ({ latitude: 45.68, longitude: 6.15 }),
    frequencyHz: 406_040_000,
    firstSeconds: 6,
    gapSeconds: () => 49.3,
    cn0DbHz: { semnoz: 58, jovet: 38 },
  },
  {
    about: 'a second-generation beacon on exercise',
    spec: { protocol: 'second-generation', identity: { serialNumber: 4064 }, testCoded: true },
    placeAt: () => ({ latitude: 45.9, longitude: 6.42 }),
    frequencyHz: 406_050_000,
    firstSeconds: 12,
    gapSeconds: (n) => (n < 5 ? 5 : n < 64 ? 30 : 120),
    cn0DbHz: { semnoz: 42 },
  },
  {
    about: 'an exercise too faint for any one station, read by combining',
    spec: { identity: { serialNumber: 4065 }, testCoded: true },
    placeAt: () => ({ latitude: 45.06, longitude: 6.33 }),
    frequencyHz: 406_025_000,
    firstSeconds: 20,
    gapSeconds: () => 51.2,
    cn0DbHz: { moucherotte: 27, semnoz: 27, jovet: 27 },
  },
  AIRCRAFT,
];

export interface Transmission extends Burst {
  from: Position;
}

export function frameOf({ spec, placeAt }: Beacon<string>, seconds: number): string {
  return encodeFrame({ position: placeAt(seconds), ...spec });
}

/** The bursts that reach a station and start within that span of the scenario. */
export function transmissions(
  beacons: Beacon<string>[],
  station: string,
  fromSeconds: number,
  toSeconds: number,
): Transmission[] {
  const heard: Transmission[] = [];
  for (const beacon of beacons) {
    const cn0DbHz = beacon.cn0DbHz[station];
    if (cn0DbHz === undefined) continue;
    for (
      let n = 0, start = beacon.firstSeconds;
      start < toSeconds;
      start += beacon.gapSeconds(n++)
    ) {
      if (start < fromSeconds) continue;
      heard.push({
        frame: frameOf(beacon, start),
        from: beacon.placeAt(start),
        cn0DbHz,
        startSeconds: start,
        frequencyOffsetHz: beacon.frequencyHz - CENTRE_HZ,
      });
    }
  }
  return heard;
}
