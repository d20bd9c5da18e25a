// What the terrain adds to arrival times: the beacon's altitude, which paths are likely to be
// reflections, and whether the levels heard fit the place.
import type { Position } from '@veille406/beacon';
import { REFLECTION_PROBABILITY } from '../arrivals/path-error.ts';
import type { Setting, TimedPaths } from '../arrivals/paths.ts';
import { distance, type Point } from '../bearings/plane.ts';
import { levelsClue, type Clue, type Listener } from '../probability/probability-map.ts';
import { NO_DATA, OUT_OF_REACH, lossAt } from '../radio/coverage.ts';
import { BEACON_METRES, FREQUENCY_GHZ } from '../radio/link.ts';
import { freeSpaceLossDb } from '../radio/path-loss.ts';
import type { Relief } from '../terrain/relief.ts';

export interface Terrain {
  relief: Relief;
  /** May be empty, while the stations' coverages are being computed. */
  listeners: (Listener & { stationId: string })[];
}

/** Guesses: a path in sight is seldom a reflection, and one behind a ridge is so as often as not. */
const REFLECTED_IN_SIGHT = 0.12;
const REFLECTED_IN_SHADOW = 0.55;
/** What the ground takes beyond free space, from a grazing path to one behind a ridge. */
const SHADOW_DB = { from: 10, to: 40 };
/** Levels choose between places kilometres apart, but a 250 m cell's own is too unsure to count in full. */
const LEVELS_WEIGHT = 0.5;
/** Of the elevation data, and of the slope across a cell. */
const GROUND_ERROR_METRES = 30;
const USUAL_SLOPE = 0.1;

export class Ground {
  private readonly levels: Clue;
  private readonly listeners: (Listener | undefined)[];

  constructor(
    private readonly terrain: Terrain,
    private readonly timed: TimedPaths,
    airborneProbability: number,
  ) {
    this.levels = levelsClue(terrain.listeners, airborneProbability);
    this.listeners = timed.paths.map((path) =>
      terrain.listeners.find(({ stationId }) => stationId === path.stationId),
    );
  }

  /** Null where there is no elevation data. */
  heightAt({ latitude, longitude }: Position, sideMetres: number): Setting | null {
    const metres = this.terrain.relief.heightAt(latitude, longitude);
    if (Number.isNaN(metres)) return null;
    const errorMetres = Math.min(
      GROUND_ERROR_METRES + USUAL_SLOPE * sideMetres,
      this.timed.onGround.altitudeErrorMetres,
    );
    return { altitudeMetres: metres + BEACON_METRES, altitudeErrorMetres: errorMetres };
  }

  reflectionProbabilities(point: Point, { latitude, longitude }: Position): number[] {
    return this.listeners.map((listener, at) => {
      const lossDb = listener ? lossAt(listener.coverage, latitude, longitude) : NO_DATA;
      if (lossDb === NO_DATA || lossDb === OUT_OF_REACH) return REFLECTION_PROBABILITY;
      const km = Math.max(0.1, distance(this.timed.paths[at], point) / 1000);
      const shadow =
        (lossDb - freeSpaceLossDb(FREQUENCY_GHZ, km) - SHADOW_DB.from) /
        (SHADOW_DB.to - SHADOW_DB.from);
      return (
        REFLECTED_IN_SIGHT +
        (REFLECTED_IN_SHADOW - REFLECTED_IN_SIGHT) * Math.min(1, Math.max(0, shadow))
      );
    });
  }

  levelsAt(position: Position): number {
    return this.levels(position) ** LEVELS_WEIGHT;
  }
}
