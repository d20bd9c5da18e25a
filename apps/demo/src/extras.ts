// What a network may add to its 406 MHz watch: arrival times, homing receivers and a satellite dish.
// Four more stations have them, and come on the air after the first alert.
import type { Position } from '@veille406/beacon';
import type { HomingBeacon } from '@veille406/simulator';
import { AIRCRAFT, type Beacon } from './scenario.ts';

export const EXTRA_STATIONS = {
  chamrousse: {
    letter: 'D',
    name: 'Chamrousse',
    position: { latitude: 45.125, longitude: 5.903, altitudeMetres: 2250 },
  },
  'mont-du-chat': {
    letter: 'E',
    name: 'Mont du Chat',
    position: { latitude: 45.66, longitude: 5.82, altitudeMetres: 1480 },
  },
  'grande-sure': {
    letter: 'F',
    name: 'Grande Sure',
    position: { latitude: 45.335, longitude: 5.703, altitudeMetres: 1920 },
  },
  collet: {
    letter: 'G',
    name: 'Le Collet',
    position: { latitude: 45.39, longitude: 6.14, altitudeMetres: 2090 },
  },
};
export type ExtraStationId = keyof typeof EXTRA_STATIONS;

/** A made-up broadcast transmitter, which all four hear. */
export const TIMING_REFERENCE = {
  frequencyHz: 98_200_000,
  position: { latitude: 45.235, longitude: 5.763, altitudeMetres: 1330 },
};

export const TIMED_BEACON: Beacon<ExtraStationId> = {
  about: 'an exercise with no GPS in the Chartreuse, located by its arrival times',
  spec: { identity: { serialNumber: 4067 }, testCoded: true, position: null },
  placeAt: (): Position => ({ latitude: 45.4, longitude: 5.9 }),
  frequencyHz: 406_031_000,
  firstSeconds: 25,
  gapSeconds: () => 51.7,
  cn0DbHz: { chamrousse: 55, 'mont-du-chat': 56, 'grande-sure': 60, collet: 59 },
};

export const METEOSAT_HZ = 1_544_500_000;
export const DISH_STATION: ExtraStationId = 'mont-du-chat';

export const RELAYED_BEACONS: Beacon<ExtraStationId>[] = [
  {
    about: 'a distress in the Indian Ocean, heard through Meteosat, which wakes nobody',
    spec: { identity: { serialNumber: 4068 } },
    placeAt: () => ({ latitude: -19.5, longitude: 59.2 }),
    frequencyHz: 406_040_000,
    firstSeconds: 22,
    gapSeconds: () => 49.8,
    cn0DbHz: { [DISH_STATION]: 36 },
  },
  {
    about: 'a distress in a gorge of the Vercors, heard only through Meteosat',
    spec: { identity: { serialNumber: 4069 } },
    placeAt: () => ({ latitude: 45.07, longitude: 5.45 }),
    frequencyHz: 406_031_000,
    firstSeconds: 55,
    gapSeconds: () => 50.9,
    cn0DbHz: { [DISH_STATION]: 36 },
  },
];

export const HOMING_HZ = 121_500_000;
export const HOMING_RATE_HZ = 16_000;

interface Homer {
  about: string;
  firstSeconds: number;
  transmitter: Omit<HomingBeacon, 'cn0DbHz'>;
  cn0DbHz: Partial<Record<ExtraStationId, number>>;
}

const AIRCRAFT_HOMER_SECONDS = 30;

export const HOMERS: Homer[] = [
  {
    about: 'an old beacon on 121.5 MHz alone: a test at first, and a distress after a minute',
    firstSeconds: 18,
    transmitter: {
      frequencyOffsetHz: -3100,
      sweepsPerSecond: 2.4,
      exponential: true,
      wanderHz: 40,
    },
    cn0DbHz: { chamrousse: 45, collet: 36 },
  },
  {
    about: "the aircraft beacon's homing signal, which joins its incident by its pauses",
    firstSeconds: AIRCRAFT_HOMER_SECONDS,
    transmitter: {
      frequencyOffsetHz: 2200,
      sweepsPerSecond: 3.3,
      pause: {
        firstSeconds: AIRCRAFT.firstSeconds - AIRCRAFT_HOMER_SECONDS - 0.5,
        seconds: 1.6,
        everySeconds: AIRCRAFT.gapSeconds(0),
      },
    },
    cn0DbHz: { collet: 40 },
  },
];
