import { Injectable } from '@nestjs/common';
import type { Exercise, NotificationChannel, StationFault } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';
import { IncidentNewsQueue, type News } from './incident-news.ts';
import type { ChannelNotice, ExerciseAction, HubNotice } from './policy/notice.ts';
import type { NamedStation, Notice, StationEvent } from './policy/notice.ts';
import { wantsDistress, wantsStation } from './policy/rule-match.ts';
import { ChannelsRepository } from './storage/channels.repository.ts';
import { FollowUpsRepository } from './storage/follow-ups.repository.ts';
import { OutboxRepository } from './storage/outbox.repository.ts';

/** Turns news into queued messages, inside the transaction that stores the news. */
@Injectable()
export class NotificationQueue {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly outbox: OutboxRepository,
    private readonly incidents: IncidentNewsQueue,
    private readonly followUps: FollowUpsRepository,
  ) {}

  /** In the order in which it happened. The caller holds the tracking lock. */
  incidentNews(tx: Transaction, news: News[]): Promise<void> {
    return this.incidents.add(tx, news);
  }

  /** Those who were told of an incident learn the rest from the one that it has joined. */
  passOn(tx: Transaction, fromId: string, intoId: string): Promise<void> {
    return this.followUps.passOn(tx, fromId, intoId);
  }

  async stationNews(
    tx: Transaction,
    { id, letter, name }: NamedStation,
    event: StationEvent,
    faults: StationFault[] = [],
  ): Promise<void> {
    const channels = await this.channels.listEnabled(tx);
    const sites = await this.channels.sitesFor(tx, channels, [id]);
    const audience = channels.filter(({ rule }) => wantsStation(rule, id, sites));
    await this.tell(tx, audience, { event, station: { id, letter, name }, faults });
  }

  /** To those whom the exercise's beacons would otherwise wake. */
  async exerciseNews(
    tx: Transaction,
    { sit915, ...exercise }: Exercise,
    action: ExerciseAction,
    by: string,
  ): Promise<void> {
    const audience = (await this.channels.listEnabled(tx)).filter(({ rule }) =>
      wantsDistress(rule),
    );
    await this.tell(tx, audience, { event: `exercise-${action}`, exercise, by });
  }

  /** A broken link in the chain concerns every channel, whatever its rule. */
  async chainNews(tx: Transaction, notice: HubNotice | ChannelNotice): Promise<void> {
    const aboutId = 'channel' in notice ? notice.channel.id : undefined;
    const audience = (await this.channels.listEnabled(tx)).filter(({ id }) => id !== aboutId);
    await this.tell(tx, audience, notice);
  }

  private async tell(
    tx: Transaction,
    audience: NotificationChannel[],
    notice: Notice,
  ): Promise<void> {
    await this.outbox.add(
      tx,
      audience.map((channel) => ({ channel, notice })),
    );
  }
}
