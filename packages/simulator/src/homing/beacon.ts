// A homing transmitter (ICAO Annex 10, volume III), new or old, one sample at a time.
import type { Random } from '../random.ts';
import { sine, type Emission, type Emitter } from './emitter.ts';

export interface HomingTransmitter {
  sweepsPerSecond: number;
  lowHz: number;
  highHz: number;
  direction: 'down' | 'up';
  /** The tone moves by equal ratios, as a discharging capacitor makes it, and not by equal steps. */
  exponential?: boolean;
  /** The carrier is chopped, and on for this share of each cycle. Absent for a sine. */
  duty?: number;
  /** Of a sine's modulation. 1 by default. */
  depth?: number;
  /** The carrier strays by about this much, over a second or so. */
  wanderHz?: number;
  /** The modulation pulls the carrier by this much each way, within each cycle of the tone. */
  pullHz?: number;
  /** The oscillator itself is chopped, so that each pulse has a new phase and no carrier remains. */
  incoherent?: boolean;
  /** It is off for `seconds` in every `everySeconds`. The sweep then starts afresh. */
  pause?: { firstSeconds: number; seconds: number; everySeconds: number };
  /** Dots and dashes, such as ".--.", sent after each pause. */
  morse?: string;
}

export type HomingBeacon = Emission & Partial<HomingTransmitter>;

export const USUAL_HOMING: HomingTransmitter = {
  sweepsPerSecond: 3,
  lowHz: 400,
  highHz: 1400,
  direction: 'down',
  duty: 0.45,
};

export const HOMING_CARRIERS = ['coherent', 'wandering', 'pulled', 'incoherent'] as const;
export type HomingCarrier = (typeof HOMING_CARRIERS)[number];

/** Anywhere within the tolerances. */
export function drawHomingTransmitter(random: Random, carrier: HomingCarrier): HomingTransmitter {
  const spanHz = random.uniform(700, 1300);
  const lowHz = random.uniform(300, 1600 - spanHz);
  const isChopped = carrier === 'incoherent' || random.uniform() < 0.7;
  return {
    sweepsPerSecond: random.uniform(2, 4),
    lowHz,
    highHz: lowHz + spanHz,
    direction: random.uniform() < 0.5 ? 'down' : 'up',
    exponential: random.uniform() < 0.4,
    duty: isChopped ? random.uniform(0.33, 0.55) : undefined,
    depth: random.uniform(0.85, 1),
    wanderHz: carrier === 'coherent' ? 0 : random.uniform(30, 300),
    pullHz: carrier === 'pulled' || carrier === 'incoherent' ? random.uniform(200, 1500) : 0,
    incoherent: carrier === 'incoherent',
  };
}

const MORSE = { toneHz: 1000, dotSeconds: 0.115 };
const EDGE_SECONDS = 40e-6;
/** How often the wander takes a step. */
const WANDER_SECONDS = 0.01;

export class HomingEmitter implements Emitter {
  amplitude = 0;
  turns = 0;
  private cycle = 0;
  private strayHz = 0;
  private strayHzPerSecond = 0;
  private nextWanderSeconds = 0;
  /** Whether the tone is on, for each dot's length. */
  private readonly keying: boolean[];

  constructor(
    private readonly model: HomingTransmitter,
    private readonly random: Random,
    private readonly rateHz: number,
  ) {
    this.keying = [...(model.morse ?? '')].flatMap((sign) =>
      sign === '-' ? [true, true, true, false] : [true, false],
    );
  }

  advance(seconds: number): void {
    const { duty, depth = 1, pullHz = 0, incoherent } = this.model;
    const toneHz = this.toneAt(seconds);
    if (seconds >= this.nextWanderSeconds) this.wander();
    this.strayHz += this.strayHzPerSecond / this.rateHz;
    this.turns += this.strayHz / this.rateHz;
    if (!toneHz) {
      this.amplitude = toneHz === 0 ? 1 : 0;
      return;
    }
    this.cycle += toneHz / this.rateHz;
    if (this.cycle >= 1) {
      this.cycle -= 1;
      if (incoherent) this.turns = this.random.uniform();
    }
    if (duty === undefined) {
      this.amplitude = (1 + depth * sine(this.cycle)) / Math.sqrt(1 + depth ** 2 / 2);
      this.turns += (pullHz * sine(this.cycle)) / this.rateHz;
      return;
    }
    // An edge of a sample at least keeps the harmonics from folding back.
    const edge = toneHz * Math.max(EDGE_SECONDS, 1 / this.rateHz);
    const inside = Math.min(this.cycle, duty + edge - this.cycle) / edge;
    this.amplitude = Math.max(0, Math.min(1, inside)) / Math.sqrt(duty - edge / 3);
    if (inside > 0) this.turns += (pullHz * (1 - (2 * this.cycle) / (duty + edge))) / this.rateHz;
  }

  /** Zero for a bare carrier, and null when it is off. */
  private toneAt(seconds: number): number | null {
    const { sweepsPerSecond, lowHz, highHz, direction, exponential, pause } = this.model;
    let sweeping = seconds;
    if (pause && seconds >= pause.firstSeconds) {
      const since = ((seconds - pause.firstSeconds) % pause.everySeconds) - pause.seconds;
      if (since < 0) return null;
      sweeping = since - this.keying.length * MORSE.dotSeconds;
      if (sweeping < 0) return this.keying[Math.floor(since / MORSE.dotSeconds)] ? MORSE.toneHz : 0;
    }
    const done = sweeping * sweepsPerSecond - Math.floor(sweeping * sweepsPerSecond);
    const height = direction === 'up' ? done : 1 - done;
    return exponential ? lowHz * (highHz / lowHz) ** height : lowHz + (highHz - lowHz) * height;
  }

  private wander(): void {
    const { wanderHz = 0 } = this.model;
    const kickHz = wanderHz * Math.sqrt(2 * WANDER_SECONDS) * this.random.gaussian();
    this.strayHzPerSecond = kickHz / WANDER_SECONDS - this.strayHz;
    this.nextWanderSeconds += WANDER_SECONDS;
  }
}
