// Which of a dongle's samples a station sends, and how they are packed. Every station takes the
// broadcast at the same delays after the burst, so their excerpts overlap with no clock in common.
//
//   | burst |  ...the receiver finds it...  | retune | ref. |  | ref. |  | ref. |  | ref. | back
//
// The delays and lengths are part of the protocol: stations that differ on them cannot be compared.
import { BITS_PER_SECOND } from '../first-generation/signal.ts';
import {
  emptySamples,
  energyOf,
  FILTER_REACH,
  fromInterleaved,
  narrow,
  shiftFrequency,
  type Samples,
  type Stretch,
} from './samples.ts';
import type { TimingExcerpt, TimingExcerpts } from './types.ts';

/** A run of a dongle's samples to cut, and what to make of it. */
export interface Cut {
  firstSample: number;
  sampleCount: number;
  step: number;
  bits: 4 | 8;
}

/** A burst as its receiver placed it, from the start of bit 1. */
export interface BurstPlace {
  frame: string;
  startSample: number;
  durationSeconds: number;
}

/**
 * Derived: the burst, then the receiver's delay, then the 0.55 s that `rtl_tcp` may hold samples
 * back at 240 kS/s, then time to retune. The `timing` benchmark measures what is left over.
 */
const REFERENCE_AFTER_SECONDS = { first: 1.6, second: 2.4 };
/** Chosen: far enough apart to show a clock's rate, and to outlast a pause between two words. */
const REFERENCE_STARTS_SECONDS = [0, 0.12, 0.25, 0.37];
/** Derived: with the burst, the most that fits in 100 kB of base64 at any of a dongle's rates. */
const REFERENCE_SECONDS = 0.032;
const SECOND_GENERATION_SECONDS = 0.32;
/** Chosen: the least rates that hold each signal. */
const LEAST_RATE_HZ = { first: 16_000, second: 75_000, reference: 240_000 };
/** Chosen: 304 bits, the longest Argos frame, would not fit, and nothing times those. */
const LONGEST_BURST_SECONDS = 146 / BITS_PER_SECOND;
/** Derived: where a quantiser of so many bits best clips Gaussian noise, in deviations. */
const CLIP_DEVIATIONS = { 4: 2.7, 8: 4 };

export function isSecondGeneration(frame: string): boolean {
  return frame.length === 63;
}

export function planCuts(
  { frame, startSample, durationSeconds }: BurstPlace,
  sampleRateHz: number,
): { burst: Cut; reference: Cut[] } {
  const cut = (fromSeconds: number, seconds: number, leastHz: number, bits: 4 | 8): Cut => {
    const step = Math.max(1, Math.floor(sampleRateHz / leastHz));
    return {
      firstSample: Math.round(startSample + fromSeconds * sampleRateHz) - FILTER_REACH * step,
      sampleCount: Math.round(seconds * sampleRateHz) + 2 * FILTER_REACH * step,
      step,
      bits,
    };
  };
  const generation = isSecondGeneration(frame) ? 'second' : 'first';
  // The end of a second-generation burst is the nearest to the broadcast.
  const burst =
    generation === 'second'
      ? cut(1 - SECOND_GENERATION_SECONDS, SECOND_GENERATION_SECONDS, LEAST_RATE_HZ.second, 4)
      : cut(0, Math.min(durationSeconds, LONGEST_BURST_SECONDS), LEAST_RATE_HZ.first, 8);
  const reference = REFERENCE_STARTS_SECONDS.map((seconds) =>
    cut(
      REFERENCE_AFTER_SECONDS[generation] + seconds,
      REFERENCE_SECONDS,
      LEAST_RATE_HZ.reference,
      4,
    ),
  );
  return { burst, reference };
}

/** `bytes` are the cut's unsigned 8-bit I/Q, and `channelHz` is what to put at 0 Hz. */
export function makeExcerpt(
  bytes: Uint8Array,
  { firstSample, step, bits }: Cut,
  radio: { sampleRateHz: number; centreHz: number },
  channelHz = radio.centreHz,
): TimingExcerpt {
  const samples = fromInterleaved(bytes, 127.5);
  shiftFrequency(samples, (radio.centreHz - channelHz) / radio.sampleRateHz);
  return {
    firstSample: firstSample + FILTER_REACH * step,
    step,
    centreHz: channelHz,
    bits,
    samples: pack(narrow(samples, step), bits),
  };
}

function pack(samples: Samples, bits: 4 | 8): string {
  const { re, im } = samples;
  const peak = re.reduce((most, x, i) => Math.max(most, Math.abs(x), Math.abs(im[i])), 0);
  const deviation = Math.sqrt(energyOf(samples) / (2 * re.length));
  const half = 2 ** (bits - 1);
  const scale = half / (Math.min(peak, CLIP_DEVIATIONS[bits] * deviation) || 1);
  const level = (value: number): number =>
    Math.max(0, Math.min(2 * half - 1, Math.floor(value * scale + half)));
  let text = '';
  for (let i = 0; i < re.length; i++) {
    const [x, y] = [level(re[i]), level(im[i])];
    text += bits === 4 ? String.fromCharCode(16 * x + y) : String.fromCharCode(x, y);
  }
  return btoa(text);
}

/** Its times are the station's, from the start of the burst. Throws if it is not base64. */
export function readExcerpt(
  { firstSample, step, bits, samples }: TimingExcerpt,
  { sampleRateHz, burst }: TimingExcerpts,
): Stretch {
  const text = atob(samples);
  const { re, im } = emptySamples(bits === 4 ? text.length : text.length >> 1);
  for (let i = 0; i < re.length; i++) {
    re[i] = bits === 4 ? (text.charCodeAt(i) >> 4) - 7.5 : text.charCodeAt(2 * i) - 127.5;
    im[i] = bits === 4 ? (text.charCodeAt(i) & 15) - 7.5 : text.charCodeAt(2 * i + 1) - 127.5;
  }
  const startSeconds = (firstSample - burst.startSample) / sampleRateHz;
  return { re, im, rateHz: sampleRateHz / step, startSeconds };
}
