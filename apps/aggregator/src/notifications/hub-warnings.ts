import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { HubTrouble, NotificationChannel } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../platform/database/database.ts';
import { Courier } from './courier.ts';
import { NotificationQueue } from './notification-queue.ts';
import type { HubNotice } from './policy/notice.ts';
import { ChannelsRepository } from './storage/channels.repository.ts';

const RETRY_MS = 60_000;

export interface HubWarning {
  trouble: HubTrouble;
  over?: boolean;
  freeBytes?: number;
}

/** Tells the channels of the hub's own troubles, even when its database is one of them. */
@Injectable()
export class HubWarnings implements OnModuleDestroy {
  private known: NotificationChannel[] = [];
  private readonly insisting = new Map<HubTrouble, AbortController>();

  constructor(
    private readonly database: Database,
    private readonly channels: ChannelsRepository,
    private readonly queue: NotificationQueue,
    private readonly courier: Courier,
  ) {}

  /** Reads the channels while it can, for the day when it cannot. */
  async rememberChannels(): Promise<void> {
    this.known = await this.channels.listEnabled();
  }

  /** Call it once when a trouble starts, and once when it is over. It never throws. */
  async announce({ trouble, over, freeBytes }: HubWarning): Promise<void> {
    const notice: HubNotice = { event: over ? 'hub-recovered' : 'hub-warning', trouble, freeBytes };
    this.insisting.get(trouble)?.abort();
    const insisting = new AbortController();
    this.insisting.set(trouble, insisting);
    const mayQueue = over || trouble !== 'cannot-store';
    if (mayQueue && (await this.tryToQueue(notice))) return;
    for (const channel of this.known) void this.sendDirectly(channel, notice, insisting.signal);
  }

  onModuleDestroy(): void {
    for (const insisting of this.insisting.values()) insisting.abort();
  }

  private tryToQueue(notice: HubNotice): Promise<boolean> {
    const queued = this.database.transaction((tx) => this.queue.chainNews(tx, notice));
    return queued.then(
      () => true,
      () => false,
    );
  }

  private async sendDirectly(
    channel: NotificationChannel,
    notice: HubNotice,
    signal: AbortSignal,
  ): Promise<void> {
    const id = randomUUID();
    while (!signal.aborted && !(await this.courier.sendOutsideQueue(id, channel, notice)))
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
  }
}
