// The solver alone, from arrival times with known noise. The `timing` suite starts from samples.
import type { BearingFix } from '@veille406/contracts';
import * as locating from '@veille406/locating';
import type { AllEvidence, Place } from '@veille406/locating';
import { Random } from '@veille406/simulator';
import { cpuSeconds, percent, type BenchContext, type Row, type Suite } from '../suite.ts';
import { TILE, loadPyrenees } from '../terrain/pyrenees.ts';
import { DETOURS, arrivalsOf, moved, type Scene } from './world.ts';

type Trial = (random: Random) => { beacon: Place; evidence: AllEvidence };

const TRIALS = 300;
const MIDDLE = { latitude: 45.2, longitude: 5.9 };
const [USUAL_DETOUR] = Object.values(DETOURS);

interface Network extends Partial<Pick<Scene, 'noiseMetres' | 'bursts' | 'detour'>> {
  count?: number;
  reflected?: number;
  /** How far the beacon is from the middle of the ring of stations. */
  offKm?: number;
}

/** Stations on summits 30 to 40 km round the middle, unevenly. */
function ring({
  count = 4,
  reflected = 0.25,
  offKm = 0,
  noiseMetres = 100,
  bursts = 1,
  detour = USUAL_DETOUR,
}: Network): Trial {
  return (random) => {
    const stations = Array.from({ length: count }, (_, at) => ({
      ...moved(MIDDLE, (at + random.uniform(-0.3, 0.3)) / count, random.uniform(30, 40)),
      altitudeMetres: random.uniform(800, 2500),
    }));
    const beacon = {
      ...moved(MIDDLE, random.uniform(), offKm),
      altitudeMetres: random.uniform(300, 2000),
    };
    const reflectionChances = stations.map(() => reflected);
    return {
      beacon,
      evidence: {
        arrivals: arrivalsOf(random, {
          beacon,
          stations,
          noiseMetres,
          bursts,
          reflectionChances,
          detour,
        }),
      },
    };
  };
}

function measure(trial: Trial, { quick, seed }: BenchContext): { row: Row; held: number } {
  const random = new Random(seed);
  const trials = Array.from({ length: quick ? 10 : TRIALS }, () => trial(random));
  let fixes: BearingFix[] = [];
  const seconds = cpuSeconds(
    () => (fixes = trials.map(({ evidence }) => locating.locate(evidence).fix)),
  );
  const judged = fixes.flatMap((fix, at) => locating.judgeFix(fix, trials[at].beacon) ?? []);
  const found = fixes.filter((fix) => fix.status === 'fix');
  const held = judged.filter((one) => one.held).length;
  const medianMetres = (values: number[]): string => `${Math.round(locating.median(values))} m`;
  return {
    held: held / judged.length,
    row: {
      'has a fix': percent(found.length, fixes.length),
      'two solutions': percent(
        found.filter(({ otherPosition }) => otherPosition).length,
        found.length,
      ),
      'median error': medianMetres(judged.map(({ errorMetres }) => errorMetres)),
      'median half-length': medianMetres(found.map(({ ellipse }) => ellipse.semiMajorMetres)),
      'ellipse holds': percent(held, judged.length),
      CPU: `${Math.round((1000 * seconds) / trials.length)} ms`,
    },
  };
}

function reportHolding(title: string, trials: Record<string, Trial>, context: BenchContext): void {
  const results = Object.entries(trials).map(([name, trial]) => ({
    name,
    ...measure(trial, context),
  }));
  context.report.table(
    title,
    results.map(({ name, row }) => ({ case: name, ...row })),
  );
  const shares = results.map(({ held }) => held);
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  context.report.target(
    `${title}: the 95% ellipse holds 90–98%`,
    `${percent(least, 1)} to ${percent(most, 1)}`,
    least >= 0.9 && most <= 0.98,
  );
}

/** Only stations that would hear the beacon time it. Those behind a ridge are three times as often reflected. */
function onRealGround(): Record<string, Trial> | null {
  const pyrenees = loadPyrenees();
  if (!pyrenees) return null;
  const { relief } = pyrenees;
  const groundOf = ({ latitude, longitude }: Place): number => relief.heightAt(latitude, longitude);
  const trial = (hasTerrain: boolean, [inSight, inShadow]: number[]): Trial =>
    function draw(random): ReturnType<Trial> {
      const place = {
        latitude: TILE.latitude + random.uniform(0.1, 0.9),
        longitude: TILE.longitude + random.uniform(0.1, 0.9),
      };
      const beacon = { ...place, altitudeMetres: groundOf(place) + 1 };
      const powerDb = 8 * random.gaussian();
      const all = pyrenees.stations
        .map(({ antenna, coverage }) => {
          const { lossDb, distanceKm } = locating.pathTo(relief, antenna, beacon) ?? {
            lossDb: Infinity,
            distanceKm: 1,
          };
          const level = locating.cn0DbHzOf(lossDb) + powerDb + 8 * random.gaussian();
          const isShadowed =
            lossDb - locating.freeSpaceLossDb(locating.FREQUENCY_GHZ, distanceKm) > 30;
          return {
            position: antenna,
            coverage,
            sensitivityDbHz: 31,
            correctionDb: 0,
            heard: level >= 31,
            cn0DbHz: level >= 31 ? level : null,
            isShadowed,
          };
        })
        .sort((a, b) => Number(b.heard) - Number(a.heard));
      const hearers = all.filter(({ heard }) => heard);
      if (hearers.length < 3) return draw(random);
      const arrivals = arrivalsOf(random, {
        beacon,
        stations: hearers.map(({ position }) => ({
          ...position,
          altitudeMetres: groundOf(position) + position.mastMetres,
        })),
        noiseMetres: 300,
        bursts: 5,
        reflectionChances: hearers.map(({ isShadowed }) => (isShadowed ? inShadow : inSight)),
        detour: DETOURS['a slope within 2 km'],
      });
      const listeners = all.map((listener, at) => ({ ...listener, stationId: `${at}` }));
      return {
        beacon,
        evidence: {
          arrivals,
          terrain: hasTerrain ? { relief, listeners } : undefined,
          airborneProbability: 0.02,
        },
      };
    };
  return {
    'any path reflected, no terrain': trial(false, [0.25, 0.25]),
    'any path reflected, with terrain': trial(true, [0.25, 0.25]),
    'mostly behind ridges, no terrain': trial(false, [0.13, 0.4]),
    'mostly behind ridges, with terrain': trial(true, [0.13, 0.4]),
  };
}

export const arrivalsSuite: Suite = {
  name: 'arrivals',
  about: 'fixes from arrival times: their error, and how often the ellipse holds the beacon',
  run(context) {
    const direct = [30, 300].map((noiseMetres) => ({
      'noise of a station': `${noiseMetres} m`,
      ...measure(ring({ noiseMetres, reflected: 0 }), context).row,
    }));
    context.report.table('Four stations, one burst, no reflection', direct);
    const models = Object.entries(DETOURS).map(
      ([name, detour]) => [name, ring({ detour })] as const,
    );
    reportHolding(
      'Four stations, 100 m of noise, one path in four a reflection',
      Object.fromEntries(models),
      context,
    );
    const detour = DETOURS['even, 0.5 to 5 µs'];
    reportHolding(
      'Other networks, one path in four late by 0.5 to 5 µs',
      {
        'three stations': ring({ detour, count: 3 }),
        'three, the beacon 45 km from their middle': ring({ detour, count: 3, offKm: 45 }),
        'four, the beacon 50 km from their middle': ring({ detour, offKm: 50 }),
        'six stations': ring({ detour, count: 6 }),
        'four, 10 m of noise': ring({ detour, noiseMetres: 10 }),
        'four, 400 m of noise': ring({ detour, noiseMetres: 400 }),
        'four, ten bursts with 1,300 m of noise': ring({ detour, noiseMetres: 1300, bursts: 10 }),
      },
      context,
    );
    const unexpected = {
      'one path in two late by 0.5 to 5 µs': ring({ detour, reflected: 0.5 }),
      'one in four off by 700 m either way, as from an echo': ring({
        detour: (random) => 700 * random.gaussian(),
      }),
      'all off by 300 m either way, as from echoes of the broadcast': ring({
        detour: (random) => 300 * random.gaussian(),
        reflected: 1,
      }),
    };
    context.report.table(
      'What the solver does not expect',
      Object.entries(unexpected).map(([name, trial]) => ({
        case: name,
        ...measure(trial, context).row,
      })),
    );
    const real = onRealGround();
    if (real)
      reportHolding(
        'Five stations in the Pyrenees, five bursts with 300 m of noise',
        real,
        context,
      );
  },
};
