import { Injectable } from '@nestjs/common';
import type { Station, StationCoverage } from '@veille406/contracts';
import {
  calibrate,
  cn0DbHzOf,
  DEFAULT_MAST_METRES,
  distanceMetres,
  type Antenna,
} from '@veille406/locating';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { CoverageRepository } from './coverage.repository.ts';

/** A station as the terrain's model sees it. */
export interface Ear extends Omit<StationCoverage, 'state'> {
  /** Null when its position is unknown. */
  antenna: Antenna | null;
  /** It watches the whole band in good health, so its hearing nothing means something. */
  isVigilant: boolean;
}

type Learnt = Pick<StationCoverage, 'checks' | 'correctionDb' | 'deaferByDb'>;

/** 90% of frames verified: see docs/performance.md. An FM receiver is taken to filter its audio. */
export const SENSITIVITIES_DB_HZ = { band: 31, channel: 45 };
/** A GPS receiver wanders by less, and each move costs seconds of computing. */
const MOVED_METRES = 150;
const NOTHING_LEARNT: Learnt = { checks: [], correctionDb: 0, deaferByDb: null };

function watchesBand({ status }: Station): boolean {
  const sources = status?.sources ?? [];
  const running = sources.filter(({ state }) => state === 'running');
  // A station that has not said is taken to have the dongle that we recommend.
  return (
    sources.length === 0 ||
    (running.length > 0 ? running : sources).some(
      ({ type, noiseFloorDbfsPerHz }) =>
        type.startsWith('rtl-') || noiseFloorDbfsPerHz !== undefined,
    )
  );
}

@Injectable()
export class Ears {
  private readonly antennas = new Map<string, Antenna>();
  private readonly learnt = new Map<string, { from: string; learnt: Learnt }>();

  constructor(
    private readonly stations: StationHealthService,
    private readonly repository: CoverageRepository,
    private readonly terrain: Terrain,
  ) {}

  async list(): Promise<Ear[]> {
    const ears: Ear[] = [];
    for (const station of (await this.stations.list()).items.filter(
      ({ health }) => health !== 'revoked',
    )) {
      const antenna = this.antennaOf(station);
      ears.push({
        stationId: station.id,
        antenna,
        hearing: station.health === 'listening' || station.health === 'degraded',
        isVigilant: station.health === 'listening' && watchesBand(station),
        sensitivityDbHz: SENSITIVITIES_DB_HZ[watchesBand(station) ? 'band' : 'channel'],
        mastMetres: station.mastHeightMetres ?? DEFAULT_MAST_METRES,
        ...(antenna && this.terrain.version ? await this.learn(station, antenna) : NOTHING_LEARNT),
      });
    }
    return ears;
  }

  private antennaOf({ id, position, mastHeightMetres }: Station): Antenna | null {
    if (!position) return null;
    const mastMetres = mastHeightMetres ?? DEFAULT_MAST_METRES;
    const known = this.antennas.get(id);
    if (known?.mastMetres === mastMetres && distanceMetres(known, position) < MOVED_METRES)
      return known;
    const antenna = { latitude: position.latitude, longitude: position.longitude, mastMetres };
    this.antennas.set(id, antenna);
    return antenna;
  }

  private async learn({ id, lastReceptionAt }: Station, antenna: Antenna): Promise<Learnt> {
    const from = JSON.stringify([lastReceptionAt, antenna, this.terrain.version]);
    const known = this.learnt.get(id);
    if (known?.from === from) return known.learnt;

    const levels = await this.repository.measuredLevels(id);
    const paths = await this.terrain.run((jobs) =>
      jobs.paths(levels.map((beacon) => ({ antenna, beacon }))),
    );
    const checks = levels.flatMap(({ time, cn0DbHz }, at) => {
      const path = paths[at];
      if (!path) return [];
      const [distanceKm, measuredDbHz, predictedDbHz] = [
        path.distanceKm,
        cn0DbHz,
        cn0DbHzOf(path.lossDb),
      ].map(tenths);
      return { timeMs: time.getTime(), distanceKm, measuredDbHz, predictedDbHz };
    });
    const { correctionDb, deaferByDb } = calibrate(checks);
    const learnt = {
      checks: checks.map(({ timeMs, ...check }) => ({
        at: new Date(timeMs).toISOString(),
        ...check,
      })),
      correctionDb: tenths(correctionDb),
      deaferByDb: deaferByDb && tenths(deaferByDb),
    };
    this.learnt.set(id, { from, learnt });
    return learnt;
  }
}

export function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}
