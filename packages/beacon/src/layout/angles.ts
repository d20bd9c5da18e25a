import { toBinary } from './codecs.ts';
import type { Angle, Codec, Grid } from './layout.ts';

export const SECONDS_PER_DEGREE = 3600;
export const OFFSET_STEP_SECONDS = 4;

export const isNegative = (seconds: number): boolean => seconds < 0 || Object.is(seconds, -0);

interface CoordinateCoding extends Grid {
  maxDegrees: 90 | 180;
  /** Whole degrees have these bits to themselves. Without it, all bits count steps. */
  degreeBits?: number;
  /** The default value, hemisphere flag included. */
  noFix: string;
  noReceiver?: string;
}

/** A hemisphere flag (1 for south or west), then a magnitude. */
export function coordinate(coding: CoordinateCoding): Codec<Angle> {
  const { stepSeconds, reachSeconds, maxDegrees, degreeBits = 0, noFix, noReceiver } = coding;
  const stepsPerDegree = SECONDS_PER_DEGREE / stepSeconds;
  return {
    read(bits) {
      if (bits === noFix) return 'no-fix';
      if (bits === noReceiver) return 'no-receiver';
      const degrees = degreeBits && parseInt(bits.slice(1, 1 + degreeBits), 2);
      const steps = parseInt(bits.slice(1 + degreeBits), 2);
      const seconds = degrees * SECONDS_PER_DEGREE + steps * stepSeconds;
      if (degreeBits && steps >= stepsPerDegree) return 'out-of-range';
      if (seconds > maxDegrees * SECONDS_PER_DEGREE) return 'out-of-range';
      return bits[0] === '1' ? -seconds : seconds;
    },
    write(value, width) {
      if (typeof value !== 'number') return (value === 'no-receiver' && noReceiver) || noFix;
      const steps = Math.round(Math.abs(value) / stepSeconds);
      const hemisphere = value < 0 ? '1' : '0';
      if (!degreeBits) return hemisphere + toBinary(steps, width - 1);
      return (
        hemisphere +
        toBinary(Math.floor(steps / stepsPerDegree), degreeBits) +
        toBinary(steps % stepsPerDegree, width - 1 - degreeBits)
      );
    },
    blank: () => noFix,
    grid: { stepSeconds, reachSeconds },
  };
}

const defaultOffset = (width: number): string => `1${'0'.repeat(width - 5)}1111`;

export const hasSixtySeconds = (offsetBits: string): boolean => offsetBits.endsWith('1111');

/**
 * A sign (1 for plus), minutes, then four bits of 4-second steps. C/S T.001 A3.3.1 stops at 56″,
 * but real beacons round up to 60″: only the whole default pattern means that there is no offset.
 */
export function offset(maxMinutes: number): Codec<Angle> {
  return {
    read(bits) {
      if (bits === defaultOffset(bits.length)) return 'no-fix';
      const minutes = parseInt(bits.slice(1, -4), 2);
      const seconds = parseInt(bits.slice(-4), 2) * OFFSET_STEP_SECONDS;
      if (minutes > maxMinutes) return 'out-of-range';
      return (bits[0] === '1' ? 1 : -1) * (minutes * 60 + seconds);
    },
    write(value, width) {
      if (typeof value !== 'number') return defaultOffset(width);
      const seconds = Math.abs(value);
      return (
        (value < 0 ? '0' : '1') +
        toBinary(Math.floor(seconds / 60), width - 5) +
        toBinary((seconds % 60) / OFFSET_STEP_SECONDS, 4)
      );
    },
    blank: defaultOffset,
  };
}

/** What takes the nearest coarse value to the true one, rounded to 4 seconds. */
export function offsetFromCoarse(seconds: number, { stepSeconds }: Grid): number {
  const nearest = (step: number): number => Math.round(Math.abs(seconds) / step) * step;
  return nearest(OFFSET_STEP_SECONDS) - nearest(stepSeconds);
}
