// Others on the air, each as the frequency and the amplitude of its next sample.
import type { Random } from './random.ts';
import { Speech } from './speech.ts';

export interface Interference {
  /**
   * A steady carrier, a voice in narrow FM, a radiosonde (4800 bit/s for 0.53 s of each second), or
   * a two-slot digital radio (four tones, 4800 a second, for 27.5 ms of every 60).
   */
  kind: 'carrier' | 'speech' | 'radiosonde' | 'pulsed-digital';
  /** While it is on. */
  cn0DbHz: number;
  frequencyOffsetHz?: number;
  /** From the start and for ever, unless given. */
  startSeconds?: number;
  seconds?: number;
}

export interface Interferer {
  /** From its carrier. */
  nextHz(): number;
  /** From 0 to 1, of the sample whose frequency was last given. */
  readonly amplitude: number;
}

interface Keying {
  tonesHz: number[];
  onSeconds: number;
  periodSeconds: number;
  rampSeconds: number;
}

const SPEECH_DEVIATION_HZ = 2500;
const SYMBOLS_PER_SECOND = 4800;
const KEYINGS = {
  radiosonde: { tonesHz: [-2400, 2400], onSeconds: 0.53, periodSeconds: 1, rampSeconds: 0.0002 },
  'pulsed-digital': {
    tonesHz: [-1944, -648, 648, 1944],
    onSeconds: 0.0275,
    periodSeconds: 0.06,
    rampSeconds: 0.0012,
  },
} satisfies Record<string, Keying>;

const halfCosine = (share: number): number =>
  share >= 1 ? 1 : (1 - Math.cos(Math.PI * Math.max(0, share))) / 2;

/** Frequency-shift keying that glides from tone to tone, in bursts. */
class KeyedRadio implements Interferer {
  amplitude = 0;
  private seconds: number;
  private symbolShare = 0;
  private fromHz = 0;
  private toHz = 0;

  constructor(
    private readonly keying: Keying,
    private readonly random: Random,
    private readonly rateHz: number,
  ) {
    this.seconds = random.uniform(0, keying.periodSeconds);
  }

  nextHz(): number {
    const { tonesHz, onSeconds, periodSeconds, rampSeconds } = this.keying;
    this.seconds = (this.seconds + 1 / this.rateHz) % periodSeconds;
    const inside = Math.min(this.seconds, onSeconds + 2 * rampSeconds - this.seconds);
    this.amplitude = halfCosine(inside / rampSeconds);
    this.symbolShare += SYMBOLS_PER_SECOND / this.rateHz;
    if (this.symbolShare >= 1) {
      this.symbolShare %= 1;
      this.fromHz = this.toHz;
      this.toHz = tonesHz[this.random.integer(tonesHz.length)];
    }
    return this.fromHz + (this.toHz - this.fromHz) * halfCosine(this.symbolShare);
  }
}

export function createInterferer(
  kind: Interference['kind'],
  random: Random,
  rateHz: number,
): Interferer {
  if (kind === 'carrier') return { nextHz: () => 0, amplitude: 1 };
  if (kind !== 'speech') return new KeyedRadio(KEYINGS[kind], random.fork(), rateHz);
  const speech = new Speech(random.fork(), rateHz);
  return { nextHz: () => SPEECH_DEVIATION_HZ * speech.next(), amplitude: 1 };
}
