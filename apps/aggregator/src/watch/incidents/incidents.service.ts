import { Injectable, NotFoundException } from '@nestjs/common';
import type { Burst, Incident, IncidentDetail } from '@veille406/contracts';
import type { IncidentFilter, Reception } from '@veille406/contracts';
import { readGaps, trackOf, viewTrackPoint } from '@veille406/tracking';
import type { TrackedIncident } from '@veille406/tracking';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { pageOfRows, readCursor, type Page, type Paging } from '../../platform/http/paging.ts';
import { AuditRepository } from '../journal/audit.repository.ts';
import { Locator } from '../locating/locator.ts';
import { viewReception } from './incident-rows.ts';
import {
  IncidentsRepository,
  MAX_RECEPTIONS_A_PAGE_OF_BURSTS,
  type DayCount,
} from './incidents.repository.ts';
import type { ReceptionFilter } from './incidents.repository.ts';
import { Viewer } from './viewer.ts';

const BURSTS_IN_DETAIL = 50;
/** A gap is read from the burst before it, and in the light of the gap before that. */
const EARLIER_BURSTS_NEEDED = 2;

/** What people read of incidents. */
@Injectable()
export class IncidentsService {
  constructor(
    private readonly database: Database,
    private readonly incidents: IncidentsRepository,
    private readonly viewer: Viewer,
    private readonly audit: AuditRepository,
    private readonly locator: Locator,
  ) {}

  /** For an incident that was merged, gives the one that it joined, whose id differs. */
  async get(id: string, tx: Transaction = this.database): Promise<Incident> {
    const [incident] = await this.viewer.view(tx, [await this.find(tx, id)]);
    return incident;
  }

  async detail(id: string): Promise<IncidentDetail> {
    const tracked = await this.find(this.database, id);
    const [[incident], bursts, turningPoints, audit] = await Promise.all([
      this.viewer.view(this.database, [tracked]),
      this.burstsOf(tracked, { limit: BURSTS_IN_DETAIL }),
      this.incidents.listTurningPoints(tracked.id),
      this.audit.list(this.database, tracked.id),
    ]);
    return {
      ...incident,
      bursts: bursts.items.reverse(),
      track: trackOf(turningPoints).map(viewTrackPoint),
      audit,
      ...(await this.locator.locate(incident)),
    };
  }

  async list({ limit, cursor, ...filter }: IncidentFilter & Paging): Promise<Page<Incident>> {
    const rows = await this.incidents.list(filter, limit + 1, readCursor(cursor));
    const { items, nextCursor } = pageOfRows(rows, limit, ({ id, evidence }) => ({
      time: new Date(evidence.lastHeardMs),
      id,
    }));
    return { items: await this.viewer.view(this.database, items), nextCursor };
  }

  async activity(filter: IncidentFilter): Promise<{ items: DayCount[] }> {
    return { items: await this.incidents.countByDay(filter) };
  }

  async listBursts(id: string, paging: Paging): Promise<Page<Burst>> {
    return this.burstsOf(await this.find(this.database, id), paging);
  }

  async listReceptions(query: ReceptionFilter & Paging): Promise<Page<Reception>> {
    const { limit, cursor, ...filter } = query;
    const rows = await this.incidents.listReceptions(filter, limit + 1, readCursor(cursor));
    const { items, nextCursor } = pageOfRows(rows, limit, (row) => row);
    return { items: items.map(viewReception), nextCursor };
  }

  async find(tx: Transaction, id: string): Promise<TrackedIncident> {
    const incident = await this.incidents.find(tx, id);
    if (!incident) throw new NotFoundException(`There is no incident ${id}.`);
    return incident;
  }

  private async burstsOf({ id, evidence }: TrackedIncident, paging: Paging): Promise<Page<Burst>> {
    const { limit, cursor } = paging;
    const before = readCursor(cursor)?.time;
    const rows = await this.incidents.listBursts(id, limit + EARLIER_BURSTS_NEEDED, before);
    if (rows.length === 0) return { items: [], nextCursor: null };
    const startsMs = rows.map(({ firstMs }) => firstMs).reverse();
    const gaps = readGaps(evidence.schedule, startsMs).reverse();
    const from = new Date(rows[Math.min(limit, rows.length) - 1].firstMs);
    const heard = await this.incidents.receptionsBetween(id, from, new Date(rows[0].lastMs));
    // A page ends early rather than show a burst without its receptions.
    const cutMs = heard.length < MAX_RECEPTIONS_A_PAGE_OF_BURSTS ? 0 : heard[0].time.getTime();
    const whole = Math.max(1, rows.filter(({ firstMs }) => firstMs > cutMs).length);
    const page = pageOfRows(rows, Math.min(limit, whole), ({ firstMs }) => ({
      time: new Date(firstMs),
      id,
    }));

    const items = page.items.map(({ firstMs, lastMs, best }, index): Burst => {
      const receptions = heard
        .filter(({ time }) => time.getTime() >= firstMs && time.getTime() <= lastMs)
        .map(viewReception);
      const position = best?.position ?? null;
      return {
        time: new Date(firstMs).toISOString(),
        frame: best?.frame ?? receptions.at(0)?.frame ?? evidence.best.frame,
        integrity: best?.integrity ?? 'unverified',
        position: position && { latitude: position.latitude, longitude: position.longitude },
        missedBefore: gaps.at(index)?.missed ?? 0,
        receptions,
      };
    });
    return { items, nextCursor: page.nextCursor };
  }
}
