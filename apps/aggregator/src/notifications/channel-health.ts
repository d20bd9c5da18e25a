import { Injectable } from '@nestjs/common';
import type { ChannelHealth as Health, NotificationChannel } from '@veille406/contracts';
import { isDeepStrictEqual } from 'node:util';
import { dateOf } from '../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../platform/database/database.ts';
import { logger } from '../platform/observability/logger.ts';
import { NotificationQueue } from './notification-queue.ts';
import { coversStation, wantsDistress } from './policy/rule-match.ts';
import { ChannelsRepository, type LockedChannel } from './storage/channels.repository.ts';
import { OutboxRepository } from './storage/outbox.repository.ts';

/** The others are not troubled for a failure that the first retries get past. */
const TOLD_AFTER_MS = 15_000;
/** Two channels that come and go must not keep each other talking. */
const TOLD_AGAIN_AFTER_MS = 10 * 60_000;
const log = logger('notifications');

/** What one attempt shows of its channel. */
export interface Evidence {
  works: boolean;
  problem?: string;
  /** The service asked to be left alone for so long. */
  pauseSeconds?: number;
  /** A test is not tried again, so its one failure has to count. */
  isTest?: boolean;
}

/** Keeps each channel's health by its attempts, and tells the others when it changes. */
@Injectable()
export class ChannelHealth {
  constructor(
    private readonly database: Database,
    private readonly channels: ChannelsRepository,
    private readonly outbox: OutboxRepository,
    private readonly queue: NotificationQueue,
  ) {}

  /** Counts the channels that would be told of a distress at once. */
  async ofDistressChannels(): Promise<Record<Health['state'], number>> {
    const counts = { working: 0, untested: 0, failing: 0 };
    for (const { health } of await this.distressChannels()) counts[health.state]++;
    return counts;
  }

  /** Those of these stations that all the working channels leave out. None if no channel works. */
  async unheeded<Station extends { id: string }>(stations: Station[]): Promise<Station[]> {
    const working = (await this.distressChannels()).filter(
      ({ health }) => health.state === 'working',
    );
    if (working.length === 0) return [];
    const ids = stations.map(({ id }) => id);
    const sites = await this.channels.sitesFor(this.database, working, ids);
    return stations.filter(({ id }) => !working.some(({ rule }) => coversStation(rule, id, sites)));
  }

  /** False when the attempt was made with settings that have since been changed. */
  async record(tx: Transaction, tried: NotificationChannel, evidence: Evidence): Promise<boolean> {
    const { state, problem } = tried.health;
    if (evidence.works && state === 'working' && problem === (evidence.problem ?? null))
      return true;
    const channel = await this.channels.lock(tx, tried.id);
    if (!channel || !isDeepStrictEqual(channel.settings, tried.settings)) return false;
    await (evidence.works ? this.works(tx, channel, evidence) : this.fails(tx, channel, evidence));
    return true;
  }

  private async distressChannels(): Promise<NotificationChannel[]> {
    const channels = await this.channels.listEnabled();
    return channels.filter(({ rule }) => wantsDistress(rule) && rule.escalateAfterMinutes === 0);
  }

  private async works(tx: Transaction, channel: LockedChannel, evidence: Evidence): Promise<void> {
    const { state } = channel.health;
    const { id, name, health } = await this.channels.saveHealth(tx, channel.id, {
      health: 'working',
      problem: evidence.problem ?? null,
      failureTold: false,
      ...(state !== 'working' && { healthSince: new Date(), pausedUntil: null }),
    });
    if (state === 'failing') await this.outbox.retrySoon(tx, id);
    if (!channel.failureTold) return;
    log.info({ channel: name }, 'A channel works again');
    await this.queue.chainNews(tx, { event: 'channel-recovered', channel: { id, name, health } });
  }

  private async fails(tx: Transaction, channel: LockedChannel, evidence: Evidence): Promise<void> {
    const { problem, pauseSeconds = 0, isTest } = evidence;
    const nowMs = Date.now();
    const { state, since } = channel.health;
    const sinceMs = state === 'failing' && since ? Date.parse(since) : nowMs;
    const isLasting =
      nowMs + pauseSeconds * 1000 - sinceMs >= TOLD_AFTER_MS || (isTest && state === 'working');
    const tells =
      !channel.failureTold &&
      isLasting &&
      nowMs - (channel.failureToldAt?.getTime() ?? 0) >= TOLD_AGAIN_AFTER_MS;
    const { id, name, health } = await this.channels.saveHealth(tx, channel.id, {
      health: 'failing',
      healthSince: dateOf(sinceMs),
      problem,
      ...(pauseSeconds > 0 && { pausedUntil: dateOf(nowMs + pauseSeconds * 1000) }),
      ...(tells && { failureTold: true, failureToldAt: dateOf(nowMs) }),
    });
    if (!tells) return;
    log.error({ channel: name, problem }, 'A channel is failing');
    await this.queue.chainNews(tx, { event: 'channel-failing', channel: { id, name, health } });
  }
}
