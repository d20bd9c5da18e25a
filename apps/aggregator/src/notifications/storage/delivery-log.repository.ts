import { BadRequestException, Injectable } from '@nestjs/common';
import type { Language } from '@veille406/beacon';
import { uuid, type Delivery, type RoutePart } from '@veille406/contracts';
import { createHash } from 'node:crypto';
import type { Delivery as DeliveryRow } from '../../generated/prisma/client.ts';
import { Database, type Prisma } from '../../platform/database/database.ts';
import { RANKS } from '../policy/notice.ts';

const DAY_MS = 86_400_000;
const logged = { notice: true, linkHashes: true } as const;

export type DeliveryPage = RoutePart<'listDeliveries', 'response'>;

export interface Link {
  incidentId: string;
  channelName: string;
  language: Language;
}

function toDelivery(row: Omit<DeliveryRow, keyof typeof logged>): Delivery {
  const { id, channelId, channelName, attempts, lastError, subjectId } = row;
  return {
    id,
    channelId,
    channelName,
    incidentId: uuid.safeParse(subjectId).success ? subjectId : null,
    event: row.event as Delivery['event'],
    status: row.status as Delivery['status'],
    attempts,
    queuedAt: row.queuedAt.toISOString(),
    sentAt: row.sentAt?.toISOString() ?? null,
    nextAttemptAt:
      row.status === 'pending' && !row.sending ? row.nextAttemptAt.toISOString() : null,
    lastError,
  };
}

/** The reading side of `deliveries`. */
@Injectable()
export class DeliveryLogRepository {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<Delivery> {
    return toDelivery(
      await this.database.delivery.findUniqueOrThrow({ where: { id }, omit: logged }),
    );
  }

  async list({
    limit,
    cursor,
    incidentId,
    channelId,
  }: RoutePart<'listDeliveries', 'query'>): Promise<DeliveryPage> {
    if (cursor !== undefined && !/^\d{1,18}$/.test(cursor)) {
      throw new BadRequestException('cursor: expected the nextCursor of an earlier page');
    }
    const rows = await this.database.delivery.findMany({
      where: {
        ...(incidentId && (await this.about(incidentId.toLowerCase()))),
        channelId,
        sequence: cursor ? { lt: BigInt(cursor) } : undefined,
      },
      orderBy: { sequence: 'desc' },
      take: limit + 1,
      omit: logged,
    });
    return {
      items: rows.slice(0, limit).map(toDelivery),
      nextCursor: rows.length > limit ? String(rows[limit - 1].sequence) : null,
    };
  }

  async findLink(token: string, validDays: number): Promise<Link | null> {
    const row = await this.database.delivery.findFirst({
      where: {
        linkHashes: { has: createHash('sha256').update(token).digest('hex') },
        queuedAt: { gt: new Date(Date.now() - validDays * DAY_MS) },
      },
      select: { subjectId: true, channelName: true, channel: { select: { language: true } } },
    });
    const language = row?.channel?.language === 'en' ? 'en' : 'fr';
    return row && { incidentId: row.subjectId, channelName: row.channelName, language };
  }

  /** What was sent about a distress is part of its record, and is kept. */
  async prune(olderThanDays: number): Promise<void> {
    await this.database.delivery.deleteMany({
      where: {
        rank: { in: [RANKS.other, RANKS.oldOther] },
        status: { not: 'pending' },
        queuedAt: { lt: new Date(Date.now() - olderThanDays * DAY_MS) },
      },
    });
  }

  /** An incident's own messages, and the summaries that it is in. */
  private async about(incidentId: string): Promise<Prisma.DeliveryWhereInput> {
    const followUps = await this.database.followUp.findMany({ where: { incidentId } });
    const summaryIds = followUps.flatMap(({ summaryId }) => summaryId ?? []);
    return { OR: [{ subjectId: incidentId }, { id: { in: summaryIds } }] };
  }
}
