// The phase of a stereo FM broadcast (ITU-R BS.450): programme, 19 kHz pilot, difference signal on
// 38 kHz, and data on 57 kHz. It repeats every two seconds, far longer than any delay looked for.
import { butterworth } from '../filters.ts';
import { Random } from '../random.ts';

/** `speech` is mono, quieter, and has pauses. `silence` leaves only the pilot and the data. */
export type Programme = 'music' | 'speech' | 'silence';

const PILOT_HZ = 19_000;
const RATE_HZ = 24 * PILOT_HZ;
const LOOP_SECONDS = 2;
const COUNT = LOOP_SECONDS * RATE_HZ;
const PILOT_DEVIATION_HZ = 6750;
const DATA_DEVIATION_HZ = 2500;
/** Root mean square deviations. ITU-R BS.412 limits that of the whole signal to 13.4 kHz. */
const LOUDNESS_HZ = {
  music: { sum: 12_000, difference: 5000 },
  speech: { sum: 9000, difference: 0 },
  silence: { sum: 0, difference: 0 },
};
const SYLLABLES_PER_SECOND = 3.5;

/** Noise of mean 0 and deviation 1. */
function sound(random: Random, topHz: number): Float32Array {
  const values = new Float32Array(COUNT).map(() => random.gaussian());
  const sections = [
    ...butterworth('high', 1, 100 / RATE_HZ),
    ...butterworth('low', 1, topHz / 8 / RATE_HZ),
    ...butterworth('low', 4, topHz / RATE_HZ),
  ];
  for (const section of sections) section.run(values);
  const deviation = Math.sqrt(values.reduce((total, value) => total + value * value, 0) / COUNT);
  return values.map((value) => value / deviation);
}

/** Radians at any time, in seconds. */
export function broadcastPhase(programme: Programme, seed: number): (seconds: number) => number {
  const random = new Random(seed);
  const loudness = LOUDNESS_HZ[programme];
  const [sum, difference, data] = [15_000, 15_000, 2400].map((topHz) => sound(random, topHz));
  const phases = new Float64Array(COUNT + 1);
  for (let i = 0; i < COUNT; i++) {
    const pilot = (2 * Math.PI * PILOT_HZ * i) / RATE_HZ;
    const syllable = Math.sin((2 * Math.PI * SYLLABLES_PER_SECOND * i) / RATE_HZ);
    const level = programme === 'speech' ? 1.5 * Math.max(0, syllable + 0.3) : 1;
    const hz =
      level * loudness.sum * sum[i] +
      loudness.difference * difference[i] * Math.sin(2 * pilot) +
      PILOT_DEVIATION_HZ * Math.sin(pilot) +
      (DATA_DEVIATION_HZ / 2) * data[i] * Math.sin(3 * pilot);
    phases[i + 1] = phases[i] + (2 * Math.PI * hz) / RATE_HZ;
  }
  return (seconds) => {
    const loops = Math.floor(seconds / LOOP_SECONDS);
    const place = (seconds - loops * LOOP_SECONDS) * RATE_HZ;
    const i = Math.min(COUNT - 1, Math.floor(place));
    return loops * phases[COUNT] + phases[i] + (place - i) * (phases[i + 1] - phases[i]);
  };
}
