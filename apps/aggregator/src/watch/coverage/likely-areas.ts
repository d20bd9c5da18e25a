import { Injectable } from '@nestjs/common';
import { decodeFrame } from '@veille406/beacon';
import type { Incident, LikelyArea, ProbabilityMapView } from '@veille406/contracts';
import { COVERAGE_KM, distanceMetres } from '@veille406/locating';
import { reviewLikelyArea } from '@veille406/tracking';
import { LRUCache } from 'lru-cache';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { Database } from '../../platform/database/database.ts';
import { Terrain } from '../../terrain/terrain.ts';
import type { Heard } from '../../terrain/worker/jobs.ts';
import type { DrawnMap } from '../../terrain/worker/outlines.ts';
import { Afterthoughts } from '../incidents/afterthoughts.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { Locator } from '../locating/locator.ts';
import { Towns } from '../locating/towns.ts';
import { CoverageRepository } from './coverage.repository.ts';
import { Ears } from './ears.ts';

/** Time for every station's reception of a burst to come, so that a slow one is not taken as silent. */
const GATHER_MS = 2500;
const ON_AIR_MS = 5 * 60_000;
const TOWNS_NAMED = 3;

/** Guesses, before any evidence: an ELT(DT) is triggered in flight, and another ELT mostly by the crash. */
function airborneProbabilityOf({ frame, kind }: Incident): number {
  if (frame === '') return 0.05;
  const { beaconType } = decodeFrame(frame, { kind, correct: false });
  if (beaconType === 'elt-dt') return 0.7;
  return beaconType === 'elt' ? 0.1 : 0.02;
}

/** Where a beacon with no position can be, from who heard it over the terrain and who did not. */
@Injectable()
export class LikelyAreas {
  /** Every open page asks again at every burst. */
  private readonly maps = new LRUCache<
    string,
    Promise<(DrawnMap & Pick<LikelyArea, 'towns'>) | null>
  >({ max: 20 });

  constructor(
    private readonly database: Database,
    private readonly repository: CoverageRepository,
    private readonly incidents: IncidentsService,
    private readonly stations: StationHealthService,
    private readonly ears: Ears,
    private readonly locator: Locator,
    private readonly towns: Towns,
    private readonly terrain: Terrain,
    afterthoughts: Afterthoughts,
  ) {
    afterthoughts.follow(GATHER_MS, async (ids) => {
      if (!terrain.version) return;
      for (const id of await repository.onAir(ids, new Date(Date.now() - ON_AIR_MS))) {
        const seen = await incidents.get(id);
        const map = await this.mapOf(seen);
        if (!map) continue;
        const { towns, squareKm, airborneProbability } = map;
        await afterthoughts.conclude(seen, (incident, nowMs) =>
          reviewLikelyArea(
            incident,
            { towns, squareKm, airborneProbability, at: new Date(nowMs).toISOString() },
            nowMs,
          ),
        );
      }
    });
  }

  async get(id: string): Promise<{ map: ProbabilityMapView | null }> {
    const incident = await this.incidents.get(id);
    return { map: (await this.terrain.status()).version ? await this.mapOf(incident) : null };
  }

  private async mapOf(incident: Incident): Promise<ProbabilityMapView | null> {
    const { positionDetail, frequencyHz } = incident;
    const isOffBand = frequencyHz !== null && Math.abs(frequencyHz - 406e6) > 1e6;
    if (positionDetail?.old === false || isOffBand) return null;
    const listeners = await this.listenersOf(incident);
    if (!listeners.some(({ heard }) => heard)) return null;
    const bearings = (await this.locator.locate(incident)).bearings
      .filter(({ old }) => !old)
      .map(({ position, bearingDegrees, errorDegrees }) => ({
        position,
        bearingDegrees,
        errorDegrees,
      }));

    const drawn = await this.draw({
      listeners,
      bearings,
      airborneProbability: airborneProbabilityOf(incident),
    });
    if (!drawn) return null;
    const { patches, ...map } = drawn;
    const idsOf = (heard: boolean): string[] =>
      listeners.filter((one) => one.heard === heard).map(({ stationId }) => stationId);
    return {
      ...map,
      squareKm: map.areas[1].squareKm,
      heardBy: idsOf(true),
      silent: idsOf(false),
      bearingCount: bearings.length,
    };
  }

  private async listenersOf({
    id,
    lastHeardAt,
    heardBy,
  }: Incident): Promise<(Heard['listeners'][number] & { stationId: string })[]> {
    const ears = await this.ears.list();
    const levels = await this.repository.lastLevels(id, new Date(lastHeardAt));
    const hearers = ears.flatMap(
      ({ stationId, antenna }) => (levels.has(stationId) && antenna) || [],
    );
    // One that heard it earlier and has lost it since is at its limit, not out of reach.
    const quiet = ears.filter(
      ({ stationId, isVigilant }) =>
        isVigilant && !heardBy.some((one) => one.stationId === stationId && !one.old),
    );
    const able = await this.stations.ableToHear(
      this.database,
      quiet.map(({ stationId }) => stationId),
      Date.parse(lastHeardAt),
      new Date(),
    );
    return ears.flatMap(({ stationId, antenna, sensitivityDbHz, correctionDb }) => {
      const [heard, level] = [levels.has(stationId), levels.get(stationId) ?? null];
      const isNear =
        antenna && hearers.some((hearer) => distanceMetres(hearer, antenna) < 2000 * COVERAGE_KM);
      if (!isNear || !(heard || able.has(stationId))) return [];
      return {
        stationId,
        position: antenna,
        sensitivityDbHz,
        correctionDb,
        heard,
        cn0DbHz: level && Math.round(level),
      };
    });
  }

  private draw(heard: Heard): Promise<(DrawnMap & Pick<LikelyArea, 'towns'>) | null> {
    const key = JSON.stringify([this.terrain.version, heard]);
    const known = this.maps.get(key);
    if (known) return known;
    const drawn = this.terrain
      .run((jobs) => jobs.probabilityMap(heard))
      .then((map) => map && { ...map, towns: this.townsOf(map) });
    this.maps.set(key, drawn);
    drawn.catch(() => this.maps.delete(key));
    return drawn;
  }

  private townsOf({ patches }: DrawnMap): LikelyArea['towns'] {
    const shares = new Map<string, number>();
    for (const patch of patches) {
      const town = this.towns.placeOf(patch)?.town;
      if (town) shares.set(town, (shares.get(town) ?? 0) + patch.probability);
    }
    const likeliest = [...shares].sort((a, b) => b[1] - a[1]).slice(0, TOWNS_NAMED);
    return likeliest.map(([name, probability]) => ({
      name,
      probability: Number(probability.toFixed(2)),
    }));
  }
}
