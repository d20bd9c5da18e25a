import {
  BCH_1,
  BCH_2,
  bitsToHex,
  hasSecondBchField,
  hexToBits,
  LONG_FRAME_BITS,
  NORMAL_SYNC,
  SELF_TEST_SYNC,
  SHORT_FRAME_BITS,
  writeParity,
} from '@veille406/beacon';
import { createReceiver, type Detection, encodeSamples, type StreamFormat } from '@veille406/modem';
import { type Burst, drawTransmitter, Random, SimulatedStation } from '@veille406/simulator';
import type { Path } from '../paths.ts';

export const DONGLE: StreamFormat = {
  signal: 'iq',
  encoding: 'u8',
  channels: 2,
  sampleRateHz: 240_000,
  centreHz: 406.05e6,
};

/** Each burst costs the same to read at any rate, and a low rate spares making the noise. */
export const NARROW: StreamFormat = { ...DONGLE, encoding: 'f32', sampleRateHz: 16_000 };

export type FrameShape = 'long' | 'short' | 'without BCH';

/** Every data bit is random, so nothing can be gained by knowing the protocols. */
export function drawFrame(random: Random, shape: FrameShape = 'long'): string {
  const bits = random.bits(shape === 'short' ? SHORT_FRAME_BITS : LONG_FRAME_BITS);
  bits.set(random.integer(4) === 0 ? SELF_TEST_SYNC : NORMAL_SYNC);
  bits[24] = shape === 'short' ? 0 : 1;
  if (shape !== 'short' && !hasSecondBchField(bits)) return drawFrame(random, shape);
  if (shape !== 'without BCH') writeParity(BCH_1, bits);
  if (shape === 'long') writeParity(BCH_2, bits);
  return bitsToHex(bits);
}

/**
 * The bits that a verdict vouches for: up to 106, and the rest of a verified long frame, but not a
 * sync word that it says is in doubt.
 */
export function isRight(
  sent: string,
  { frame, integrity, syncInDoubt }: Pick<Detection, 'frame' | 'integrity' | 'syncInDoubt'>,
): boolean {
  if (syncInDoubt) return isRight(sent, { frame: sent.slice(0, 6) + frame.slice(6), integrity });
  if (integrity !== 'partial' && sent.length === LONG_FRAME_BITS / 4) return frame === sent;
  const received = hexToBits(frame);
  return hexToBits(sent).every((bit, i) => i >= 106 || bit === received[i]);
}

export interface Scenario {
  cn0DbHz: number;
  format?: StreamFormat;
  shape?: FrameShape;
  noiseDbfs?: number;
  /** Changes the drawn burst, and may put more on the air. Gives the other frames that it sends. */
  arrange?(burst: Burst, station: SimulatedStation, random: Random): string[];
  /** What the radio does to the samples. */
  spoil?(samples: Float32Array): void;
  slotSeconds?: number;
  path?: Path;
}

export interface Trial {
  sent: Burst;
  /** When bit 1 began. */
  bitsSeconds: number;
  heard: Detection | undefined;
  /** Frames shown that nobody sent, or shown twice. */
  ghosts: number;
  latencySeconds: number;
}

const PIECE_SECONDS = 0.05;
/** A burst that is found by its energy comes out later than one with a carrier. */
const PATH_PATIENCE_SECONDS = 0.3;

/** Sends bursts through one receiver, each with its own frequency, timing, phase and transmitter. */
export function* runTrials(scenario: Scenario, count: number, seed: number): Generator<Trial> {
  const { cn0DbHz, format = NARROW, shape, noiseDbfs, path } = scenario;
  const patienceSeconds = path ? PATH_PATIENCE_SECONDS : 0;
  const { slotSeconds = 1 + patienceSeconds } = scenario;
  const random = new Random(seed);
  const station = new SimulatedStation({ format, seed: seed + 1, noiseDbfs });
  const receiver = createReceiver(format, { reportFaint: true });
  const reachHz = Math.min(50_000, format.sampleRateHz / 2 - 6000);
  for (let trial = 0; trial < count; trial++) {
    const transmitter = drawTransmitter(random);
    const sent: Burst = {
      frame: drawFrame(random, shape),
      startSeconds:
        station.elapsedSeconds + slotSeconds - patienceSeconds - random.uniform(0.75, 0.95),
      cn0DbHz,
      frequencyOffsetHz: random.uniform(-reachHz, reachHz),
      transmitter,
    };
    const others = scenario.arrange?.(sent, station, random) ?? [];
    path?.(sent, random);
    station.schedule(sent);
    const bitsSeconds = sent.startSeconds + (sent.transmitter?.carrierSeconds ?? 0);
    const result: Trial = { sent, bitsSeconds, heard: undefined, ghosts: 0, latencySeconds: 0 };
    for (let piece = 0; piece < Math.round(slotSeconds / PIECE_SECONDS); piece++) {
      const samples = station.readSamples(PIECE_SECONDS);
      scenario.spoil?.(samples);
      for (const detection of receiver.push(encodeSamples(samples, format.encoding))) {
        if (others.some((frame) => frame.slice(0, 26) === detection.frame.slice(0, 26))) continue;
        const isOnTime = Math.abs(detection.offsetSeconds - bitsSeconds) < 0.02;
        if (isOnTime && (result.heard?.faint ?? true)) {
          result.heard = detection;
          const endSeconds = detection.offsetSeconds + detection.durationSeconds;
          result.latencySeconds = station.elapsedSeconds - endSeconds;
        } else if (!detection.faint) result.ghosts++;
      }
    }
    yield result;
  }
}

export interface Tally {
  count: number;
  verified: number;
  partial: number;
  unverified: number;
  faint: number;
  /** Called verified, or partial, with a bit wrong that the verdict vouches for. */
  wrongVerified: number;
  wrongPartial: number;
  wrongUnverified: number;
  /** Distresses shown as self-tests, with any verdict. */
  hidden: number;
  inDoubt: number;
  ghosts: number;
}

const isSelfTest = (frame: string): boolean => frame.startsWith(bitsToHex(SELF_TEST_SYNC));

export function tally(trials: Iterable<Trial>): Tally {
  const total = {
    count: 0,
    verified: 0,
    partial: 0,
    unverified: 0,
    faint: 0,
    hidden: 0,
    inDoubt: 0,
    ghosts: 0,
  };
  const wrong = { verified: 0, partial: 0, unverified: 0 };
  for (const { sent, heard, ghosts } of trials) {
    total.count++;
    total.ghosts += ghosts;
    if (!heard) continue;
    if (heard.faint) {
      total.faint++;
      continue;
    }
    (isRight(sent.frame, heard) ? total : wrong)[heard.integrity]++;
    if (heard.syncInDoubt) total.inDoubt++;
    if (isSelfTest(heard.frame) && !isSelfTest(sent.frame)) total.hidden++;
  }
  return {
    ...total,
    wrongVerified: wrong.verified,
    wrongPartial: wrong.partial,
    wrongUnverified: wrong.unverified,
  };
}
