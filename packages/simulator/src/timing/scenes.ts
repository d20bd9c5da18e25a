// A network drawn at random, as the benchmark and the tests want it: stations 30 to 40 km from the
// beacon and all around it, crystals up to 20 ppm apart, and a transmitter anywhere in its tolerances.
import { drawTransmitter } from '../bursts.ts';
import type { Random } from '../random.ts';
import type { Place } from './air.ts';
import type { TimingScene } from './measurements.ts';

const BEACON = { latitude: 45.2, longitude: 5.8 };
const METRES_PER_DEGREE = 111_200;
/** 20 dB over the noise in 240 kHz: a modest broadcast, through an antenna made for 406 MHz. */
const BROADCAST_CN0_DB_HZ = 74;

function placeAt(metres: number, turns: number): Place {
  const degrees = metres / METRES_PER_DEGREE;
  const narrowing = Math.cos((BEACON.latitude * Math.PI) / 180);
  return {
    latitude: BEACON.latitude + degrees * Math.cos(2 * Math.PI * turns),
    longitude: BEACON.longitude + (degrees * Math.sin(2 * Math.PI * turns)) / narrowing,
  };
}

export function drawTimingScene(
  random: Random,
  { frame, cn0DbHz, stations = 4 }: { frame: string; cn0DbHz: number; stations?: number },
): TimingScene {
  const isSpread = frame.length === 63;
  const firstTurn = random.uniform();
  return {
    sites: Array.from({ length: stations }, (_, i) => ({
      name: `station-${i + 1}`,
      position: placeAt(
        random.uniform(30e3, 40e3),
        firstTurn + (i + random.uniform(-0.3, 0.3)) / stations,
      ),
      seed: random.integer(2 ** 31),
      clockPpm: random.uniform(-10, 10),
      retuneSeconds: random.uniform(0.01, 0.08),
    })),
    burst: {
      frame,
      startSeconds: random.uniform(1, 3),
      frequencyHz: (isSpread ? 406_050_000 : 406_031_000) + random.uniform(-1000, 1000),
      position: BEACON,
      paths: { cn0DbHz },
      transmitter: isSpread
        ? { driftHzPerSecond: random.uniform(-10, 10) }
        : drawTransmitter(random),
    },
    broadcasts: [
      {
        frequencyHz: 98_200_000,
        position: placeAt(random.uniform(10e3, 50e3), random.uniform()),
        paths: { cn0DbHz: BROADCAST_CN0_DB_HZ },
      },
    ],
  };
}
