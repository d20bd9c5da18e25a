import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import type { NewChannel, NotificationChannel } from '@veille406/contracts';
import type { Channel } from '../generated/prisma/client.ts';
import { Database, type Transaction } from '../platform/database/database.ts';
import type { Sites } from './rule-match.ts';

/** The same on every aggregator, so that they share one `VEILLE406_WEBHOOK_URL` channel. */
export const ENVIRONMENT_CHANNEL_ID = '00000000-0000-4000-8000-000000000406';

export function toChannel(row: Channel): NotificationChannel {
  const { id, name, enabled, language, settings, rule } = row;
  const fields = { name, enabled, language, settings, rule } as NewChannel;
  return { id, ...fields, fromEnvironment: id === ENVIRONMENT_CHANNEL_ID };
}

@Injectable()
export class ChannelsRepository {
  constructor(private readonly database: Database) {}

  async list(tx: Transaction = this.database): Promise<NotificationChannel[]> {
    return (await tx.channel.findMany({ orderBy: { createdAt: 'asc' } })).map(toChannel);
  }

  async find(id: string): Promise<NotificationChannel | null> {
    const row = await this.database.channel.findUnique({ where: { id } });
    return row && toChannel(row);
  }

  async save(id: string, channel: NewChannel): Promise<NotificationChannel> {
    const update = { ...channel, pausedUntil: null };
    return toChannel(
      await this.database.channel.upsert({ where: { id }, create: { id, ...channel }, update }),
    );
  }

  async remove(tx: Transaction, id: string): Promise<void> {
    await tx.channel.deleteMany({ where: { id } });
  }

  async pause(tx: Transaction, id: string, seconds: number): Promise<void> {
    await tx.$executeRaw`
      UPDATE channels SET paused_until = now() + make_interval(secs => ${seconds})
      WHERE id = ${id}::uuid`;
  }

  /** Where these stations are, by their heartbeat or else as enrolled. */
  async sitesOf(tx: Transaction, stationIds: string[]): Promise<Sites> {
    const rows = await tx.$queryRaw<(Position & { id: string })[]>`
      SELECT * FROM (
        SELECT s.id,
               coalesce((t.status #>> '{position,latitude}')::float8, s.latitude) AS latitude,
               coalesce((t.status #>> '{position,longitude}')::float8, s.longitude) AS longitude
        FROM stations s LEFT JOIN station_states t ON t.station_id = s.id
        WHERE s.id = ANY (${stationIds}::text[])) sites
      WHERE latitude IS NOT NULL`;
    return new Map(rows.map(({ id, ...site }) => [id, site]));
  }
}
