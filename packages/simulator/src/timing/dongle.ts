// An RTL-SDR at a place on the Earth. One crystal drives its tuner and its sampler, and it goes on
// sampling while it is retuned. It gives unsigned 8-bit I/Q of what is on the air.
import { Random } from '../random.ts';
import {
  LIGHT_METRES_PER_SECOND,
  straightMetres,
  type Air,
  type Emission,
  type Path,
  type Place,
} from './air.ts';

export interface DongleSite {
  name: string;
  position: Place;
  seed: number;
  /** For the same dongle at another time: its noise differs, and its tuner's errors do not. */
  noiseSeed?: number;
  /** How fast its crystal runs. */
  clockPpm?: number;
  /** The tuner misses each frequency by up to this much of it. That of an R820T by default. */
  tunerErrorPpm?: number;
  /** From a command to the tuner's leaving its frequency. */
  retuneSeconds?: number;
  /** How much longer a burst takes than a broadcast to cross its cables and filters. */
  delaySeconds?: number;
}

interface Tuning {
  fromSeconds: number;
  hz: number;
}

/** The noise in each of I and Q at 240 kS/s, in steps of the converter. */
const NOISE_STEPS = 4;
const NOISE_DENSITY = (2 * NOISE_STEPS ** 2) / 240_000;
/** After a retune, the oscillator closes in on its frequency from this far, with this time constant. */
const SETTLING = { hz: 50_000, seconds: 0.002 };

export class SimulatedDongle {
  private readonly random: Random;
  private tunings: Tuning[] = [{ fromSeconds: -Infinity, hz: 100e6 }];
  private startSeconds = 0;
  private rateHz = 240_000;
  private count = 0;

  constructor(
    private readonly air: Air,
    readonly site: DongleSite,
  ) {
    this.random = new Random(site.noiseSeed ?? site.seed);
  }

  /** The true time of the next sample. */
  get seconds(): number {
    return this.startSeconds + this.count / this.trueRateHz;
  }

  get trueRateHz(): number {
    return this.rateHz * this.crystal;
  }

  start(atSeconds: number, rateHz: number): void {
    [this.startSeconds, this.rateHz, this.count] = [atSeconds, rateHz, 0];
  }

  tune(frequencyHz: number, atSeconds: number): void {
    const fromSeconds = atSeconds + (this.site.retuneSeconds ?? 0.03);
    this.tunings.push({ fromSeconds, hz: frequencyHz * this.crystal + this.missHz(frequencyHz) });
  }

  /** How far the tuner's steps put it from a frequency. It is the same each time. */
  missHz(frequencyHz: number): number {
    const { seed, tunerErrorPpm = 0.4 } = this.site;
    return frequencyHz * tunerErrorPpm * new Random(seed + frequencyHz).uniform(-1e-6, 1e-6);
  }

  /** Passes over samples, as if they were lost. */
  skip(count: number): void {
    this.count += count;
  }

  read(count: number): Uint8Array {
    const deviation = Math.sqrt((NOISE_DENSITY * this.rateHz) / 2);
    const iq = new Float32Array(2 * count);
    for (let i = 0; i < iq.length; i++) iq[i] = 127.5 + deviation * this.random.gaussian();
    while (this.tunings[1]?.fromSeconds <= this.seconds) this.tunings.shift();
    this.tunings.forEach((tuning, i) => {
      const untilSeconds = this.tunings[i + 1]?.fromSeconds ?? Infinity;
      for (const emission of this.air.emissions) this.hear(iq, emission, tuning, untilSeconds);
    });
    this.count += count;
    return new Uint8Array(new Uint8ClampedArray(iq).buffer);
  }

  private get crystal(): number {
    return 1 + (this.site.clockPpm ?? 0) * 1e-6;
  }

  private hear(iq: Float32Array, emission: Emission, tuning: Tuning, untilSeconds: number): void {
    const { name, position, delaySeconds = 0 } = this.site;
    const { paths, startSeconds, endSeconds } = emission;
    if (Math.abs(emission.frequencyHz - tuning.hz) > this.rateHz / 2) return;
    const path = typeof paths === 'function' ? paths(name) : paths;
    if (!path) return;
    const { cn0DbHz, detourMetres = 0, echo, shiftHz = 0 } = path;
    const offsetHz = emission.frequencyHz + shiftHz - tuning.hz;
    const direct = straightMetres(emission.position, position) + detourMetres;
    const { seconds: firstSeconds, trueRateHz } = this;
    const indexAt = (seconds: number): number => Math.ceil((seconds - firstSeconds) * trueRateHz);
    const value = new Float64Array(2);

    const copies: NonNullable<Path['echo']>[] = [{ metres: 0, db: 0 }, ...(echo ? [echo] : [])];
    for (const { metres, db, radians = 0, shiftHz: ownShiftHz = 0 } of copies) {
      const amplitude = Math.sqrt(NOISE_DENSITY * 10 ** ((cn0DbHz + db) / 10));
      const late =
        (direct + metres) / LIGHT_METRES_PER_SECOND + (endSeconds < Infinity ? delaySeconds : 0);
      const from = Math.max(0, indexAt(Math.max(tuning.fromSeconds, startSeconds + late)));
      const to = Math.min(iq.length / 2, indexAt(Math.min(untilSeconds, endSeconds + late)));
      for (let i = from; i < to; i++) {
        const seconds = firstSeconds + i / trueRateHz;
        const settled = (seconds - tuning.fromSeconds) / SETTLING.seconds;
        const unsettled = settled < 30 ? SETTLING.hz * SETTLING.seconds * Math.exp(-settled) : 0;
        const cycles = (offsetHz + ownShiftHz) * seconds + unsettled;
        const turned = radians + 2 * Math.PI * (cycles - Math.floor(cycles));
        emission.write(value, seconds - late - startSeconds, turned);
        iq[2 * i] += amplitude * value[0];
        iq[2 * i + 1] += amplitude * value[1];
      }
    }
  }
}
