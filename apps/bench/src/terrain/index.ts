import type { Position } from '@veille406/beacon';
import * as locating from '@veille406/locating';
import type { Antenna, Coverage, DegreeTile } from '@veille406/locating';
import { Random } from '@veille406/simulator';
import { findProgram, scratchFolder } from '@veille406/testing';
import { rmSync } from 'node:fs';
import { cpuSeconds, percent, type BenchContext, type Suite } from '../suite.ts';
import { measureMemory } from './memory.ts';
import { TILE, loadPyrenees, type Station } from './pyrenees.ts';
import { Splat } from './splat.ts';

const TILE_SQUARE_KM = 9130;
const SENSITIVITY_DB_HZ = 31;
const POWER_ERROR_DB = 8;
/** Each place is drawn several times, with another power and other errors. */
const TRIALS = 300;

interface Truth {
  name: string;
  /** On each path, beside the model's own difference from ours. */
  errorDb: number;
  places: number;
  lossDb(antenna: Antenna, beacon: Position): number;
}

function measureAreas(
  stations: Station[],
  truth: Truth,
  { quick, seed, report }: BenchContext,
): void {
  const random = new Random(seed);
  const places = Array.from({ length: quick ? 5 : truth.places }, () => {
    const beacon = {
      latitude: TILE.latitude + random.uniform(0.01, 0.99),
      longitude: TILE.longitude + random.uniform(0.01, 0.99),
    };
    return { beacon, lossesDb: stations.map(({ antenna }) => truth.lossDb(antenna, beacon)) };
  }).filter(({ lossesDb }) => !lossesDb.some(Number.isNaN));
  for (const count of [5, 3]) {
    const results = places
      .flatMap((place) => Array<typeof place>(TRIALS / truth.places).fill(place))
      .flatMap(({ beacon, lossesDb }) => {
        const powerDb = POWER_ERROR_DB * random.gaussian();
        const listeners = stations.slice(0, count).map(({ antenna, coverage }, at) => {
          const level =
            locating.cn0DbHzOf(lossesDb[at]) + powerDb + truth.errorDb * random.gaussian();
          const heard = level >= SENSITIVITY_DB_HZ;
          return {
            position: antenna,
            coverage,
            sensitivityDbHz: SENSITIVITY_DB_HZ,
            correctionDb: 0,
            heard,
            cn0DbHz: heard ? level : null,
          };
        });
        const map = locating.finish(
          locating.computeProbabilityMap({ listeners, airborneProbability: 0.02 }),
        );
        if (!map) return [];
        const cell = locating.cellAt(map.grid, beacon.latitude, beacon.longitude);
        const [row, column] = [Math.floor(cell / map.grid.columns), cell % map.grid.columns].map(
          (index) => Math.floor(index / locating.BLOCK_CELLS),
        );
        const own = cell < 0 ? 0 : map.probabilities[row * map.blockColumns + column];
        const [half, most] = [locating.smallestArea(map, 0.5), locating.smallestArea(map, 0.9)];
        return {
          inHalf: own >= half.threshold,
          inMost: own >= most.threshold,
          squareKm: most.squareKm,
        };
      });
    const held = results.filter(({ inMost }) => inMost).length;
    const medianKm = results.map(({ squareKm }) => squareKm).sort((a, b) => a - b)[
      results.length >> 1
    ];
    const label = `${truth.name}, ${count} stations, ${results.length} heard`;
    const half = percent(results.filter(({ inHalf }) => inHalf).length, results.length);
    report.target(
      `${label}: the 90% area holds 85–95%`,
      `${percent(held, results.length)} (the 50% area ${half})`,
      Math.abs(held / results.length - 0.9) <= 0.05,
    );
    if (count === 5)
      report.target(
        `${label}: it is under a fifth of the tile`,
        percent(medianKm, TILE_SQUARE_KM),
        medianKm < TILE_SQUARE_KM / 5,
      );
    else
      report.table(label, [{ 'median 90% area, of the tile': percent(medianKm, TILE_SQUARE_KM) }]);
  }
}

/** The real tile is repeated all round, so that every path to 100 km has mountains on it. */
function measureSpeed(tile: DegreeTile, antenna: Antenna, { report }: BenchContext): void {
  const relief = new locating.Relief(
    locating
      .degreesOf(locating.boundsAround(antenna, 110))
      .map((corner) => ({ ...tile, ...corner })),
  );
  let coverage!: Coverage;
  const seconds = cpuSeconds(
    () => (coverage = locating.finish(locating.computeCoverage(relief, antenna))),
  );
  report.target(
    "One station's coverage to 100 km in under 20 s",
    `${seconds.toFixed(1)} s of CPU`,
    seconds < 20,
  );
  const listeners = Array.from({ length: 20 }, (_, at) => ({
    position: antenna,
    coverage,
    sensitivityDbHz: SENSITIVITY_DB_HZ,
    correctionDb: 0,
    heard: at < 5,
    cn0DbHz: at < 5 ? 45 : null,
  }));
  const mapSeconds = cpuSeconds(() =>
    locating.finish(locating.computeProbabilityMap({ listeners, airborneProbability: 0.1 })),
  );
  report.target(
    'A probability map from 20 stations in under 2 s',
    `${mapSeconds.toFixed(2)} s of CPU`,
    mapSeconds < 2,
  );
}

export const terrainSuite: Suite = {
  name: 'terrain',
  about: 'coverage, and how often the 90% area holds a beacon, on a real tile of the Pyrenees',
  async run(context) {
    const pyrenees = loadPyrenees();
    if (!pyrenees) return;
    const { path, tile, relief, stations } = pyrenees;
    measureSpeed(tile, stations[0].antenna, context);
    await measureMemory(path, context);
    const ours = (antenna: Antenna, beacon: Position): number =>
      locating.pathTo(relief, antenna, beacon)?.lossDb ?? Infinity;
    measureAreas(
      stations,
      { name: 'Our own model with 8 dB of error', errorDb: 8, places: 300, lossDb: ours },
      context,
    );

    if (!findProgram('splat')) return console.log("SKIPPED: the second model needs Debian's splat");
    const folder = scratchFolder();
    try {
      const splat = new Splat(
        folder,
        TILE.name,
        Buffer.from(tile.heightsMetres.slice().buffer).swap16(),
      );
      measureAreas(
        stations,
        {
          name: 'Longley-Rice with 4 dB of error',
          errorDb: 4,
          places: 60,
          lossDb: (...ends) => splat.lossDb(...ends),
        },
        context,
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
