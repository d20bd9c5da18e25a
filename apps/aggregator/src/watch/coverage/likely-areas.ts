import { Injectable } from '@nestjs/common';
import type { Incident, LikelyArea, ProbabilityMapView } from '@veille406/contracts';
import { reviewLikelyArea } from '@veille406/tracking';
import { LRUCache } from 'lru-cache';
import { Terrain } from '../../terrain/terrain.ts';
import type { Heard } from '../../terrain/worker/jobs.ts';
import type { DrawnMap } from '../../terrain/worker/outlines.ts';
import { Afterthoughts } from '../incidents/afterthoughts.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { LevelsRepository } from '../locating/levels.repository.ts';
import { Listeners, airborneProbabilityOf } from '../locating/listeners.ts';
import { Locator } from '../locating/locator.ts';
import { Towns } from '../locating/towns.ts';

/** Time for every station's reception of a burst to come, so that a slow one is not taken as silent. */
const GATHER_MS = 2500;
const ON_AIR_MS = 5 * 60_000;
const TOWNS_NAMED = 3;

/** Where a beacon with no position can be, from who heard it over the terrain and who did not. */
@Injectable()
export class LikelyAreas {
  /** Every open page asks again at every burst. */
  private readonly maps = new LRUCache<
    string,
    Promise<(DrawnMap & Pick<LikelyArea, 'towns'>) | null>
  >({ max: 20 });

  constructor(
    repository: LevelsRepository,
    private readonly incidents: IncidentsService,
    private readonly listeners: Listeners,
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
        const { towns, squareKm, airborneProbability, shareWithoutData } = map;
        await afterthoughts.conclude(seen, (incident, nowMs) =>
          reviewLikelyArea(
            incident,
            {
              towns,
              squareKm,
              airborneProbability,
              shareWithoutData,
              at: new Date(nowMs).toISOString(),
            },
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
    if (incident.positionDetail?.old === false) return null;
    const listeners = await this.listeners.of(incident);
    if (!listeners.some(({ heard }) => heard)) return null;
    const { timed, ...measured } = await this.locator.measurementsOf(incident);
    const bearings = measured.bearings
      .filter(({ old }) => !old)
      .map(({ position, bearingDegrees, errorDegrees }) => ({
        position,
        bearingDegrees,
        errorDegrees,
      }));

    const drawn = await this.draw({
      listeners,
      bearings,
      timed,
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
