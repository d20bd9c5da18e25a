import {
  HttpException,
  Injectable,
  ServiceUnavailableException,
  type OnModuleDestroy,
} from '@nestjs/common';
import { PING_SECONDS, routes } from '@veille406/contracts';
import type { Response } from 'express';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { LIVE_SIGNAL, type Changes } from '../../platform/database/live-events.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { Readiness } from '../../platform/readiness/readiness.ts';
import { Authoriser } from '../access/authoriser.ts';
import { ChangeLog, type Entry } from './change-log.ts';

/** A first change goes out at once; under load, those that follow are gathered for this long. */
const GATHER_MS = 200;
const MAX_STREAMS = 1000;
const MAX_STALL_MS = 60_000;

interface Reader {
  response: Response;
  cursor: string;
  lastWriteMs: number;
}

/** Server-sent events that tell open pages what to fetch again. */
@Injectable()
export class EventStreamService implements OnModuleDestroy {
  private readonly changes = new ChangeLog();
  private readonly readers = new Set<Reader>();
  private readonly pinger = setInterval(() => this.ping(), PING_SECONDS * 1000).unref();
  private gathering?: NodeJS.Timeout;
  private rechecking?: Promise<void>;

  constructor(
    private readonly authoriser: Authoriser,
    private readonly readiness: Readiness,
    signals: DatabaseSignals,
    metrics: Metrics,
  ) {
    metrics.gauge('event_streams', 'Open live event streams', () => this.readers.size);
    signals.listen(
      LIVE_SIGNAL,
      (payload) => {
        const [type, ids] = JSON.parse(payload) as Changes;
        const at = new Date().toISOString();
        for (const id of ids) this.changes.add(type, id, at);
        this.flush();
      },
      () => {
        this.changes.restart();
        this.flush();
      },
    );
  }

  open(response: Response, after?: string): void {
    if (!this.readiness.connected)
      throw new ServiceUnavailableException('The hub is not hearing its stations.');
    if (this.readers.size >= MAX_STREAMS)
      throw new ServiceUnavailableException('Too many event streams are open.');
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    if (response.req.method === 'HEAD' || response.req.socket.destroyed) return void response.end();
    response.write('retry: 1000\n');
    // A browser that reconnects by itself sends the header, which is newer than the address.
    const cursor = response.req.get('Last-Event-ID') ?? after ?? this.changes.cursor;
    const reader = { response, cursor, lastWriteMs: Date.now() };
    this.readers.add(reader);
    response.once('close', () => this.readers.delete(reader));
    this.send(reader, { ping: true });
  }

  onModuleDestroy(): void {
    clearInterval(this.pinger);
    clearTimeout(this.gathering);
    for (const reader of this.readers) this.end(reader);
  }

  private flush(): void {
    if (this.gathering) return;
    const flushedAt = this.changes.cursor;
    for (const reader of this.readers) this.send(reader);
    this.gathering = setTimeout(() => {
      this.gathering = undefined;
      if (this.changes.cursor !== flushedAt) this.flush();
    }, GATHER_MS).unref();
  }

  /** A hub that cannot hear or store ends its streams, so that no page looks live when it is not. */
  private ping(): void {
    for (const reader of this.readers) {
      if (!this.readiness.connected || Date.now() - reader.lastWriteMs > MAX_STALL_MS) {
        this.end(reader);
        continue;
      }
      this.send(reader, { ping: true });
    }
    this.rechecking ??= this.recheckAccess().finally(() => (this.rechecking = undefined));
  }

  /** One reader at a time, so that a thousand of them take one connection to the database. */
  private async recheckAccess(): Promise<void> {
    for (const reader of [...this.readers]) {
      await this.authoriser
        .require(reader.response.req, routes.streamEvents.access)
        .catch((error) => {
          if (error instanceof HttpException) this.end(reader);
        });
    }
  }

  private send(reader: Reader, { ping = false } = {}): void {
    // Nothing is queued for a slow reader: it keeps its cursor, and catches up from the log.
    if (reader.response.writableNeedDrain) return;
    const { cursor } = this.changes;
    const at = new Date().toISOString();
    const entries: Entry[] = this.changes.since(reader.cursor) ?? [
      { cursor, event: { type: 'reset', at } },
    ];
    if (ping) entries.push({ cursor, event: { type: 'ping', at } });
    if (entries.length === 0) return;
    reader.response.write(
      entries
        .map((entry) => `id: ${entry.cursor}\ndata: ${JSON.stringify(entry.event)}\n\n`)
        .join(''),
    );
    reader.cursor = cursor;
    reader.lastWriteMs = Date.now();
  }

  private end(reader: Reader): void {
    this.readers.delete(reader);
    if (reader.response.writableNeedDrain) reader.response.destroy();
    else reader.response.end();
  }
}
