// All else that is heard on an aircraft channel, and must not pass for a homing signal.
import type { Random } from '../random.ts';
import { Speech } from '../speech.ts';
import { sine, type Emission, type Emitter } from './emitter.ts';

export const IMPOSTORS = ['speech', 'carrier', 'tone', 'siren', 'switching'] as const;

export interface Impostor extends Emission {
  /**
   * - `speech`: a voice in AM.
   * - `carrier`: a computer's, which drifts and may hum.
   * - `tone`: steady, keyed, or two in turn.
   * - `siren`: a wail, a yelp or a sawtooth behind a voice. Some have a beacon's very sweep.
   * - `switching`: a power supply's comb of unsteady lines, with sparks at the rate of the mains.
   */
  kind: (typeof IMPOSTORS)[number];
}

/** A carrier, amplitude-modulated by a sound within ±1. */
class Modulated implements Emitter {
  amplitude = 1;
  turns = 0;

  constructor(
    private readonly sound: (seconds: number) => number,
    private readonly swing = { hz: 0, perSecond: 1 },
  ) {}

  advance(seconds: number): void {
    const { hz, perSecond } = this.swing;
    this.amplitude = 1 + this.sound(seconds);
    if (hz)
      this.turns = (hz / (2 * Math.PI * perSecond)) * Math.sin(2 * Math.PI * perSecond * seconds);
  }
}

function toneSound(random: Random): (seconds: number) => number {
  const firstHz = random.uniform(300, 2000);
  const secondHz = [firstHz, 0, random.uniform(300, 2000)][random.integer(3)];
  const perSecond = random.uniform(0.5, 6);
  return (seconds) => 0.8 * sine(seconds * ((seconds * perSecond) % 1 < 0.5 ? firstHz : secondHz));
}

function sirenSound(random: Random, rateHz: number): (seconds: number) => number {
  const [lowHz, highHz] = [random.uniform(400, 750), random.uniform(1200, 1800)];
  const perSecond = random.uniform() < 0.3 ? random.uniform(0.15, 0.5) : random.uniform(2, 5);
  const risingShare = [0.5, 0.7, 0.98, 0.02][random.integer(4)];
  const speech = new Speech(random.fork(), rateHz);
  let turns = 0;
  return (seconds) => {
    const done = (seconds * perSecond) % 1;
    const height = Math.min(done / risingShare, (1 - done) / (1 - risingShare));
    turns += (lowHz + (highHz - lowHz) * height) / rateHz;
    return 0.4 * sine(turns) + 0.1 * sine(3 * turns) + 0.4 * speech.next();
  };
}

class SwitchingNoise implements Emitter {
  amplitude = 0;
  turns = 0;
  private cycle = 0;
  private readonly spacingHz: number;
  private readonly swing: { share: number; perSecond: number };
  private readonly sparksPerSecond: number;

  constructor(
    private readonly random: Random,
    private readonly rateHz: number,
  ) {
    this.spacingHz = random.uniform(200, 5000);
    this.swing = { share: random.uniform(0, 0.15), perSecond: random.uniform(0.1, 6) };
    this.sparksPerSecond = [100, 120, random.uniform(2, 60)][random.integer(3)];
  }

  advance(seconds: number): void {
    const { share, perSecond } = this.swing;
    this.cycle += (this.spacingHz * (1 + share * sine(seconds * perSecond))) / this.rateHz;
    this.cycle -= Math.floor(this.cycle);
    const isSpark = (seconds * this.sparksPerSecond) % 1 < 0.05;
    this.amplitude = isSpark ? 3 * this.random.gaussian() : this.cycle < 0.15 ? 2 : 0;
    this.turns = isSpark ? this.random.uniform() : 0;
  }
}

export function createImpostor(kind: Impostor['kind'], random: Random, rateHz: number): Emitter {
  switch (kind) {
    case 'speech': {
      const speech = new Speech(random, rateHz);
      return new Modulated(() => 0.9 * speech.next());
    }
    case 'carrier': {
      const hum = random.uniform() < 0.5 ? 0 : random.uniform(0, 0.3);
      const swing = { hz: random.uniform(0, 40), perSecond: random.uniform(0.002, 0.05) };
      return new Modulated((seconds) => hum * sine(100 * seconds), swing);
    }
    case 'tone':
      return new Modulated(toneSound(random));
    case 'siren':
      return new Modulated(sirenSound(random, rateHz));
    case 'switching':
      return new SwitchingNoise(random, rateHz);
  }
}
