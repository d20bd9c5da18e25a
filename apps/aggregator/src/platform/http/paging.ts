import { BadRequestException } from '@nestjs/common';
import { uuid } from '@veille406/contracts';

export interface Paging {
  limit: number;
  cursor?: string;
}

export interface Page<T> {
  items: T[];
  nextCursor: string | null;
}

/** A place in a list sorted by time, then id: it holds while newer rows come in. */
export interface Cursor {
  time: Date;
  id: string;
}

export function readCursor(cursor: string | undefined): Cursor | undefined {
  if (!cursor) return undefined;
  const [, timeMs, id] = /^(\d{1,13})_(.*)$/.exec(cursor) ?? [];
  if (!uuid.safeParse(id).success)
    throw new BadRequestException('cursor: expected the nextCursor of the page before');
  return { time: new Date(Number(timeMs)), id };
}

/** `rows` were fetched with one more than `limit`, to tell whether a page follows. */
export function pageOfRows<Row>(rows: Row[], limit: number, at: (row: Row) => Cursor): Page<Row> {
  const last = rows.length > limit ? at(rows[limit - 1]) : null;
  return { items: rows.slice(0, limit), nextCursor: last && `${last.time.getTime()}_${last.id}` };
}
