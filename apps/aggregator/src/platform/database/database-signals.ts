import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import pg from 'pg';
import { logger } from '../observability/logger.ts';
import { connectionOptions } from './connection.ts';
import { Database, type Transaction } from './database.ts';

const RETRY_MS = 250;
const CHECK_EVERY_MS = 2000;
const ANSWER_WITHIN_MS = 8000;
const log = logger('database');

interface Listener {
  signal: string;
  onPayload: (payload: string) => unknown;
  onConnected?: () => unknown;
}

/** PostgreSQL's LISTEN and NOTIFY, on one connection that comes back after a restart. */
@Injectable()
export class DatabaseSignals implements OnModuleInit, OnApplicationShutdown {
  private readonly listeners: Listener[] = [];
  private client?: pg.Client;
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(private readonly database: Database) {}

  get connected(): boolean {
    return this.client !== undefined;
  }

  /** Reaches every aggregator if `tx` commits, in the order of commits. At most 8000 bytes. */
  async notify(tx: Transaction, signal: string, payload = ''): Promise<void> {
    await tx.$executeRaw`SELECT pg_notify(${signal}, ${payload})`;
  }

  /** What is sent while the connection is down is lost: catch up in `onConnected`. */
  listen(
    signal: string,
    onPayload: Listener['onPayload'],
    onConnected?: Listener['onConnected'],
  ): void {
    const listener = { signal, onPayload, onConnected };
    this.listeners.push(listener);
    const { client } = this;
    if (client) this.subscribe(client, [listener]).catch((error) => this.lose(client, error));
  }

  onModuleInit(): Promise<void> {
    return this.connect();
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.client?.end();
  }

  private async connect(): Promise<void> {
    const client = new pg.Client({
      ...connectionOptions(this.database.url),
      query_timeout: ANSWER_WITHIN_MS,
    });
    client.on('error', (error) => this.lose(client, error));
    client.on('notification', ({ channel: signal, payload = '' }) => {
      for (const listener of this.listeners) {
        if (listener.signal === signal) void guarded(() => listener.onPayload(payload));
      }
    });
    try {
      await client.connect();
    } catch {
      this.later(RETRY_MS, () => this.reconnect());
      return;
    }
    if (this.stopped) return client.end();
    this.client = client;
    await this.keepChecking(client, this.subscribe(client, [...this.listeners]));
  }

  private async reconnect(): Promise<void> {
    await this.connect();
    if (this.connected) log.info('The database is back');
  }

  private async subscribe(client: pg.Client, listeners: Listener[]): Promise<void> {
    await client.query(
      listeners.map(({ signal }) => `LISTEN ${pg.escapeIdentifier(signal)};`).join(''),
    );
    for (const { onConnected } of listeners) if (onConnected) void guarded(onConnected);
  }

  /** A connection that only listens would never notice that the other end has vanished. */
  private async keepChecking(client: pg.Client, answer: Promise<unknown>): Promise<void> {
    try {
      await answer;
      if (this.client !== client) return;
      this.later(CHECK_EVERY_MS, () => this.keepChecking(client, client.query('SELECT 1')));
    } catch (error) {
      this.lose(client, error);
    }
  }

  private lose(client: pg.Client, err: unknown): void {
    if (this.client !== client || this.stopped) return;
    log.error({ err }, 'The database is gone; stations keep their receptions until it is back');
    this.client = undefined;
    void client.end();
    this.database.abandonConnections();
    this.later(RETRY_MS, () => this.reconnect());
  }

  private later(delayMs: number, action: () => Promise<void>): void {
    clearTimeout(this.timer);
    if (!this.stopped) this.timer = setTimeout(() => void action(), delayMs);
  }
}

async function guarded(callback: () => unknown): Promise<void> {
  try {
    await callback();
  } catch (err) {
    log.error({ err }, 'A listener failed');
  }
}
