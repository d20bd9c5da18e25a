import { Prisma, type Transaction } from './database.ts';

function columnOf(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function quoted(field: string): string {
  return `"${columnOf(field)}"`;
}

/**
 * Writes any number of rows in one statement with one parameter, which Prisma cannot do for an
 * upsert. Fields are named as in the Prisma model, and every row must have the same ones.
 */
export async function writeRows<Row extends object>(
  tx: Transaction,
  table: string,
  rows: Row[],
  replaceOn?: (keyof Row & string)[],
): Promise<void> {
  if (rows.length === 0) return;
  const fields = Object.keys(rows[0]) as (keyof Row & string)[];
  const columns = fields.map(quoted);
  const names = fields.map(columnOf);
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    fields.forEach((field, at) => (record[names[at]] = row[field]));
    return record;
  });
  const replaced = fields.filter((field) => !replaceOn?.includes(field)).map(quoted);
  const onConflict = replaceOn
    ? `ON CONFLICT (${replaceOn.map(quoted)}) DO UPDATE
       SET ${replaced.map((column) => `${column} = excluded.${column}`)}`
    : '';
  await tx.$executeRawUnsafe(
    `INSERT INTO ${table} (${columns})
     SELECT ${columns} FROM jsonb_populate_recordset(NULL::${table}, $1::jsonb) ${onConflict}`,
    JSON.stringify(records),
  );
}

/** A list of objects as one parameter, for `jsonb_to_recordset`. */
export function asJson(rows: object[]): Prisma.Sql {
  return Prisma.sql`${JSON.stringify(rows)}::jsonb`;
}

const LOCKS = { tracking: 406_101, stations: 406_102 };

/**
 * Makes aggregators take turns until `tx` ends. One that freezes or vanishes in its turn is cut
 * off by the server, so that the others go on.
 */
export async function takeTurn(tx: Transaction, lock: keyof typeof LOCKS): Promise<void> {
  await tx.$executeRaw`
    SELECT set_config('idle_in_transaction_session_timeout', '10s', true),
           pg_advisory_xact_lock(${LOCKS[lock]}::bigint)`;
}

export function dateOf(timeMs: number | null | undefined): Date | null {
  return timeMs == null ? null : new Date(timeMs);
}
