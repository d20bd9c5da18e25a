// Which of a dongle's samples a station sends, and how they are packed. Every station takes the
// broadcast at the same delays after the burst, so their excerpts overlap with no clock in common.
//
//   | burst |  ...the receiver finds it...  | retune | ref. |  | ref. |  | ref. |  | ref. | back
//
// The delays and lengths are part of the protocol: stations that differ on them cannot be compared.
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
 * back at 240 kS/s, then time to retune. About 0.5 s is left over for a slow computer.
 */
const REFERENCE_AFTER_SECONDS = { first: 1.6, second: 2.1 };
/** Chosen: far enough apart to show a clock's rate, and to outlast a pause between two words. */
const REFERENCE_STARTS_SECONDS = [0, 0.12, 0.25, 0.37];
/** Derived: together, the most that fits in 100 kB of base64 at any of a dongle's rates. */
const REFERENCE_SECONDS = 0.032;
const BURST_SECONDS = { first: 0.37, second: 0.32 };
/** Chosen: the least rates that hold each signal. */
const LEAST_RATE_HZ = { first: 16_000, second: 75_000, reference: 240_000 };
/** Derived: where a quantiser of so many bits best clips Gaussian noise, in deviations. */
const CLIP_DEVIATIONS = { 4: 2.7, 8: 4 };

export function isSecondGeneration(frame: string): boolean {
  return frame.length === 63;
}

function cutOf(
  firstSample: number,
  seconds: number,
  sampleRateHz: number,
  signal: keyof typeof LEAST_RATE_HZ,
): Cut {
  const step = Math.max(1, Math.floor(sampleRateHz / LEAST_RATE_HZ[signal]));
  return {
    firstSample: Math.round(firstSample) - FILTER_REACH * step,
    sampleCount: Math.round(seconds * sampleRateHz) + 2 * FILTER_REACH * step,
    step,
    bits: signal === 'first' ? 8 : 4,
  };
}

/** The cuts of one visit to the broadcast. */
export function referenceCuts(firstSample: number, sampleRateHz: number): Cut[] {
  return REFERENCE_STARTS_SECONDS.map((seconds) =>
    cutOf(firstSample + seconds * sampleRateHz, REFERENCE_SECONDS, sampleRateHz, 'reference'),
  );
}

export function planCuts(
  { frame, startSample, durationSeconds }: BurstPlace,
  sampleRateHz: number,
): { burst: Cut; reference: Cut[] } {
  const generation = isSecondGeneration(frame) ? 'second' : 'first';
  const sampleAt = (seconds: number): number => startSample + seconds * sampleRateHz;
  // The end of the burst is the nearest to the broadcast.
  const seconds = Math.min(durationSeconds, BURST_SECONDS[generation]);
  return {
    burst: cutOf(sampleAt(durationSeconds - seconds), seconds, sampleRateHz, generation),
    reference: referenceCuts(sampleAt(REFERENCE_AFTER_SECONDS[generation]), sampleRateHz),
  };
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
