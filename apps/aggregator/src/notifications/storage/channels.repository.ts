import { Injectable } from '@nestjs/common';
import type { Position } from '@veille406/beacon';
import { channelRule, type ChannelHealth, type ChannelSettings } from '@veille406/contracts';
import type { NewChannel, NotificationChannel } from '@veille406/contracts';
import type { Channel } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { STATION_SITES } from '../../platform/database/station-sites.ts';
import type { Sites } from '../policy/rule-match.ts';

/** The same on every aggregator, so that they share one `VEILLE406_WEBHOOK_URL` channel. */
export const ENVIRONMENT_CHANNEL_ID = '00000000-0000-4000-8000-000000000406';

/** For the fields that a rule stored by an earlier release lacks. */
const DEFAULT_RULE = channelRule.parse({});

function toChannel(row: Channel): NotificationChannel {
  const { id, name, enabled, language, settings, health, healthSince, problem } = row;
  const rule = { ...DEFAULT_RULE, ...(row.rule as object) };
  return {
    id,
    ...({ name, enabled, language, settings, rule } as NewChannel),
    health: {
      state: health as ChannelHealth['state'],
      since: healthSince?.toISOString() ?? null,
      problem,
    },
    fromEnvironment: id === ENVIRONMENT_CHANNEL_ID,
  };
}

/** A channel, and what the others have been told of its health. */
export type LockedChannel = NotificationChannel & Pick<Channel, 'failureTold' | 'failureToldAt'>;

type HealthFields = Pick<
  Channel,
  'health' | 'healthSince' | 'problem' | 'failureTold' | 'failureToldAt' | 'pausedUntil'
>;

@Injectable()
export class ChannelsRepository {
  constructor(private readonly database: Database) {}

  async list(tx: Transaction = this.database): Promise<NotificationChannel[]> {
    return (await tx.channel.findMany({ orderBy: { createdAt: 'asc' } })).map(toChannel);
  }

  async listEnabled(tx: Transaction = this.database): Promise<NotificationChannel[]> {
    return (await this.list(tx)).filter(({ enabled }) => enabled);
  }

  async find(id: string): Promise<NotificationChannel | null> {
    const row = await this.database.channel.findUnique({ where: { id } });
    return row && toChannel(row);
  }

  /** Whoever changes both a channel and its deliveries locks the channel first. */
  async lock(tx: Transaction, id: string): Promise<LockedChannel | null> {
    await tx.$executeRaw`SELECT FROM channels WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const row = await tx.channel.findUnique({ where: { id } });
    return (
      row && { ...toChannel(row), failureTold: row.failureTold, failureToldAt: row.failureToldAt }
    );
  }

  /** With new settings, nothing shows any longer that it works, or that it fails. */
  async save(
    tx: Transaction,
    id: string,
    channel: NewChannel,
    hasNewSettings: boolean,
  ): Promise<NotificationChannel> {
    const untested = { health: 'untested', healthSince: null, problem: null };
    const update = { ...channel, pausedUntil: null, ...(hasNewSettings && untested) };
    const create = { id, ...channel, createdAt: new Date() };
    return toChannel(await tx.channel.upsert({ where: { id }, create, update }));
  }

  async saveSettings(id: string, from: ChannelSettings, to: ChannelSettings): Promise<void> {
    await this.database.channel.updateMany({
      where: { id, settings: { equals: from } },
      data: { settings: to },
    });
  }

  async saveHealth(
    tx: Transaction,
    id: string,
    data: Partial<HealthFields>,
  ): Promise<NotificationChannel> {
    return toChannel(await tx.channel.update({ where: { id }, data }));
  }

  async remove(tx: Transaction, id: string): Promise<void> {
    await tx.channel.deleteMany({ where: { id } });
  }

  /** Where these stations are, if any channel has an area. */
  async sitesFor(
    tx: Transaction,
    channels: NotificationChannel[],
    stationIds: string[],
  ): Promise<Sites> {
    if (!channels.some(({ rule }) => rule.area)) return new Map();
    const rows = await tx.$queryRaw<(Position & { id: string })[]>`
      SELECT id, latitude, longitude FROM ${STATION_SITES}
      WHERE id = ANY (${[...new Set(stationIds)]}::text[])`;
    return new Map(rows.map(({ id, ...site }) => [id, site]));
  }
}
