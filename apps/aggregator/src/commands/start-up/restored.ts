import type pg from 'pg';
import { quietenRestored } from '../../notifications/restored.ts';

const UNFINISHED = 'restore-unfinished';

/** In the restore's own transaction. Dashboards sound no siren for what was over by this time. */
export async function markRestored(client: pg.Client): Promise<void> {
  await client.query(
    `INSERT INTO hub_facts (name, value)
     SELECT unnest(ARRAY['restored-at', $1]), to_jsonb($2::text)
     ON CONFLICT (name) DO UPDATE SET value = excluded.value`,
    [UNFINISHED, new Date().toISOString()],
  );
}

/** After the migrations. Every start calls it too, so a restore that was interrupted rings nobody. */
export async function finishRestore(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query('SELECT FROM hub_facts WHERE name = $1', [UNFINISHED]);
  if (!rowCount) return;
  await client.query('BEGIN');
  const taken = await client.query('DELETE FROM hub_facts WHERE name = $1', [UNFINISHED]);
  if (taken.rowCount) await quietenRestored(client);
  await client.query('COMMIT');
}
