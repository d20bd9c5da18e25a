import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { BrokerLink } from '../mqtt/broker-link.ts';
import { logger } from '../observability/logger.ts';

const ROUND_EVERY_MS = 1000;
/** Rounds further apart than this mean that the process, or the machine, was stopped. */
const OUTAGE_MS = 20_000;
const log = logger('timers');

/** Something that draws conclusions from not hearing anything. */
export interface Watcher {
  round(now: Date): Promise<void>;
  /** The hub could not hear until `now`, so what it did not hear proves nothing. */
  excuseOutage(now: Date): Promise<void>;
}

/** Runs the timers, but only while the hub can hear. The deadlines are in the database. */
@Injectable()
export class Vigil implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly watchers: Watcher[] = [];
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(private readonly link: BrokerLink) {}

  add(watcher: Watcher): void {
    this.watchers.push(watcher);
  }

  onApplicationBootstrap(): void {
    this.loops = this.watchers.map((watcher) => this.keep(watcher));
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  /** One round of every timer, for a caller that moves the clock itself. */
  async runDue(): Promise<void> {
    for (const watcher of this.watchers) await watcher.round(new Date());
  }

  private async keep(watcher: Watcher): Promise<void> {
    const { signal } = this.stopping;
    let lastRoundMs: number | null = null;
    let isFailing = false;
    while (!signal.aborted) {
      const now = new Date();
      const wasOut = lastRoundMs === null || Math.abs(now.getTime() - lastRoundMs) > OUTAGE_MS;
      lastRoundMs = null;
      try {
        if (this.link.ready) {
          if (wasOut) await watcher.excuseOutage(now);
          await watcher.round(now);
          lastRoundMs = now.getTime();
          isFailing = false;
        }
      } catch (err) {
        if (!isFailing) log.error({ err }, 'Timers are held up; trying again');
        isFailing = true;
      }
      const waitMs = this.link.ready ? ROUND_EVERY_MS : ROUND_EVERY_MS / 20;
      await sleep(waitMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
