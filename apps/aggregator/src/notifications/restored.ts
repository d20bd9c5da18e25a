import type pg from 'pg';
import { OLD_AFTER_MS } from './policy/incident-kind.ts';

/**
 * A backup does not know what happened after it was made: its incidents may long be closed. So
 * nothing that it left waiting is sent, and those that nobody had taken go into one quiet summary.
 * An incident heard in the last half hour is left as it was, and any of them rings when heard again.
 */
export async function quietenRestored(client: pg.ClientBase): Promise<void> {
  const now = new Date();
  const lately = new Date(now.getTime() - OLD_AFTER_MS);
  await client.query(
    `UPDATE deliveries SET status = 'dropped', last_error = 'Restored from a backup'
     WHERE status = 'pending' AND event <> 'summary'
       AND subject_id NOT IN (SELECT id::text FROM incidents WHERE last_heard_at > $1)`,
    [lately],
  );
  await client.query(
    `UPDATE follow_ups f
     SET stage = 'old', told_as = NULL,
         due_at = CASE WHEN c.settings->>'type' <> 'webhook' AND i.acknowledged_at IS NULL
                        AND f.stage <> 'old' AND i.classification = 'distress'
                       THEN $2::timestamptz END
     FROM incidents i, channels c
     WHERE i.id = f.incident_id AND c.id = f.channel_id
       AND i.last_heard_at <= $1 AND i.closed_at IS NULL`,
    [lately, now],
  );
}
