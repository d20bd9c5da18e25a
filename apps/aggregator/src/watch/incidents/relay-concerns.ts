import { Injectable } from '@nestjs/common';
import type { Circle } from '@veille406/tracking';
import { HubConfig } from '../../platform/config/hub-config.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { STATION_SITES } from '../../platform/database/station-sites.ts';

export interface Concerns {
  areas: Circle[];
  knownHexIds: Set<string>;
}

/** What makes a beacon that a satellite relays this hub's business. */
@Injectable()
export class RelayConcerns {
  constructor(private readonly config: HubConfig) {}

  /** `hexIds` are those of the relayed receptions, in each of their forms. */
  async read(tx: Transaction, hexIds: string[]): Promise<Concerns> {
    if (hexIds.length === 0) return { areas: [], knownHexIds: new Set() };
    const known = await tx.knownBeacon.findMany({ where: { hexId: { in: hexIds } } });
    const channels = await tx.$queryRaw<{ area: Circle }[]>`
      SELECT rule -> 'area' AS area FROM channels
      WHERE enabled AND jsonb_typeof(rule -> 'area') = 'object'`;
    return {
      areas: [...(await this.region(tx)), ...channels.map(({ area }) => area)],
      knownHexIds: new Set(known.map(({ hexId }) => hexId)),
    };
  }

  /** Around the centre that is set, or else around each station. */
  private async region(tx: Transaction): Promise<Circle[]> {
    const { VEILLE406_REGION_CENTRE: centre, VEILLE406_REGION_KM: radiusKm } = this.config.settings;
    const centres = centre
      ? [centre]
      : await tx.$queryRaw<{ latitude: number; longitude: number }[]>`
          SELECT latitude, longitude FROM ${STATION_SITES} WHERE revoked_at IS NULL`;
    return centres.map((place) => ({ ...place, radiusKm }));
  }
}
