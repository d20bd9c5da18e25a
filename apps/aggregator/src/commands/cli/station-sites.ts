import type { Position } from '@veille406/beacon';
import type { Settings } from '../../platform/config/settings.ts';
import { Database } from '../../platform/database/database.ts';
import { BearingsRepository } from '../../watch/locating/bearings.repository.ts';
import { administer } from './administration.ts';

export function stationSites(settings: Settings): Promise<Position[]> {
  return administer(settings, async (get) => {
    const database = get(Database);
    const stations = await database.station.findMany({
      where: { revokedAt: null },
      select: { id: true },
    });
    return [
      ...(
        await new BearingsRepository().sitesOf(
          database,
          stations.map(({ id }) => id),
        )
      ).values(),
    ];
  });
}
