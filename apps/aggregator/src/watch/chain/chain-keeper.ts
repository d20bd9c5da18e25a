import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import type { Chain } from '@veille406/contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import { httpRequest } from '../../notifications/senders/http-request.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { drawOnReserve, fillReserve } from '../../platform/host/disk.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Readiness } from '../../platform/readiness/readiness.ts';
import { ChainService } from './chain.service.ts';
import { TroubleNews } from './trouble-news.ts';

const LOOK_EVERY_MS = 5000;
const DISK_EVERY_MS = 2000;
const PING_EVERY_MS = 60_000;
const log = logger('chain');

function whyNobodyIsTold({ working, failing, untested }: NonNullable<Chain['channels']>): string {
  if (working)
    return 'the area or the list of each working channel leaves out the listening stations';
  if (failing) return 'the distress channels are failing';
  return untested
    ? 'no distress channel has been tested'
    : 'no channel is told of a distress at once';
}

function faultsOf({ stations, channels, listening, storing, delivering }: Chain): string[] {
  return [
    ...(stations && !listening ? ['no station is listening'] : []),
    ...(storing ? [] : ['the hub cannot receive or store']),
    ...(channels && !delivering ? [whyNobodyIsTold(channels)] : []),
    ...(stations && channels ? [] : ['the database does not answer']),
  ];
}

/** Looks at the chain unasked: writes it in the log, warns people, pings, and keeps room. */
@Injectable()
export class ChainKeeper implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];
  private loggedFaults?: string;
  private pingedAtMs = -Infinity;

  constructor(
    private readonly config: HubConfig,
    private readonly readiness: Readiness,
    private readonly chain: ChainService,
    private readonly troubles: TroubleNews,
  ) {}

  onApplicationBootstrap(): void {
    this.loops = [this.repeat('look at the chain', LOOK_EVERY_MS, () => this.look())];
    // An external database has a disk of its own, where room kept here would be of no use.
    if (!this.config.settings.DATABASE_URL)
      this.loops.push(this.repeat('keep room on the disk', DISK_EVERY_MS, () => this.keepRoom()));
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  async look(): Promise<void> {
    const chain = await this.chain.report();
    if (this.stopping.signal.aborted) return;
    this.logChange(chain);
    if (chain.whole) this.ping();
    // A slow channel must not delay the next look.
    void this.troubles.follow(chain);
  }

  private logChange(chain: Chain): void {
    const faults = faultsOf(chain).join('; ');
    if (faults === this.loggedFaults) return;
    this.loggedFaults = faults;
    if (chain.whole) log.info('The chain is whole: a burst would be heard, stored and delivered');
    else log.warn(`The chain is broken, and a distress might wake nobody: ${faults}`);
  }

  /** The service at that address raises the alarm when the pings stop. */
  private ping(): void {
    const url = this.config.settings.VEILLE406_DEAD_MAN_URL;
    // Early rather than late, since looks come only now and then.
    const isDue = performance.now() - this.pingedAtMs > PING_EVERY_MS - LOOK_EVERY_MS;
    if (!url || this.config.simulation || !isDue) return;
    this.pingedAtMs = performance.now();
    httpRequest(url, { method: 'GET' }).catch((err: unknown) =>
      log.warn({ err }, 'Could not send the dead-man ping'),
    );
  }

  private async keepRoom(): Promise<void> {
    const { dataFolder } = this.config;
    if (await drawOnReserve(dataFolder))
      log.error({ dataFolder }, 'The disk is full: using the room kept for alerts. Free some now');
    else await fillReserve(dataFolder);
  }

  private async repeat(what: string, everyMs: number, chore: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    const pause = (ms: number): Promise<void> =>
      sleep(ms, undefined, { signal }).catch(() => undefined);
    // The broker's link comes up just after the modules do.
    for (let waits = 0; waits < 20 && !this.readiness.connected; waits++) await pause(100);
    for (let wasFailing = false; !signal.aborted; await pause(everyMs)) {
      try {
        await chore();
        wasFailing = false;
      } catch (err) {
        if (!wasFailing) log.warn({ err }, `Could not ${what}`);
        wasFailing = true;
      }
    }
  }
}
