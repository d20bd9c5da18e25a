// Takes a burst whose carrier lies near the real axis, and gives a soft bit for each bit, as if the
// path were steady. A matched filter reads the bits, which then refine the phase and the clock.
import {
  biphase,
  derotate,
  endSeconds,
  excerpt,
  means,
  variances,
  type Baseband,
  type Intervals,
} from '../dsp/baseband.ts';
import { dot, interpolate, median, total, triangleSums, unwrappedAngles } from '../dsp/vectors.ts';
import {
  DATA_SHARE,
  refineClock,
  type AlignedBurst,
  type BitClock,
  type Framing,
} from './bit-timing.ts';
import { countBits, countCarrierPeriods } from './burst-ends.ts';
import { noiseDensity, RESIDUAL_SHARE, type Trajectory } from './carrier.ts';
import {
  along,
  fitPhase,
  smoothGains,
  steadyGains,
  type Complexes,
  type GainReadings,
} from './channel-gain.ts';
import { CAUGHT_POWER_SHARE, describePeriods, filterPeriods, type Periods } from './periods.ts';
import { LONGEST_ARGOS_BITS, SHORTEST_ARGOS_BITS } from './signal.ts';

/**
 * Derived: bit periods of carrier before bit 1. Period p holds bit p − CARRIER_PERIODS, counted
 * from 0.
 */
const CARRIER_PERIODS = 64;
/** Chosen: no receiver is cleaner than this, in a bit's power over the noise. */
const HIGHEST_BIT_SNR = 400;
/** Chosen: below this C/N0 in hertz, the edges' trace on the in-phase part is lost in the noise. */
const WEAK_CN0 = 6000;

/**
 * Reads the bits of a burst whose carrier and framing are roughly known. Each round uses the bits
 * of the one before to learn the phase, the clock, the levels and the length better.
 */
export class BitReader {
  clock: BitClock;
  /** How many bits were on the air, and how many the samples reach to. */
  bitCount = SHORTEST_ARGOS_BITS;
  readonly bitsAvailable: number;
  /** Each bit's expected value, from −1 to 1, in the polarity received. */
  bits: Float64Array = new Float64Array(0);
  density = 0;

  private readonly signal: Baseband;
  /** The first period that holds carrier. */
  private firstPeriod = 0;
  /** For each period: the path's gain, the mean, and the matched filter's output turned by −90°. */
  private gains: Complexes;
  private level: Complexes;
  private swing: Complexes;
  /** The bare carrier, what is left of it under the bits, and the swing of a bit. */
  private amplitude: number;
  private residual: number;
  private data: number;
  private variance: number;

  /** Turns the burst's samples in place, as it learns the phase. */
  constructor(
    burst: AlignedBurst,
    private radiansAt: Trajectory,
    private readonly framing: Framing,
  ) {
    this.signal = burst.signal;
    this.amplitude = burst.amplitude;
    this.variance = burst.variance;
    this.residual = RESIDUAL_SHARE * burst.amplitude;
    this.data = DATA_SHARE * burst.amplitude;
    this.clock = framing;
    const reach = (endSeconds(burst.signal) - framing.startSeconds) / framing.bitSeconds;
    this.bitsAvailable = Math.max(this.bitCount, Math.min(LONGEST_ARGOS_BITS, Math.floor(reach)));
    this.gains = this.level = this.swing = steadyGains(CARRIER_PERIODS + this.bitsAvailable);

    this.decide();
    for (let round = 0; round < 2; round++) {
      this.correctPhase();
      this.clock = refineClock(this.clock, this.bitCount, (bits) =>
        dot(biphase(this.signal, 'im', bits), this.bits),
      );
      this.decide();
      this.gains = smoothGains(this.readings(), this.variance, this.firstPeriod, this.endPeriod);
    }
    this.decide();
  }

  /** Of each bit from bit 1, positive for a 1; none past the end of the burst. */
  llrs(): Float64Array {
    const scale = (2 * this.framing.polarity * this.data) / this.variance;
    const outputs = this.ofBits(along(this.swing, this.gains));
    return this.disturbance().map((factor, bit) => (scale * outputs[bit]) / factor);
  }

  /** The burst with no gain assumed, for a reading that does not trust the one found here. */
  describe(signal = this.signal): Periods {
    const first = Math.min(CARRIER_PERIODS, this.firstPeriod + 1);
    const filtered = filterPeriods(signal, {
      fromSeconds: this.secondsOf(first),
      seconds: this.clock.bitSeconds,
      count: this.endPeriod - first,
    });
    const white = this.density / (2 * this.clock.bitSeconds);
    return describePeriods(filtered, CARRIER_PERIODS - first, this.framing.polarity, white);
  }

  /** The carrier's phase, with all that the bits have taught. */
  trajectory(): Trajectory {
    const { radiansAt } = this;
    const periodAt = this.periodAt();
    const angles = unwrappedAngles(this.gains.re, this.gains.im);
    return (seconds) => radiansAt(seconds) + interpolate(angles, periodAt(seconds));
  }

  /** Whether the levels are those of a beacon, which noise or speech that mimics a sync word lacks. */
  get looksLikeBeacon(): boolean {
    const { amplitude, residual, data, bitCount } = this;
    const keepsItsPower = Math.abs(Math.log(Math.hypot(residual, data) / amplitude)) < 0.6;
    return bitCount >= SHORTEST_ARGOS_BITS && keepsItsPower && data > 0.35 * amplitude;
  }

  get power(): number {
    const carrierPeriods = CARRIER_PERIODS - this.firstPeriod;
    const modulated = (this.residual ** 2 + this.data ** 2) / CAUGHT_POWER_SHARE;
    const energy = carrierPeriods * this.amplitude ** 2 + this.bitCount * modulated;
    return energy / (carrierPeriods + this.bitCount);
  }

  get carrierStartSeconds(): number {
    return this.secondsOf(this.firstPeriod);
  }

  private get endPeriod(): number {
    return CARRIER_PERIODS + this.bitCount;
  }

  private secondsOf(period: number): number {
    return this.clock.startSeconds + (period - CARRIER_PERIODS) * this.clock.bitSeconds;
  }

  private periods(): Intervals {
    return {
      fromSeconds: this.secondsOf(0),
      seconds: this.clock.bitSeconds,
      count: this.gains.re.length,
    };
  }

  private ofBits(periods: Float64Array): Float64Array {
    return periods.subarray(CARRIER_PERIODS, this.endPeriod);
  }

  /** Whole numbers fall on the middles of the periods of the present clock. */
  private periodAt(): (seconds: number) => number {
    const origin = this.secondsOf(0.5);
    const { bitSeconds } = this.clock;
    return (seconds) => (seconds - origin) / bitSeconds;
  }

  private decide(): void {
    const { signal, gains } = this;
    const periods = this.periods();
    this.level = { re: means(signal, 're', periods), im: means(signal, 'im', periods) };
    this.swing = {
      re: biphase(signal, 'im', periods),
      im: biphase(signal, 're', periods).map((x) => -x),
    };
    const outputs = along(this.swing, gains);
    const gainPowers = along(gains, gains);
    const scale = this.data / this.variance;
    this.bits = outputs.subarray(CARRIER_PERIODS).map((output) => Math.tanh(scale * output));
    this.bits.set(this.framing.sync.map((bit) => bit * this.framing.polarity));
    const swings = outputs.map((output, period) => output / (Math.sqrt(gainPowers[period]) || 1));
    const carrierLevels = this.level.re.subarray(0, CARRIER_PERIODS);
    this.firstPeriod = CARRIER_PERIODS - countCarrierPeriods(carrierLevels, this.amplitude);
    this.bitCount = countBits(swings.subarray(CARRIER_PERIODS), this.data, this.variance);
    this.measureLevels(outputs, gainPowers);
    this.measureNoise(this.ofBits(swings), total(this.ofBits(gainPowers)));
  }

  private measureLevels(outputs: Float64Array, gainPowers: Float64Array): void {
    const levels = along(this.level, this.gains);
    const overCarrier = (values: Float64Array): number =>
      total(values, this.firstPeriod, CARRIER_PERIODS);
    const bitsGain = total(this.ofBits(gainPowers));
    this.amplitude = overCarrier(levels) / overCarrier(gainPowers);
    this.residual = total(this.ofBits(levels)) / bitsGain;
    this.data = Math.abs(dot(this.ofBits(outputs), this.bits) / bitsGain);
  }

  private measureNoise(swings: Float64Array, bitsGain: number): void {
    const from = this.secondsOf(this.firstPeriod + 2);
    const bare = noiseDensity(excerpt(this.signal, from, this.secondsOf(CARRIER_PERIODS - 1)));
    this.density = bare;
    if (bare === 0 || this.power < WEAK_CN0 * bare) {
      const inPhase = noiseDensity(excerpt(this.signal, from, this.secondsOf(this.endPeriod)), [
        're',
      ]);
      this.density = bare === 0 ? inPhase : (bare + 2 * inPhase) / 3;
    }
    // White noise is measured best across the channel. Where the matched filter finds clearly
    // more, from interference or a limiter, its own figure holds.
    const white = this.density / (2 * this.clock.bitSeconds);
    const scatter = (dot(swings, swings) - this.data ** 2 * bitsGain) / this.bitCount;
    this.variance = Math.max(0.94 * white, 0.75 * scatter, this.data ** 2 / HIGHEST_BIT_SNR);
  }

  private readings(): GainReadings {
    const { level, swing } = this;
    const ofLevel = new Float64Array(level.re.length)
      .fill(this.amplitude, this.firstPeriod, CARRIER_PERIODS)
      .fill(this.residual, CARRIER_PERIODS, this.endPeriod);
    const ofSwing = new Float64Array(level.re.length);
    ofSwing.set(
      this.bits.subarray(0, this.bitCount).map((bit) => bit * this.data),
      CARRIER_PERIODS,
    );
    const expected = { re: ofLevel, im: ofSwing };
    return {
      re: along(expected, { re: level.re, im: swing.re }),
      im: along(expected, { re: level.im, im: swing.im }),
      weights: along(expected, expected),
    };
  }

  private correctPhase(): void {
    const { radiansAt } = this;
    const periodAt = this.periodAt();
    const error = fitPhase(this.readings(), this.variance);
    this.radiansAt = (seconds) => radiansAt(seconds) + error(periodAt(seconds));
    derotate(this.signal, (seconds) => error(periodAt(seconds)), this.signal);
    this.gains = steadyGains(this.gains.re.length);
  }

  /** How much noisier than usual each bit is, from clicks or from another signal; at least 1. */
  private disturbance(): Float64Array {
    const { swing, gains } = this;
    const scatter = this.ofBits(variances(this.signal, 're', this.periods()));
    const usual = Math.max(median(scatter), this.data ** 2 / 20);
    const across = along(swing, { re: gains.im.map((x) => -x), im: gains.re });
    const nearby = triangleSums(
      this.ofBits(across).map((stray) => stray ** 2 / this.variance),
      3,
    );
    return scatter.map((own, bit) => {
      const click = own > 3 * usual ? own / usual : 1;
      const lasting = nearby[bit] / 49;
      return Math.max(click, lasting > 2.5 ? lasting : 1);
    });
  }
}
