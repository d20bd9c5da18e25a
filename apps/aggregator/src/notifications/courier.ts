import { Injectable } from '@nestjs/common';
import type { NotificationChannel } from '@veille406/contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Counter } from 'prom-client';
import { HubConfig } from '../platform/config/hub-config.ts';
import { Database } from '../platform/database/database.ts';
import { LiveEvents } from '../platform/database/live-events.ts';
import { withRightOfWay } from '../platform/host/right-of-way.ts';
import { logger } from '../platform/observability/logger.ts';
import { Metrics } from '../platform/observability/metrics.ts';
import { ChannelHealth, type Evidence } from './channel-health.ts';
import { FinalCheck } from './final-check.ts';
import { countingServer, withholding } from './policy/daily-limit.ts';
import type { Notice } from './policy/notice.ts';
import { isGivenUp, retrySeconds } from './policy/retries.ts';
import { send } from './senders/index.ts';
import { SendError } from './senders/sender.ts';
import { ChannelsRepository } from './storage/channels.repository.ts';
import { ClaimsRepository, type Claim, type Settlement } from './storage/claims.repository.ts';
import { OutboxRepository } from './storage/outbox.repository.ts';
import { compose } from './wording/compose.ts';

const RECORDING_TRIES = 120;
const WITHHELD_RETRY_SECONDS = 600;
const log = logger('notifications');

/** With `evidence` when the service was really called. */
type Attempt = Settlement & { evidence?: Evidence };

/** Makes one attempt at one message, and records how it went. */
@Injectable()
export class Courier {
  private readonly attempts: Counter<'type' | 'status'>;
  /** Messages that left while the database took no writes. They must not leave twice. */
  private readonly unrecorded = new Map<string, Attempt>();

  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly claims: ClaimsRepository,
    private readonly outbox: OutboxRepository,
    private readonly channels: ChannelsRepository,
    private readonly health: ChannelHealth,
    private readonly finalCheck: FinalCheck,
    private readonly live: LiveEvents,
    metrics: Metrics,
  ) {
    this.attempts = metrics.counter('delivery_attempts_total', 'Attempts to send a notification', [
      'type',
      'status',
    ]);
  }

  async deliver(claim: Claim, stopping?: AbortSignal): Promise<void> {
    await this.record(claim, await this.attemptOnce(claim), stopping);
    this.unrecorded.delete(claim.id);
  }

  /** Writes nothing. A success is remembered until `deliver` has recorded it. */
  async attemptOnce(claim: Claim): Promise<Attempt> {
    const { id, channel, notice } = claim;
    const earlier = this.unrecorded.get(id);
    if (earlier) return earlier;
    const attempt = await this.attempt(claim).catch((error: Error) => failure(claim, error));
    if (attempt.status === 'sent') this.unrecorded.set(id, attempt);

    this.attempts.inc({ type: channel.settings.type, status: attempt.status });
    const about = {
      delivery: id,
      channel: channel.name,
      event: notice.event,
      problem: attempt.error,
    };
    if (attempt.status === 'sent') log.info(about, 'Notification sent');
    else if (attempt.status !== 'dropped') log.warn(about, 'Notification not sent');
    return attempt;
  }

  /** For when the database cannot be asked anything. False if it is worth trying again. */
  async sendOutsideQueue(
    id: string,
    channel: NotificationChannel,
    notice: Notice,
  ): Promise<boolean> {
    if (this.config.simulation) return true;
    try {
      await this.send({ id, channel, linkToken: '', settled: [] }, notice);
      return true;
    } catch (error) {
      const problem = describe(channel, error as Error);
      log.warn({ channel: channel.name, event: notice.event, problem }, 'Notification not sent');
      return error instanceof SendError && Boolean(error.hints.settled?.length);
    }
  }

  private async attempt(claim: Claim): Promise<Attempt> {
    if (this.config.simulation) return { status: 'dropped', error: 'Simulation: nothing is sent' };
    const look = await withRightOfWay(() => this.finalCheck.of(claim));
    if ('drop' in look) return { status: 'dropped', error: look.drop };

    const { settings } = claim.channel;
    const server = countingServer(settings);
    const sentToday = (): Promise<number> => this.outbox.sentToday(this.database, server);
    const withheld = await withholding(settings, look.notice, sentToday);
    if (withheld) {
      const status = withheld.waits && !isHopeless(claim) ? 'pending' : 'dropped';
      return { status, error: withheld.reason, retrySeconds: WITHHELD_RETRY_SECONDS };
    }
    const remark = await this.send(claim, look.notice).catch((error: Error) => {
      // Whatever the cause, such as a secret that cannot sign, this channel tells nobody.
      throw error instanceof SendError ? error : new SendError(error.message);
    });
    // A retry for one recipient says nothing new of the others.
    const evidence = claim.settled.length === 0 ? { works: true, problem: remark } : undefined;
    return { status: 'sent', error: remark, server, evidence };
  }

  private async send(
    claim: Pick<Claim, 'id' | 'channel' | 'linkToken' | 'settled'>,
    notice: Notice,
  ): Promise<string | undefined> {
    const { id, channel, linkToken, settled } = claim;
    const message = compose(notice, {
      language: channel.language,
      deliveryId: id,
      publicUrl: this.config.publicUrl,
      linkToken,
      nowMs: Date.now(),
    });
    try {
      return await send(channel.settings, message, settled);
    } catch (error) {
      const movedTo = error instanceof SendError && error.hints.movedTo;
      if (!movedTo || channel.settings.type !== 'telegram') throw error;
      await this.follow(channel, { ...channel.settings, chatId: movedTo });
      return send(channel.settings, message, settled);
    }
  }

  /** A Telegram group gets a new id when it becomes a supergroup. */
  private async follow(
    channel: NotificationChannel,
    settings: NotificationChannel['settings'],
  ): Promise<void> {
    log.info({ channel: channel.name }, 'The Telegram group has moved; following it');
    await this.channels
      .saveSettings(channel.id, channel.settings, settings)
      .catch((err: unknown) => log.warn({ err }, 'Could not store the new chat ID'));
    channel.settings = settings;
  }

  /** Insists through a database restart: a success left unrecorded would be sent twice. */
  private async record(
    { id, channel }: Claim,
    attempt: Attempt,
    stopping?: AbortSignal,
  ): Promise<void> {
    const { evidence } = attempt;
    for (let tries = 1; ; tries++) {
      try {
        return await this.database.transaction(async (tx) => {
          const isMended = evidence && !(await this.health.record(tx, channel, evidence));
          await this.claims.settle(tx, id, isMended ? { ...attempt, retrySeconds: 0 } : attempt);
          await this.live.publish(tx, 'delivery', id);
        });
      } catch (error) {
        if (tries === RECORDING_TRIES || stopping?.aborted) throw error;
        await sleep(250);
      }
    }
  }
}

function isHopeless({ notice, queuedAt, settled }: Claim): boolean {
  return isGivenUp(notice, Date.now() - queuedAt.getTime(), settled.length > 0);
}

function describe({ settings: { secret } }: NotificationChannel, { message }: Error): string {
  return (secret ? message.replaceAll(secret, '…') : message).replaceAll('\0', '');
}

/** Even a refusal is tried again: an admin may mend the channel, and the message still matters. */
function failure(claim: Claim, cause: Error): Attempt {
  const { channel, notice, attempts } = claim;
  const { retryAfterSeconds, settled = [] } = cause instanceof SendError ? cause.hints : {};
  const error = describe(channel, cause);
  const showsHealth = cause instanceof SendError && claim.settled.length === 0;
  const evidence = {
    works: settled.length > 0,
    problem: error,
    pauseSeconds: retryAfterSeconds,
    isTest: notice.event === 'test',
  };
  return {
    status: isHopeless(claim) ? 'failed' : 'pending',
    error,
    settled,
    retrySeconds: retrySeconds(notice, attempts, retryAfterSeconds),
    evidence: showsHealth ? evidence : undefined,
  };
}
