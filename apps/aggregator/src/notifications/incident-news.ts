import { Injectable } from '@nestjs/common';
import type { Incident, NotificationChannel } from '@veille406/contracts';
import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../platform/database/database.ts';
import { groupClosings } from './group-closings.ts';
import { held, nextStep, oldNews, UNTOLD } from './policy/audience.ts';
import type { Situation, Standing, Step, Trigger } from './policy/audience.ts';
import { FloodGuard } from './policy/flood-guard.ts';
import { wantsIncident } from './policy/rule-match.ts';
import { ChannelsRepository } from './storage/channels.repository.ts';
import { FollowUpsRepository, type FollowUp } from './storage/follow-ups.repository.ts';
import { OutboxRepository, type Outgoing } from './storage/outbox.repository.ts';

export interface News {
  incident: Incident;
  trigger: Trigger;
  /** Narrows it to the one channel whose timer is due, or that has just changed. */
  channelId?: string;
}

type Entry = FollowUp & { stored: Standing; awaitsSummary?: boolean };

/** Each incident's standing with each channel, worked on in memory and written once. */
class Standings {
  private readonly byIncident = new Map<string, Map<string, Entry>>();

  constructor(stored: FollowUp[]) {
    for (const { incidentId, channelId, standing } of stored)
      Object.assign(this.of(incidentId, channelId), { standing, stored: standing });
  }

  of(incidentId: string, channelId: string): Entry {
    const entries = this.byIncident.get(incidentId) ?? new Map<string, Entry>();
    const blank = { incidentId, channelId, standing: UNTOLD, stored: UNTOLD };
    const entry = entries.get(channelId) ?? blank;
    this.byIncident.set(incidentId, entries.set(channelId, entry));
    return entry;
  }

  isRaised(incidentId: string): boolean {
    const entries = [...(this.byIncident.get(incidentId)?.values() ?? [])];
    return entries.some(({ standing: { stage } }) => stage === 'told' || stage === 'waiting');
  }

  all(): Entry[] {
    return [...this.byIncident.values()].flatMap((entries) => [...entries.values()]);
  }
}

/** Applies the policy to a batch of news, in a few statements however large the batch. */
@Injectable()
export class IncidentNewsQueue {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly followUps: FollowUpsRepository,
    private readonly outbox: OutboxRepository,
  ) {}

  async add(tx: Transaction, batch: News[]): Promise<void> {
    const channels = batch.length > 0 ? await this.channels.listEnabled(tx) : [];
    if (channels.length === 0) return;
    const incidents = batch.map(({ incident }) => incident);
    const stored = await this.followUps.load(tx, [...new Set(incidents.map(({ id }) => id))]);
    const standings = new Standings(stored);
    const hearerIds = incidents
      .flatMap(({ heardBy, homing }) => [...heardBy, ...(homing?.heardBy ?? [])])
      .map(({ stationId }) => stationId);
    const sites = await this.channels.sitesFor(tx, channels, hearerIds);
    const nowMs = Date.now();
    const guard = new FloodGuard((id, allowance) => this.outbox.usage(tx, id, allowance), nowMs);

    const messages: Outgoing[] = [];
    for (const { incident, trigger, channelId } of batch) {
      const isRaised = standings.isRaised(incident.id);
      for (const channel of channels.filter(({ id }) => id === (channelId ?? id))) {
        const entry = standings.of(incident.id, channel.id);
        const standing = trigger === 'timer' ? { ...entry.standing, dueMs: null } : entry.standing;
        const ruleMatches =
          incident.alertedAt !== null && wantsIncident(channel.rule, incident, sites);
        const situation = { channel, standing, incident, trigger, ruleMatches, isRaised, nowMs };
        const step = await this.guardedStep(tx, guard, situation, messages);
        entry.standing = step.standing;
        entry.awaitsSummary =
          step.standing.stage === 'old' && (step.summarise || entry.awaitsSummary);
      }
    }

    const closed = batch.filter(({ trigger }) => trigger === 'closed');
    await this.outbox.dropAboutClosed(
      tx,
      closed.map(({ incident }) => incident.id),
    );
    await this.outbox.add(tx, await groupClosings(tx, this.outbox, messages, closed.length > 1));
    const isCatchingUp = batch.every(({ trigger }) => trigger.endsWith('joined'));
    await this.summarise(tx, channels, standings.all(), isCatchingUp);
    const changed = standings
      .all()
      .filter((entry) => !isDeepStrictEqual(entry.standing, entry.stored));
    await this.followUps.save(
      tx,
      changed.map(({ incidentId, channelId, standing }) => ({ incidentId, channelId, standing })),
    );
  }

  /** Adds to `messages` what the flood guard lets through of the policy's step. */
  private async guardedStep(
    tx: Transaction,
    guard: FloodGuard,
    situation: Situation,
    messages: Outgoing[],
  ): Promise<Step> {
    const { channel, incident, standing } = situation;
    const step = nextStep(situation);
    if (!step.send) return step;
    // Reminders must not pile up behind a message that a dead channel has yet to take.
    if (
      step.send.event === 'reminder' &&
      (await this.outbox.hasUnsent(tx, channel.id, incident.id))
    )
      return step;

    const verdict = await guard.judge(channel, step.send);
    if (verdict.does === 'summarise') return oldNews(situation);
    if (verdict.does === 'pass')
      messages.push({ channel, notice: verdict.notice, allowance: verdict.allowance });
    if (verdict.does !== 'hold') return step;
    if (standing.stage !== 'held')
      messages.push({ channel, notice: step.send, held: verdict.reason });
    if (verdict.warning) messages.push({ channel, ...verdict.warning });
    return held(situation);
  }

  private async summarise(
    tx: Transaction,
    channels: NotificationChannel[],
    entries: Entry[],
    atOnce: boolean,
  ): Promise<void> {
    for (const channel of channels) {
      const listed = entries.filter(
        (entry) => entry.awaitsSummary && entry.channelId === channel.id,
      );
      if (listed.length === 0) continue;
      const summaryId = await this.outbox.openSummary(tx, channel, atOnce);
      for (const entry of listed) entry.standing = { ...entry.standing, summaryId };
    }
  }
}
