import { BadRequestException, Injectable, NotFoundException } from '@nestjs/common';
import type { KnownBeacon, RoutePart } from '@veille406/contracts';
import { Database } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { batchesOf, paced } from '../../platform/host/pace.ts';
import { MOST_PROBLEMS, readBeaconList } from './beacon-list.ts';
import { KnownBeaconsRepository } from './known-beacons.repository.ts';

const PROBLEMS_SHOWN = 10;
const BEACONS_A_STATEMENT = 500;

export type KnownBeaconPage = RoutePart<'listKnownBeacons', 'response'>;

@Injectable()
export class KnownBeaconsService {
  constructor(
    private readonly database: Database,
    private readonly beacons: KnownBeaconsRepository,
    private readonly live: LiveEvents,
  ) {}

  async list({
    limit,
    cursor,
    search,
  }: RoutePart<'listKnownBeacons', 'query'>): Promise<KnownBeaconPage> {
    const found = await this.beacons.list(limit + 1, cursor, search);
    return {
      items: found.slice(0, limit),
      nextCursor: found.length > limit ? found[limit - 1].hexId : null,
    };
  }

  async save(beacon: KnownBeacon): Promise<KnownBeacon> {
    await this.saveAll([beacon]);
    return beacon;
  }

  async import(file: Uint8Array): Promise<{ imported: number }> {
    const { beacons, problems } = await readBeaconList(file);
    if (problems.length > 0) {
      const more = problems.length - PROBLEMS_SHOWN;
      const shown = [
        ...problems.slice(0, PROBLEMS_SHOWN),
        ...(more > 0
          ? [`and ${problems.length < MOST_PROBLEMS ? '' : 'at least '}${more} more`]
          : []),
      ];
      throw new BadRequestException(`Nothing was imported: ${shown.join('; ')}`);
    }
    await this.saveAll(beacons);
    return { imported: beacons.length };
  }

  remove(hexId: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (!(await this.beacons.remove(tx, hexId)))
        throw new NotFoundException('No such known beacon');
      await this.live.publish(tx, 'known-beacon');
    });
  }

  private saveAll(beacons: KnownBeacon[]): Promise<void> {
    return this.database.transaction(async (tx) => {
      for await (const batch of paced(batchesOf(beacons, BEACONS_A_STATEMENT)))
        await this.beacons.save(tx, batch);
      await this.live.publish(tx, 'known-beacon');
    });
  }
}
