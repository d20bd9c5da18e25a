import type { Position } from '@veille406/beacon';
import {
  TERRAIN_ZOOMS,
  type CoverageReport,
  type MapTile,
  type TerrainStatus,
} from '@veille406/contracts';
import {
  boundsAround,
  computeProbabilityMap,
  distanceMetres,
  pathTo,
  wrapLongitude,
} from '@veille406/locating';
import type { Antenna, CrossedBearings, Listener, Observations, Path } from '@veille406/locating';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { listTerrain, type Catalogue } from '../files/catalogue.ts';
import { downloadTerrain } from '../files/download.ts';
import { TileStore } from '../files/tile-store.ts';
import { Coverages, inSlices } from './coverages.ts';
import {
  Fixes,
  type FixRequest,
  type NetworkCheck,
  type StationListener,
  type Timed,
  type TimedNetwork,
} from './fixes.ts';
import { HearingMap } from './hearing-map.ts';
import { drawMap, type DrawnMap } from './outlines.ts';
import {
  boundsOfTile,
  coverageGeoTiff,
  coverageKmz,
  coverageTile,
  terrariumTile,
} from './pictures.ts';

export interface WorkerSettings {
  terrainPath: string;
  cacheFolder: string;
  urlPattern: string;
}

export interface CoveringStation {
  antenna: Antenna;
  mostLossDb: number;
  isTried: boolean;
}

export type Heard = Omit<Observations, 'listeners' | 'arrivals'> & {
  listeners: StationListener[];
  timed: Timed | null;
};

const LONGEST_PATH_METRES = 300_000;
const SUMMIT_REACH_KM = 0.5;

/** All that the terrain's thread does. */
export class Jobs {
  private tiles!: TileStore;
  private coverages!: Coverages;
  private fixes!: Fixes;
  private download: TerrainStatus['download'] = null;

  constructor(private readonly settings: WorkerSettings) {
    this.open({ version: null, generated: false, hgts: [], archives: [] });
  }

  /** Also takes up files that have changed, but not in the middle of a download. */
  async status(): Promise<TerrainStatus> {
    const found = await listTerrain(this.settings.terrainPath);
    if (found.version !== this.tiles.catalogue.version && !this.download?.running) this.open(found);
    const { catalogue, unreadable } = this.tiles;
    return {
      version: catalogue.version,
      generated: catalogue.generated,
      unreadable: Array.from(unreadable, ([file, problem]) => ({ file, problem })),
      download: this.download,
    };
  }

  startDownload(sites: Position[]): void {
    if (this.download?.running) return;
    const download = { running: true, done: 0, total: 0, bytes: 0, problem: null as string | null };
    const { terrainPath: folder, urlPattern } = this.settings;
    this.download = download;
    downloadTerrain({ folder, urlPattern, sites }, (progress) => Object.assign(download, progress))
      .catch((error: Error) => (download.problem = error.message))
      .finally(() => (download.running = false));
  }

  grounds(places: Position[], isExact = false): Promise<(number | null)[]> {
    return Promise.all(places.map((place) => this.tiles.groundAt(place, isExact)));
  }

  warm(places: Position[]): Promise<void> {
    return this.tiles.warm(places);
  }

  async summitNear(place: Position): Promise<(Position & { groundMetres: number }) | null> {
    const bounds = boundsAround(place, SUMMIT_REACH_KM);
    const relief = await this.tiles.reliefOver(bounds);
    let summit = null;
    // On the samples themselves, which are where the summits are.
    for (let row = Math.ceil(bounds.south * 1200); row <= bounds.north * 1200; row++) {
      for (let column = Math.ceil(bounds.west * 1200); column <= bounds.east * 1200; column++) {
        const [latitude, longitude] = [row / 1200, wrapLongitude(column / 1200)];
        const groundMetres = Math.round(relief.heightAt(latitude, longitude));
        if (groundMetres > (summit?.groundMetres ?? -1))
          summit = { latitude, longitude, groundMetres };
      }
    }
    return summit;
  }

  async paths(
    ends: { antenna: Antenna; beacon: Position }[],
    withHeights = false,
  ): Promise<(Path | null)[]> {
    const paths: (Path | null)[] = [];
    for (const { antenna, beacon } of ends) {
      const longitudes = [
        antenna.longitude,
        antenna.longitude + wrapLongitude(beacon.longitude - antenna.longitude),
      ];
      const latitudes = [antenna.latitude, beacon.latitude];
      const bounds = {
        south: Math.min(...latitudes),
        north: Math.max(...latitudes),
        west: Math.min(...longitudes),
        east: Math.max(...longitudes),
      };
      const isNear = distanceMetres(antenna, beacon) <= LONGEST_PATH_METRES;
      const path = isNear ? pathTo(await this.tiles.reliefOver(bounds), antenna, beacon) : null;
      paths.push(
        path && { ...path, heightsMetres: withHeights ? path.heightsMetres.map(Math.round) : [] },
      );
      await nextTurn();
    }
    return paths;
  }

  /** Starts what is missing, and waits for none. */
  states(antennas: Antenna[]): ('ready' | 'computing' | 'no-data')[] {
    return antennas.map((antenna) => {
      if (!this.tiles.catalogue.version) return 'no-data';
      this.coverages.of(antenna).catch(() => undefined);
      const coverage = this.coverages.made(antenna);
      return coverage ? 'ready' : coverage === null ? 'no-data' : 'computing';
    });
  }

  async squareKm(stations: CoveringStation[]): Promise<CoverageReport['squareKm']> {
    for (const { antenna, isTried } of stations) if (isTried) await this.coverages.of(antenna);
    return inSlices(this.hearingMap(stations).squareKm());
  }

  coverageTile(stations: CoveringStation[], tile: MapTile): Promise<Uint8Array> {
    return inSlices(coverageTile(this.hearingMap(stations), tile));
  }

  async coverageFile(
    stations: CoveringStation[],
    format: 'kmz' | 'geotiff',
  ): Promise<Uint8Array | null> {
    for (const { antenna } of stations) await this.coverages.of(antenna);
    const map = this.hearingMap(stations);
    return (
      map.bounds && inSlices((format === 'kmz' ? coverageKmz : coverageGeoTiff)(map, map.bounds))
    );
  }

  async terrainTile(tile: MapTile): Promise<Uint8Array | null> {
    if (tile.z < TERRAIN_ZOOMS.min) return null;
    return inSlices(terrariumTile(await this.tiles.reliefOver(boundsOfTile(tile)), tile));
  }

  async probabilityMap(heard: Heard): Promise<DrawnMap | null> {
    const listeners: Listener[] = [];
    for (const listener of heard.listeners) {
      const coverage = await this.coverages.of(listener.position);
      if (coverage) listeners.push({ ...listener, coverage });
      // Leaving out a station that heard would place the beacon where the data happens to be.
      else if (listener.heard) return null;
    }
    const arrivals = heard.timed ? await this.fixes.calibrated(heard.timed) : undefined;
    const map = await inSlices(computeProbabilityMap({ ...heard, listeners, arrivals }));
    return map && drawMap(map);
  }

  fix(request: FixRequest): Promise<CrossedBearings> {
    return this.fixes.solve(request);
  }

  checkNetwork(network: TimedNetwork): Promise<NetworkCheck> {
    return this.fixes.check(network);
  }

  /** Of the coverages that are ready. */
  private hearingMap(stations: CoveringStation[]): HearingMap {
    return new HearingMap(
      stations.flatMap(({ antenna, ...reach }) => {
        const coverage = this.coverages.made(antenna);
        return coverage ? { ...reach, coverage } : [];
      }),
    );
  }

  private open(catalogue: Catalogue): void {
    this.tiles = new TileStore(catalogue);
    this.coverages = new Coverages(this.tiles, this.settings.cacheFolder);
    this.fixes = new Fixes(this.tiles, this.coverages);
  }
}
