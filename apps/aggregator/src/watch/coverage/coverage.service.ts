import {
  BadRequestException,
  ConflictException,
  Injectable,
  NotFoundException,
  StreamableFile,
} from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import type {
  CoverageChoice,
  CoverageReport,
  MapTile,
  RoutePart,
  TerrainStatus,
} from '@veille406/contracts';
import { cn0DbHzOf, DEFAULT_MAST_METRES, distanceMetres } from '@veille406/locating';
import { createHash } from 'node:crypto';
import { Vigil, type Watcher } from '../../platform/timers/vigil.ts';
import { Terrain } from '../../terrain/terrain.ts';
import type { CoveringStation } from '../../terrain/worker/jobs.ts';
import { Ears, SENSITIVITIES_DB_HZ, tenths, type Ear } from '../locating/ears.ts';

/** New files and new stations are taken up within this time, ahead of the alert that needs them. */
const PREPARE_EVERY_MS = 30_000;
const NO_AREA = { none: 0, one: 0, three: 0, added: 0 };
const FILES = {
  kmz: {
    type: 'application/vnd.google-earth.kmz',
    disposition: 'attachment; filename="veille406-coverage.kmz"',
  },
  geotiff: { type: 'image/tiff', disposition: 'attachment; filename="veille406-coverage.tif"' },
};

function placed(ears: Ear[]): (Ear & { antenna: NonNullable<Ear['antenna']> })[] {
  return ears.flatMap(({ antenna, ...ear }) => (antenna ? { ...ear, antenna } : []));
}

function covering(
  ears: Ear[],
  { marginDb, latitude, longitude }: CoverageChoice,
): CoveringStation[] {
  if ((latitude === undefined) !== (longitude === undefined))
    throw new BadRequestException('Give both a latitude and a longitude.');
  const mostLossDb = (neededDbHz: number): number => cn0DbHzOf(0) - neededDbHz - marginDb;
  const stations = placed(ears).map(({ antenna, hearing, sensitivityDbHz, correctionDb }) => ({
    antenna,
    mostLossDb: hearing ? Math.round(mostLossDb(sensitivityDbHz - correctionDb)) : 0,
    isTried: false,
  }));
  if (latitude === undefined || longitude === undefined) return stations;
  const antenna = { latitude, longitude, mastMetres: DEFAULT_MAST_METRES };
  return [
    ...stations,
    { antenna, mostLossDb: mostLossDb(SENSITIVITIES_DB_HZ.band), isTried: true },
  ];
}

/** Who can hear where. */
@Injectable()
export class CoverageService implements Watcher {
  private preparedMs = -Infinity;
  /** A map asks for dozens of tiles at once. */
  private recentEars?: { ears: Promise<Ear[]>; atMs: number };

  constructor(
    private readonly terrain: Terrain,
    private readonly ears: Ears,
    vigil: Vigil,
  ) {
    vigil.add(this);
  }

  async excuseOutage(): Promise<void> {}

  async round(): Promise<void> {
    if (performance.now() - this.preparedMs < PREPARE_EVERY_MS) return;
    this.preparedMs = performance.now();
    if (!(await this.terrain.status()).version) return;
    const antennas = placed(await this.ears.list()).map(({ antenna }) => antenna);
    antennas.push(...(await this.ears.homingAntennas()));
    await this.terrain.run((jobs) => jobs.warm(antennas));
    await this.terrain.run((jobs) => jobs.states(antennas));
  }

  async fetchTerrain(): Promise<TerrainStatus> {
    const sites = placed(await this.ears.list()).map(({ antenna }) => antenna);
    sites.push(...(await this.ears.homingAntennas()));
    if (sites.length === 0)
      throw new ConflictException('No station has a position yet: give one first.');
    await this.terrain.run((jobs) => jobs.startDownload(sites));
    return this.terrain.status();
  }

  async terrainTile(tile: MapTile): Promise<StreamableFile> {
    const png = this.terrain.version && (await this.terrain.run((jobs) => jobs.terrainTile(tile)));
    if (!png) throw new NotFoundException('There is no elevation data here.');
    return new StreamableFile(png, { type: 'image/png' });
  }

  async report(choice: CoverageChoice): Promise<CoverageReport> {
    const terrain = await this.terrain.status();
    this.recentEars = undefined;
    const ears = await this.earsOfNow();
    const [stations, located] = [covering(ears, choice), placed(ears)];
    const states = terrain.version
      ? await this.terrain.run((jobs) => jobs.states(located.map(({ antenna }) => antenna)))
      : [];
    const stateOf = new Map(
      located.map(({ stationId }, at) => [stationId, states.at(at) ?? 'no-data'] as const),
    );
    return {
      terrain,
      stations: ears.map(({ antenna, isVigilant, ...ear }) => ({
        ...ear,
        state: stateOf.get(ear.stationId) ?? 'no-position',
      })),
      squareKm: terrain.version
        ? await this.terrain.run((jobs) => jobs.squareKm(stations))
        : NO_AREA,
      version: createHash('sha256')
        .update(JSON.stringify([terrain.version, stations, states]))
        .digest('hex')
        .slice(0, 12),
    };
  }

  async tile(tile: MapTile, choice: CoverageChoice): Promise<StreamableFile> {
    if (!this.terrain.version) throw new NotFoundException('There is no elevation data here.');
    const stations = covering(await this.earsOfNow(), choice);
    return new StreamableFile(await this.terrain.run((jobs) => jobs.coverageTile(stations, tile)), {
      type: 'image/png',
    });
  }

  async file({ format, ...choice }: RoutePart<'exportCoverage', 'query'>): Promise<StreamableFile> {
    const { version } = await this.terrain.status();
    const stations = covering(await this.ears.list(), choice);
    const bytes =
      version && (await this.terrain.run((jobs) => jobs.coverageFile(stations, format)));
    if (!bytes) throw new NotFoundException('There is no elevation data here.');
    return new StreamableFile(bytes, FILES[format]);
  }

  async point(beacon: Position): Promise<RoutePart<'getCoveragePoint', 'response'>> {
    const { groundMetres, stations } = await this.profiles(beacon);
    return {
      groundMetres,
      stations: stations.map(({ stationId, pathLossDb, cn0DbHz }) => ({
        stationId,
        pathLossDb,
        cn0DbHz,
      })),
    };
  }

  async profiles(beacon: Position): Promise<RoutePart<'getProfiles', 'response'>> {
    const { version } = await this.terrain.status();
    const ears = placed(await this.ears.list());
    const ends = ears.map(({ antenna }) => ({ antenna, beacon }));
    const [[groundMetres], summit, paths] = version
      ? await this.terrain.run((jobs) =>
          Promise.all([
            jobs.grounds([beacon], true),
            jobs.summitNear(beacon),
            jobs.paths(ends, true),
          ]),
        )
      : [[null], null, []];
    const stations = ears.map(({ stationId, antenna, correctionDb }, at) => {
      const path = paths.at(at) ?? null;
      return {
        stationId,
        pathLossDb: path && tenths(path.lossDb),
        cn0DbHz: path && tenths(cn0DbHzOf(path.lossDb) + correctionDb),
        distanceKm: tenths(distanceMetres(antenna, beacon) / 1000),
        mastMetres: antenna.mastMetres,
        heightsMetres: path?.heightsMetres ?? [],
      };
    });
    return { groundMetres, summit, stations };
  }

  private earsOfNow(): Promise<Ear[]> {
    if (!this.recentEars || performance.now() - this.recentEars.atMs > 2000)
      this.recentEars = { ears: this.ears.list(), atMs: performance.now() };
    return this.recentEars.ears;
  }
}
