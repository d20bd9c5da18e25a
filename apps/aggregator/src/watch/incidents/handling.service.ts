import { ConflictException, Injectable } from '@nestjs/common';
import type { AuditEntry, Incident, Outcome, QueuedEntry } from '@veille406/contracts';
import { startPractice, type TrackedIncident } from '@veille406/tracking';
import { randomUUID } from 'node:crypto';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { AuditRepository, type NewAuditEntry } from '../journal/audit.repository.ts';
import { Announcer } from './announcer.ts';
import { IncidentsService } from './incidents.service.ts';
import { TrackingRepository } from './tracking.repository.ts';

export interface Closing {
  outcome: Outcome;
  text?: string;
}

/** Few enough not to keep a new alert waiting for its turn. */
const CLOSED_A_TURN = 50;

/** What people do to incidents. */
@Injectable()
export class HandlingService {
  constructor(
    private readonly database: Database,
    private readonly incidents: IncidentsService,
    private readonly tracking: TrackingRepository,
    private readonly announcer: Announcer,
    private readonly audit: AuditRepository,
    private readonly live: LiveEvents,
  ) {}

  acknowledge(id: string, by: string): Promise<Incident> {
    return this.inTurn(async (tx, at) => {
      const incident = await this.incidents.find(tx, id);
      if (!incident.acknowledgement) {
        const taken = { ...incident, acknowledgement: { atMs: at.getTime(), by } };
        await this.record(tx, [taken], { action: 'acknowledged', at, by, text: null });
        await this.announcer.announceHandling(tx, [taken], 'acknowledged');
      }
      return this.incidents.get(id, tx);
    });
  }

  handOver(id: string, by: string, to: string): Promise<Incident> {
    return this.inTurn(async (tx, at) => {
      const incident = await this.findOpen(tx, id);
      if (incident.acknowledgement?.by !== to) {
        const led = { ...incident, acknowledgement: { atMs: at.getTime(), by: to } };
        await this.record(tx, [led], { action: 'lead-handed', at, by, text: to });
        await this.announcer.announceHandling(tx, [led], 'acknowledged');
      }
      return this.incidents.get(id, tx);
    });
  }

  close(id: string, by: string, closing: Closing): Promise<Incident> {
    return this.inTurn(async (tx, at) => {
      const incident = await this.findOpen(tx, id);
      if (incident.id !== id.toLowerCase())
        throw new ConflictException(`This incident has joined ${incident.id}: look at that one.`);
      await this.closeInTurn(tx, [incident], by, closing, at);
      return this.incidents.get(id, tx);
    });
  }

  async closeMany(ids: string[], by: string, closing: Closing): Promise<{ closedIds: string[] }> {
    const closedIds: string[] = [];
    for (let from = 0; from < ids.length; from += CLOSED_A_TURN) {
      const closed = await this.inTurn(async (tx, at) => {
        const open = await this.tracking.findOpen(tx, ids.slice(from, from + CLOSED_A_TURN));
        await this.closeInTurn(tx, open, by, closing, at);
        return open;
      });
      closedIds.push(...closed.map(({ id }) => id));
    }
    return { closedIds };
  }

  /** The caller has taken the `tracking` turn. */
  async closeInTurn(
    tx: Transaction,
    incidents: TrackedIncident[],
    by: string,
    { outcome, text }: Closing,
    at: Date,
  ): Promise<void> {
    if (incidents.length === 0) return;
    const closure = { atMs: at.getTime(), by, outcome };
    const closed = incidents.map((incident) => ({ ...incident, closure, silentAtMs: null }));
    await this.record(tx, closed, { action: 'closed', at, by, text: text || null });
    await this.tracking.erasePeoplesPositions(
      tx,
      closed.map(({ id }) => id),
    );
    await this.announcer.announceHandling(tx, closed, 'closed');
  }

  addNote(
    id: string,
    by: string,
    { text, ...queued }: QueuedEntry & { text: string },
  ): Promise<AuditEntry> {
    return this.database.transaction(async (tx) => {
      const { id: incidentId } = await this.incidents.find(tx, id);
      await this.live.publish(tx, 'incident', incidentId);
      return this.audit.addOne(
        tx,
        { incidentId, at: new Date(), action: 'note', by, text },
        queued,
      );
    });
  }

  startPractice(by: string): Promise<Incident> {
    return this.inTurn(async (tx, at) => {
      if (await this.tracking.hasUntakenPractice(tx))
        throw new ConflictException(
          'A practice alert is still ringing: acknowledge or close it first.',
        );
      const { incident, events } = startPractice(randomUUID(), at.getTime());
      await this.record(tx, [incident], { action: 'listed', at, by, text: null });
      await this.announcer.announce(tx, events, at);
      return this.incidents.get(incident.id, tx);
    });
  }

  async findOpen(tx: Transaction, id: string): Promise<TrackedIncident> {
    const incident = await this.incidents.find(tx, id);
    if (incident.closure)
      throw new ConflictException(`This incident was already closed by ${incident.closure.by}.`);
    return incident;
  }

  inTurn<T>(work: (tx: Transaction, at: Date) => Promise<T>): Promise<T> {
    return this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      return work(tx, new Date());
    });
  }

  async record(
    tx: Transaction,
    incidents: TrackedIncident[],
    entry: Omit<NewAuditEntry, 'incidentId'>,
  ): Promise<void> {
    const ids = incidents.map(({ id }) => id);
    await this.tracking.saveIncidents(tx, incidents, entry.at);
    await this.audit.add(
      tx,
      ids.map((incidentId) => ({ ...entry, incidentId })),
    );
    await this.live.publish(tx, 'incident', ids);
  }
}
