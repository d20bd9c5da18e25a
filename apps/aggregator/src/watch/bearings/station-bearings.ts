import { Injectable } from '@nestjs/common';
import { bearingMessage, type BearingMessage } from '@veille406/contracts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { Intake, type Admitted, type IntakeQueue } from '../../platform/intake/intake.ts';
import { BearingsRepository, type NewBearingRow } from '../locating/bearings.repository.ts';

type Taken = Admitted<BearingMessage>;

const DAY_MS = 86_400_000;
/** How long a bearing waits for its reception. */
const ORPHAN_LIFE_MS = 30 * DAY_MS;

/** 5° for an Agrelo quality of 7 or more, and 2° more for each step below. */
function errorDegreesOf(quality = 7): number {
  return 5 + 2 * Math.max(0, 7 - quality);
}

/** The way in for the bearings that stations publish. */
@Injectable()
export class StationBearings {
  private readonly queue: IntakeQueue<BearingMessage>;
  private sweptMs = 0;

  constructor(
    private readonly repository: BearingsRepository,
    private readonly live: LiveEvents,
    intake: Intake,
  ) {
    this.queue = intake.open({
      channel: 'bearings',
      schema: bearingMessage,
      store: (tx, arrivals) => this.store(tx, arrivals),
    });
  }

  receive(stationId: string, payload: Buffer): void {
    this.queue.offer(stationId, payload);
  }

  private async store(tx: Transaction, arrivals: Taken[]): Promise<Map<Taken, string>> {
    await this.sweep(tx);
    const stationIds = [...new Set(arrivals.map(({ stationId }) => stationId))];
    const sites = await this.repository.sitesOf(tx, stationIds);
    const rows = arrivals.map(({ stationId, receivedAt, message }): NewBearingRow => {
      const place = message.position ?? sites.get(stationId);
      return {
        id: message.id.toLowerCase(),
        receptionId: message.receptionId,
        stationId,
        by: stationId,
        time: new Date(message.time),
        receivedAt,
        latitude: place?.latitude,
        longitude: place?.longitude,
        bearingDegrees: message.bearingDegrees % 360,
        errorDegrees: errorDegreesOf(message.quality),
        band: '406',
      };
    });

    // In turn with receptions, so that whichever commits second tells the open pages of both.
    await takeTurn(tx, 'tracking');
    await this.repository.add(tx, rows);
    const ids = rows.map(({ id }) => id);
    await this.live.publish(tx, 'incident', await this.repository.incidentsOf(tx, ids));
    const owners = await this.repository.owners(tx, ids);
    const usurpers = arrivals.filter(
      ({ stationId }, index) => owners.get(ids[index]) !== stationId,
    );
    return new Map(usurpers.map((arrival) => [arrival, 'id: already used by another station']));
  }

  /** Only arrivals make the table grow, so they are when it is swept, once a day at most. */
  private async sweep(tx: Transaction): Promise<void> {
    if (Date.now() - this.sweptMs < DAY_MS) return;
    this.sweptMs = Date.now();
    await this.repository.removeOrphans(tx, new Date(this.sweptMs - ORPHAN_LIFE_MS));
  }
}
