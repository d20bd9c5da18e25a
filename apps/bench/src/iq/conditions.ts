import { type Burst, drawTransmitter, type Interference, type Random } from '@veille406/simulator';
import { clockError, eitherSign, together } from '../paths.ts';
import { percent, type Suite } from '../suite.ts';
import { DONGLE, drawFrame, NARROW, runTrials, type Scenario, tally } from './trials.ts';

const ROOMY = { ...NARROW, sampleRateHz: 32_000 };

function transmitter(changes: (random: Random) => Burst['transmitter']): Scenario['arrange'] {
  return (burst, _station, random) => {
    burst.transmitter = { ...burst.transmitter, ...changes(random) };
    return [];
  };
}

function neighbour(distanceHz: number, louderDb: number): Partial<Scenario> {
  return {
    format: ROOMY,
    slotSeconds: 2,
    arrange(burst, station, random) {
      const frame = drawFrame(random);
      burst.startSeconds -= 0.6;
      station.schedule({
        frame,
        startSeconds: burst.startSeconds + random.uniform(-0.4, 0.4),
        cn0DbHz: burst.cn0DbHz + louderDb,
        frequencyOffsetHz: (burst.frequencyOffsetHz ?? 0) + eitherSign(random) * distanceHz,
        transmitter: drawTransmitter(random),
      });
      return [frame];
    },
  };
}

function interferer(
  kind: 'carrier' | 'speech',
  cn0DbHz: number,
  fromHz: number,
  toHz: number,
): Partial<Scenario> {
  return {
    format: ROOMY,
    slotSeconds: 2,
    arrange(burst, station, random) {
      const distanceHz = eitherSign(random) * random.uniform(fromHz, toHz);
      const frequencyOffsetHz = (burst.frequencyOffsetHz ?? 0) + distanceHz;
      const startSeconds = station.elapsedSeconds;
      station.interfere({ kind, cn0DbHz, frequencyOffsetHz, startSeconds, seconds: 2 });
      return [];
    },
  };
}

function dcSpike(withinHz: number): Partial<Scenario> {
  return {
    slotSeconds: 2,
    arrange(burst, _station, random) {
      burst.frequencyOffsetHz = random.uniform(-withinHz, withinHz);
      return [];
    },
    spoil: (samples) => samples.forEach((value, i) => (samples[i] = value + (i % 2 ? 0.3 : -0.2))),
  };
}

/** Anywhere among the channels that beacons are given, for a dongle tuned to 406.05 MHz. */
function onChannel(burst: Burst, random: Random): void {
  burst.frequencyOffsetHz = random.uniform(-25_000, 26_000);
}

/** Each neighbour is 60 dB louder than the burst, and the dongle's 8 bits hold them all. */
function highSite(...neighbours: [Interference['kind'], number][]): Partial<Scenario> {
  return {
    format: DONGLE,
    noiseDbfs: -46,
    arrange(burst, station, random) {
      onChannel(burst, random);
      if (station.elapsedSeconds > 0) return [];
      for (const [kind, frequencyOffsetHz] of neighbours) {
        station.interfere({ kind, frequencyOffsetHz, cn0DbHz: burst.cn0DbHz + 60 });
      }
      return [];
    },
  };
}

function swapIq(samples: Float32Array): void {
  for (let i = 0; i < samples.length; i += 2)
    [samples[i], samples[i + 1]] = [samples[i + 1], samples[i]];
}

/** One for each piece of the stream, 20 a second, each with the energy of 20 bits at 34 dB-Hz. */
function addClicks(samples: Float32Array): void {
  samples[2 * Math.floor((Math.abs(samples[0] * 1e6) % 1) * (samples.length / 2))] += 0.56;
}

const drifting = transmitter((random) => ({ driftHzPerSecond: eitherSign(random) * 300 }));
const plainFm = transmitter((random) => ({ fmDeviationHz: random.uniform(1000, 3000) }));

export const CONDITIONS: Record<string, Scenario> = {
  'short frames': { cn0DbHz: 32, shape: 'short' },
  'drift of 300 Hz/s, weak': { cn0DbHz: 31, arrange: drifting },
  'drift of 300 Hz/s, strong': { cn0DbHz: 55, arrange: drifting },
  'I and Q swapped': { cn0DbHz: 31, spoil: swapIq },
  'bit rate off by up to 3%': {
    cn0DbHz: 33,
    arrange: transmitter((random) => ({ bitsPerSecond: random.uniform(388, 412) })),
  },
  'deviation of 0.6 to 1.5 rad': {
    cn0DbHz: 40,
    arrange: transmitter((random) => ({ deviationRadians: random.uniform(0.6, 1.5) })),
  },
  'neighbour 3 kHz away, 20 dB louder, weak': { cn0DbHz: 33, ...neighbour(3000, 20) },
  'neighbour 3 kHz away, 20 dB louder, strong': { cn0DbHz: 45, ...neighbour(3000, 20) },
  'neighbour 1 kHz away, 10 dB louder': { cn0DbHz: 40, ...neighbour(1000, 10) },
  'carrier within 2 kHz, 27 dB louder': { cn0DbHz: 33, ...interferer('carrier', 60, 50, 2000) },
  'FM speech 6 to 12 kHz away, 27 dB louder': {
    cn0DbHz: 33,
    ...interferer('speech', 60, 6000, 12_000),
  },
  'DC spike within 1 kHz, 26 dB louder': { cn0DbHz: 33, ...dcSpike(1000) },
  'DC spike right on the carrier': { cn0DbHz: 33, ...dcSpike(0) },
  '20 clicks a second': { cn0DbHz: 34, spoil: addClicks },
  'clipped, 20 dB over full scale': { cn0DbHz: 100, format: DONGLE },
  'plain FM, 1 to 3 kHz of deviation': { cn0DbHz: 52, format: ROOMY, arrange: plainFm },
  'dongle 100 ppm off': {
    cn0DbHz: 32,
    format: DONGLE,
    path: together(onChannel, clockError(100)),
  },
  'radiosonde on 405.99 MHz, 60 dB louder': { cn0DbHz: 34, ...highSite(['radiosonde', -60_000]) },
  'pulsed digital radio on 406.1125 MHz, 60 dB louder': {
    cn0DbHz: 34,
    ...highSite(['pulsed-digital', 62_500]),
  },
};

export const suite: Suite = {
  name: 'iq-conditions',
  about: 'I/Q with drift, neighbours, carriers, clipping and plain FM',
  run({ quick, seed, report }) {
    const count = quick ? 10 : 100;
    const results = Object.entries(CONDITIONS).map(([condition, scenario], i) => ({
      condition,
      scenario,
      total: tally(runTrials(scenario, count, seed + 100 * i)),
    }));
    report.table(
      `${count} bursts in each condition`,
      results.map(({ condition, scenario, total }) => ({
        condition,
        'dB-Hz': scenario.cn0DbHz,
        verified: percent(total.verified, count),
        wrong: total.wrongVerified + total.wrongPartial + total.wrongUnverified,
        ghosts: total.ghosts,
      })),
    );
    const ghosts = results.reduce((sum, { total }) => sum + total.ghosts, 0);
    report.target('no ghost frame', String(ghosts), ghosts === 0);
  },
};
