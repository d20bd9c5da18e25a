// What is on the air, on one true clock that all dongles share: broadcasts and bursts, each sent
// from a place on the Earth.
import {
  burstSeconds,
  modulateSecondGeneration,
  phaseWaveform,
  type ChipPulse,
  type Modulation,
} from '@veille406/modem';
import { broadcastPhase, type Programme } from './broadcast.ts';

export interface Place {
  latitude: number;
  longitude: number;
  altitudeMetres?: number;
}

/** How one dongle hears one transmitter. */
export interface Path {
  cn0DbHz: number;
  /** The first signal is a reflection, and has gone this much farther than the straight line. */
  detourMetres?: number;
  /** A second copy, later than the first. With a Doppler shift of its own, the two fade. */
  echo?: { metres: number; db: number; radians?: number; shiftHz?: number };
  /** The Doppler shift of a transmitter that moves. */
  shiftHz?: number;
}

/** By the dongle's name. Null is not heard. */
export type Paths = Path | ((dongle: string) => Path | null);

export interface Broadcast {
  frequencyHz: number;
  position: Place;
  paths: Paths;
  programme?: Programme;
  seed?: number;
}

export interface Transmission {
  /** Hex from bit 1. 63 digits make a second-generation burst. */
  frame: string;
  /** When the transmitter comes on. */
  startSeconds: number;
  frequencyHz: number;
  position: Place;
  paths: Paths;
  transmitter?: Modulation & { driftHzPerSecond?: number; pulse?: ChipPulse };
}

export interface Emission extends Pick<Transmission, 'frequencyHz' | 'position' | 'paths'> {
  startSeconds: number;
  endSeconds: number;
  /** Writes I and Q, turned by `radians`, for a time from its start. */
  write(into: Float64Array, seconds: number, radians: number): void;
}

/** In air near the ground. */
export const LIGHT_METRES_PER_SECOND = 299_792_458 / 1.0003;
/** WGS 84. */
const EQUATOR_METRES = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
/** Sixteen samples a chip, between which a straight line will do. */
const SPREAD_RATE_HZ = 614_400;
const KEPT_SECONDS = 30;

function fromEarthCentre({ latitude, longitude, altitudeMetres = 0 }: Place): number[] {
  const [north, east] = [latitude, longitude].map((degrees) => (degrees * Math.PI) / 180);
  const normal = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(north) ** 2);
  const fromAxis = (normal + altitudeMetres) * Math.cos(north);
  const up = (normal * (1 - ECCENTRICITY_SQUARED) + altitudeMetres) * Math.sin(north);
  return [fromAxis * Math.cos(east), fromAxis * Math.sin(east), up];
}

export function straightMetres(from: Place, to: Place): number {
  const [a, b] = [from, to].map(fromEarthCentre);
  return Math.hypot(...a.map((value, axis) => value - b[axis]));
}

function ofPhase(phaseAt: (seconds: number) => number): Emission['write'] {
  return (into, seconds, radians) => {
    const phase = phaseAt(seconds) + radians;
    into[0] = Math.cos(phase);
    into[1] = Math.sin(phase);
  };
}

function ofSamples(iq: Float32Array): Emission['write'] {
  return (into, seconds, radians) => {
    const place = seconds * SPREAD_RATE_HZ;
    const at = 2 * Math.min(Math.floor(place), iq.length / 2 - 2);
    const share = place - at / 2;
    const x = iq[at] + share * (iq[at + 2] - iq[at]);
    const y = iq[at + 1] + share * (iq[at + 3] - iq[at + 1]);
    into[0] = x * Math.cos(radians) - y * Math.sin(radians);
    into[1] = x * Math.sin(radians) + y * Math.cos(radians);
  };
}

const programmes = new Map<string, (seconds: number) => number>();

export class Air {
  emissions: Emission[] = [];

  broadcast({ programme = 'music', seed = 98, ...rest }: Broadcast): void {
    const key = `${programme} ${seed}`;
    const phaseAt = programmes.get(key) ?? broadcastPhase(programme, seed);
    programmes.set(key, phaseAt);
    this.emissions.push({
      ...rest,
      startSeconds: 0,
      endSeconds: Infinity,
      write: ofPhase(phaseAt),
    });
  }

  /** Bursts that ended half a minute before this one are forgotten. */
  transmit({ frame, transmitter = {}, ...rest }: Transmission): void {
    const { startSeconds } = rest;
    const { driftHzPerSecond = 0, pulse } = transmitter;
    this.emissions = this.emissions.filter((old) => old.endSeconds > startSeconds - KEPT_SECONDS);
    if (frame.length === 63) {
      const iq = modulateSecondGeneration(frame, {
        sampleRateHz: SPREAD_RATE_HZ,
        frequencyDriftHzPerSecond: driftHzPerSecond,
        pulse,
      });
      this.emissions.push({ ...rest, endSeconds: startSeconds + 1, write: ofSamples(iq) });
      return;
    }
    const phaseAt = phaseWaveform(frame, transmitter);
    this.emissions.push({
      ...rest,
      endSeconds: startSeconds + burstSeconds(frame, transmitter),
      write: ofPhase((seconds) => phaseAt(seconds) + Math.PI * driftHzPerSecond * seconds ** 2),
    });
  }
}
