import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import type { Place } from '@veille406/contracts';
import { bearingDegrees, distanceMetres } from '@veille406/locating';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dashboardFolder } from '../../platform/config/installation.ts';
import { logger } from '../../platform/observability/logger.ts';

type Town = Position & { name: string };
interface TownsFile {
  features: { properties: { name: string }; geometry: { coordinates: [number, number] } }[];
}

/** A town further away than this says little of where to go. */
const NEAR_METRES = 50_000;
const log = logger('towns');

/** The dashboard's own file, so that the town in a message is also on the map. */
function readTowns(): Town[] {
  const media = join(dashboardFolder, '_next/static/media');
  try {
    const name = readdirSync(media).find((file) => /^towns\..*geojson$/.test(file));
    const { features } = JSON.parse(
      readFileSync(join(media, name ?? 'towns'), 'utf8'),
    ) as TownsFile;
    return features.map(
      ({
        properties,
        geometry: {
          coordinates: [longitude, latitude],
        },
      }) => ({ name: properties.name, latitude, longitude }),
    );
  } catch (err) {
    log.warn({ err }, 'The list of towns could not be read: positions will be given without one');
    return [];
  }
}

@Injectable()
export class Towns {
  private readonly towns = readTowns();

  placeOf(position: Position): Place | null {
    // Flat degrees are enough to choose among near towns, and quick enough for a whole list.
    const narrowing = Math.cos((position.latitude * Math.PI) / 180);
    let [nearest, least]: [Town | undefined, number] = [undefined, Infinity];
    for (const town of this.towns) {
      const apart =
        (town.latitude - position.latitude) ** 2 +
        ((town.longitude - position.longitude) * narrowing) ** 2;
      if (apart < least) [nearest, least] = [town, apart];
    }
    const metres = nearest ? distanceMetres(nearest, position) : Infinity;
    if (!nearest || metres > NEAR_METRES) return null;
    return {
      town: nearest.name,
      distanceMetres: Math.round(metres),
      bearingDegrees: Math.round(bearingDegrees(nearest, position)) % 360,
    };
  }
}
