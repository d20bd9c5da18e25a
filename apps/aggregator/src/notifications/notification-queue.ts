import { Injectable } from '@nestjs/common';
import type { Incident, NotificationChannel } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';
import { nextStep, type Trigger } from './audience.ts';
import { ChannelsRepository } from './channels.repository.ts';
import { FloodGuard } from './flood-guard.ts';
import { FollowUpsRepository, type Listener } from './follow-ups.repository.ts';
import {
  awaitsAcknowledgement,
  isDistress,
  type NamedStation,
  type StationEvent,
} from './notice.ts';
import { OutboxRepository } from './outbox.repository.ts';
import { wantsIncident, wantsStation, type Sites } from './rule-match.ts';

const HELD_RETRY_MINUTES = 2;

/** Turns news into queued messages, inside the transaction that stores the news. */
@Injectable()
export class NotificationQueue {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly followUps: FollowUpsRepository,
    private readonly outbox: OutboxRepository,
    private readonly floodGuard: FloodGuard,
  ) {}

  /** `channelId` narrows it to the one channel whose timer is due. */
  async incidentNews(
    tx: Transaction,
    incident: Incident,
    trigger: Trigger,
    channelId?: string,
  ): Promise<void> {
    if (incident.classification === 'system' || incident.classification === 'argos') return;
    const listeners = (await this.followUps.listenersOf(tx, incident.id)).filter(
      ({ channel }) => channelId === undefined || channel.id === channelId,
    );
    const sites = await this.sitesFor(
      tx,
      listeners.map(({ channel }) => channel),
      incident.heardBy.map(({ stationId }) => stationId),
    );
    for (const listener of listeners) await this.tell(tx, listener, incident, trigger, sites);
  }

  async stationNews(
    tx: Transaction,
    { id, letter, name }: NamedStation,
    event: StationEvent,
  ): Promise<void> {
    const channels = (await this.channels.list(tx)).filter(({ enabled }) => enabled);
    const sites = await this.sitesFor(tx, channels, [id]);
    for (const channel of channels.filter(({ rule }) => wantsStation(rule, id, sites))) {
      await this.outbox.add(tx, channel, { event, station: { id, letter, name } });
    }
  }

  private async tell(
    tx: Transaction,
    listener: Listener,
    incident: Incident,
    trigger: Trigger,
    sites: Sites,
  ): Promise<void> {
    const { channel } = listener;
    const ruleMatches = wantsIncident(channel.rule, incident, sites);
    const step = nextStep(channel.rule, { ...listener, ruleMatches }, incident, trigger);
    let { toldAs } = listener;
    let { timerMinutes } = step;

    // Reminders must not pile up behind a message that a dead channel has yet to take.
    const isPointless =
      step.send === 'reminder' && (await this.outbox.hasPending(tx, channel.id, incident.id));
    if (step.send && !isPointless) {
      const notice = { event: step.send, incident };
      if (await this.floodGuard.admit(tx, channel, notice, trigger !== 'timer')) {
        toldAs = isDistress(incident) ? 'distress' : incident.classification;
      } else if (toldAs !== 'distress' && awaitsAcknowledgement(incident)) {
        timerMinutes = HELD_RETRY_MINUTES;
      }
    }
    if (timerMinutes === undefined) return;
    await this.followUps.save(
      tx,
      { incidentId: incident.id, channelId: channel.id },
      toldAs,
      timerMinutes,
    );
  }

  private async sitesFor(
    tx: Transaction,
    channels: NotificationChannel[],
    stationIds: string[],
  ): Promise<Sites> {
    return channels.some(({ rule }) => rule.area)
      ? this.channels.sitesOf(tx, stationIds)
      : new Map();
  }
}
