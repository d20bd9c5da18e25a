import { Injectable } from '@nestjs/common';
import type { Station, StationCoverage } from '@veille406/contracts';
import {
  calibrate,
  cn0DbHzOf,
  DEFAULT_MAST_METRES,
  distanceMetres,
  HOMING_BUDGET_DB,
  type Antenna,
} from '@veille406/locating';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { LevelsRepository } from './levels.repository.ts';

/** A station as the terrain's model sees it. */
export interface Ear extends Omit<StationCoverage, 'state'> {
  /** Null when its position is unknown. */
  antenna: Antenna | null;
  /** It watches the whole band in good health, so its hearing nothing means something. */
  isVigilant: boolean;
}

export type BandEar = Pick<
  Ear,
  'stationId' | 'antenna' | 'isVigilant' | 'sensitivityDbHz' | 'correctionDb'
>;

type Learnt = Pick<StationCoverage, 'checks' | 'correctionDb' | 'deaferByDb'>;

/** 90% of frames verified: see docs/performance.md. An FM receiver is taken to filter its audio. */
export const SENSITIVITIES_DB_HZ = { band: 31, channel: 45 };
/** At which the sweep is found: see docs/homing.md. */
const HOMING_SENSITIVITY_DB_HZ = 27;
/** A GPS receiver wanders by less, and each move costs seconds of computing. */
const MOVED_METRES = 150;
const NOTHING_LEARNT: Learnt = { checks: [], correctionDb: 0, deaferByDb: null };

type Source = NonNullable<NonNullable<Station['status']>['sources']>[number];

function isRunning({ state }: Source): boolean {
  return state === 'running';
}

/** Those that hear 406 MHz beacons directly. Null for a station that has only other sources. */
function burstSourcesOf({ status }: Station): Source[] | null {
  const all = status?.sources ?? [];
  const own = all.filter(({ role }) => role === undefined);
  return own.length === 0 && all.length > 0 ? null : own;
}

function watchesBand(sources: Source[]): boolean {
  const running = sources.filter(isRunning);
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
    private readonly repository: LevelsRepository,
    private readonly terrain: Terrain,
  ) {}

  /** Those that hear 406 MHz beacons directly. */
  async list(): Promise<Ear[]> {
    const ears: Ear[] = [];
    for (const station of await this.admitted()) {
      const sources = burstSourcesOf(station);
      if (!sources) continue;
      const antenna = this.antennaOf(station);
      const isOn = sources.length === 0 || sources.some(isRunning);
      ears.push({
        stationId: station.id,
        antenna,
        hearing: isOn && (station.health === 'listening' || station.health === 'degraded'),
        isVigilant: isOn && station.health === 'listening' && watchesBand(sources),
        sensitivityDbHz: SENSITIVITIES_DB_HZ[watchesBand(sources) ? 'band' : 'channel'],
        mastMetres: station.mastHeightMetres ?? DEFAULT_MAST_METRES,
        ...(antenna && this.terrain.version ? await this.learn(station, antenna) : NOTHING_LEARNT),
      });
    }
    return ears;
  }

  /** Every station, as it would hear a homing signal. What was learnt at 406 MHz is of another antenna. */
  async onChannel(channelHz: number): Promise<BandEar[]> {
    return (await this.admitted()).map((station) => ({
      stationId: station.id,
      antenna: this.homingAntennaOf(station, channelHz),
      isVigilant:
        station.health === 'listening' &&
        !!station.status?.sources?.some(
          (source) => isRunning(source) && source.channelsHz?.includes(channelHz),
        ),
      sensitivityDbHz: HOMING_SENSITIVITY_DB_HZ,
      correctionDb: HOMING_BUDGET_DB,
    }));
  }

  /** One for each station and homing channel that it watches. */
  async homingAntennas(): Promise<Antenna[]> {
    return (await this.admitted()).flatMap((station) =>
      (station.status?.sources ?? [])
        .flatMap(({ channelsHz = [] }) => channelsHz)
        .flatMap((hertz) => this.homingAntennaOf(station, hertz) ?? []),
    );
  }

  private async admitted(): Promise<Station[]> {
    return (await this.stations.list()).items.filter(({ health }) => health !== 'revoked');
  }

  /** To 3 MHz, so that 121.5 MHz and the exercise channel share one coverage. */
  private homingAntennaOf(station: Station, channelHz: number): Antenna | null {
    const antenna = this.antennaOf(station);
    return antenna && { ...antenna, frequencyGHz: (3 * Math.ceil(channelHz / 3e6)) / 1000 };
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
