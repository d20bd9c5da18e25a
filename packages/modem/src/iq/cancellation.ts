// Clears a channel of a louder neighbour: by subtracting it if it has been read, or else by a
// narrower filter.
import {
  gainAt,
  indexAt,
  noiseBandwidthOf,
  type Baseband,
  type Passband,
} from '../dsp/baseband.ts';
import { nextPowerOfTwo, sharedFft } from '../dsp/fft.ts';
import type { Burst } from '../first-generation/demodulator.ts';

/** Chosen: points of a template, over half a bit: 26 µs apart. */
const POINTS = 48;
/** Bare carrier, then each pair of levels before and after an edge. */
const EDGE_KINDS = 5;

/**
 * Subtracts a burst that has been read from a channel `offsetHz` below its own. Its waveform is not
 * assumed: all edges of one kind look alike once the carrier's phase is taken out, so their average
 * is the template, with the transmitter's rise time and the receiver's filters in it.
 */
export function cancelBurst(signal: Baseband, burst: Burst, offsetHz: number): void {
  const { re, im, rateHz } = signal;
  const halfSeconds = burst.bitSeconds / 2;
  const isAdvanced = (half: number): number => +(burst.bits[half >> 1] > 0 !== ((half & 1) === 1));
  const firstEdge = Math.round((burst.carrierStartSeconds - burst.startSeconds) / halfSeconds) + 1;
  const edges = [];
  for (let edge = firstEdge; edge < 2 * burst.bits.length; edge++) {
    if (edge === 0) continue;
    const seconds = burst.startSeconds + edge * halfSeconds;
    const radians =
      burst.radiansAt(seconds) + 2 * Math.PI * offsetHz * (seconds - burst.startSeconds);
    const opens = seconds - halfSeconds / 2;
    const kind = edge < 0 ? 0 : 1 + 2 * isAdvanced(edge - 1) + isAdvanced(edge);
    edges.push({
      from: indexAt(signal, opens + 0.5 / rateHz),
      to: indexAt(signal, opens + halfSeconds + 0.5 / rateHz),
      opensAt: (opens - signal.startSeconds) * rateHz,
      firstPoint: kind * (POINTS + 2),
      cos: Math.cos(radians),
      sin: Math.sin(radians),
    });
  }

  const pointsPerSample = POINTS / (halfSeconds * rateHz);
  const [sumsRe, sumsIm, counts] = [0, 0, 0].map(() => new Float64Array(EDGE_KINDS * (POINTS + 2)));
  for (const { from, to, opensAt, firstPoint, cos, sin } of edges) {
    for (let i = from; i < to; i++) {
      const point = firstPoint + (((i - opensAt) * pointsPerSample + 0.5) | 0);
      sumsRe[point] += re[i] * cos + im[i] * sin;
      sumsIm[point] += im[i] * cos - re[i] * sin;
      counts[point]++;
    }
  }
  for (const { from, to, opensAt, firstPoint, cos, sin } of edges) {
    for (let i = from; i < to; i++) {
      const point = firstPoint + (((i - opensAt) * pointsPerSample + 0.5) | 0);
      re[i] -= (sumsRe[point] * cos - sumsIm[point] * sin) / counts[point];
      im[i] -= (sumsRe[point] * sin + sumsIm[point] * cos) / counts[point];
    }
  }
}

/** Filters a channel and lowers its rate to suit. */
export function narrow(signal: Baseband, passband: Passband): Baseband {
  const wide = sharedFft(nextPowerOfTwo(signal.re.length + 256));
  wide.re.fill(0).set(signal.re);
  wide.im.fill(0).set(signal.im);
  wide.forward();
  const binHz = signal.rateHz / wide.size;
  const fft = sharedFft(Math.min(wide.size, nextPowerOfTwo((2 * passband.stopHz) / binHz)));
  for (let bin = -fft.size / 2; bin < fft.size / 2; bin++) {
    const gain = gainAt(passband, bin * binHz) / wide.size;
    fft.re[bin & (fft.size - 1)] = gain * wide.re[bin & (wide.size - 1)];
    fft.im[bin & (fft.size - 1)] = gain * wide.im[bin & (wide.size - 1)];
  }
  fft.inverse();
  const count = Math.floor((signal.re.length * fft.size) / wide.size);
  return {
    re: fft.re.slice(0, count),
    im: fft.im.slice(0, count),
    rateHz: fft.size * binHz,
    startSeconds: signal.startSeconds,
    noiseBandwidthHz: Math.min(signal.noiseBandwidthHz, noiseBandwidthOf(passband)),
  };
}
