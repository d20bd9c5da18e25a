import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Counter } from 'prom-client';
import { HubConfig } from '../platform/config/hub-config.ts';
import { Database } from '../platform/database/database.ts';
import { LiveEvents } from '../platform/database/live-events.ts';
import { logger } from '../platform/observability/logger.ts';
import { Metrics } from '../platform/observability/metrics.ts';
import { ChannelsRepository } from './channels.repository.ts';
import { IncidentDesk } from './incident-desk.ts';
import { awaitsAcknowledgement, type Notice } from './notice.ts';
import { OutboxRepository, type Claim, type Settlement } from './outbox.repository.ts';
import { send } from './senders/index.ts';
import { SendError } from './senders/sender.ts';
import { compose } from './wording/compose.ts';

const GIVE_UP_AFTER_SECONDS = 24 * 3600;
const RECORDING_TRIES = 120;
const log = logger('notifications');

type Attempt = Settlement & { pauseSeconds?: number };

/** Doubles from 1 s to a minute; after half an hour or so of failures, every five minutes. */
export function backOffSeconds(attempts: number): number {
  return attempts > 36 ? 300 : Math.min(2 ** (attempts - 1), 60);
}

/** Makes one attempt at one message, and records how it went. */
@Injectable()
export class Courier {
  private readonly attempts: Counter<'type' | 'status'>;

  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly outbox: OutboxRepository,
    private readonly channels: ChannelsRepository,
    private readonly incidents: IncidentDesk,
    private readonly live: LiveEvents,
    metrics: Metrics,
  ) {
    this.attempts = metrics.counter('delivery_attempts_total', 'Attempts to send a notification', [
      'type',
      'status',
    ]);
  }

  async deliver(claim: Claim, stopping?: AbortSignal): Promise<void> {
    const attempt = await this.attempt(claim).catch((error: Error) => failure(claim, error));
    const { id, channel, notice } = claim;
    this.attempts.inc({ type: channel.settings.type, status: attempt.status });
    const about = {
      delivery: id,
      channel: channel.name,
      event: notice.event,
      problem: attempt.error,
    };
    if (attempt.status === 'sent') log.info(about, 'Notification sent');
    else if (attempt.status !== 'dropped') log.warn(about, 'Notification not sent');
    await this.record(claim, attempt, stopping);
  }

  private async attempt({ id, channel, notice, linkToken, settled }: Claim): Promise<Attempt> {
    if (this.config.simulation) return { status: 'dropped', error: 'Simulation: nothing is sent' };
    if (await this.isOvertaken(notice))
      return { status: 'dropped', error: 'Taken in the meantime' };
    const message = compose(notice, {
      language: channel.language,
      deliveryId: id,
      publicUrl: this.config.publicUrl,
      linkToken,
      nowMs: Date.now(),
    });
    return { status: 'sent', error: await send(channel.settings, message, settled) };
  }

  private async isOvertaken(notice: Notice): Promise<boolean> {
    if (notice.event !== 'reminder' && notice.event !== 'escalation') return false;
    return !awaitsAcknowledgement(await this.incidents.get(notice.incident.id));
  }

  /** Insists through a database restart: a success left unrecorded would be sent twice. */
  private async record(
    { id, channel }: Claim,
    attempt: Attempt,
    stopping?: AbortSignal,
  ): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.database.transaction(async (tx) => {
          await this.outbox.settle(tx, id, attempt);
          if (attempt.pauseSeconds) await this.channels.pause(tx, channel.id, attempt.pauseSeconds);
          await this.live.publish(tx, 'delivery', id);
        });
      } catch (error) {
        if (tries === RECORDING_TRIES || stopping?.aborted) throw error;
        await sleep(250);
      }
    }
  }
}

/** Even a refusal is tried again: an admin may mend the channel, and the message still matters. */
function failure({ channel, notice, attempts, ageSeconds }: Claim, cause: Error): Attempt {
  const { retryAfterSeconds, settled } = cause instanceof SendError ? cause.hints : {};
  const { secret } = channel.settings;
  const error = (secret ? cause.message.replaceAll(secret, '…') : cause.message).replaceAll(
    '\0',
    '',
  );
  if (notice.event === 'test' || ageSeconds > GIVE_UP_AFTER_SECONDS)
    return { status: 'failed', error };
  return {
    status: 'pending',
    error,
    settled,
    retrySeconds: retryAfterSeconds ?? backOffSeconds(attempts),
    pauseSeconds: retryAfterSeconds,
  };
}
