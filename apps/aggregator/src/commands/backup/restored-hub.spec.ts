import { encodeFrame } from '@veille406/beacon';
import { HttpRecorder, projectRoot, waitFor } from '@veille406/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../platform/config/settings.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { restore } from './restore.ts';

const FIXTURE = join(projectRoot, 'apps/e2e/src/releases/fixtures/0.1.0/hub.backup');
const YEAR_MS = 365 * 86_400_000;

/** Release 0.1.0's backup, a year older, with every message waiting and every reminder due. */
function restlessBackup(webhookUrl: string): string {
  return readFileSync(FIXTURE, 'utf8')
    .replaceAll('2026-12-20', '2025-12-20')
    .replace(/\b17977\d{8}\b/g, (timeMs) => `${Number(timeMs) - YEAR_MS}`)
    .replace(/http:[^"]+(?=", "type": "webhook")/, webhookUrl)
    .replaceAll('\tsent\t', '\tpending\t')
    .replace(/\tdistress\t\\N$/gm, '\tdistress\t2025-12-20 04:00:00+00');
}

test("a restored hub rings for a new distress, and for nothing in release 0.1.0's backup", async () => {
  const webhook = await HttpRecorder.start();
  const hub = await TestHub.start({ env: { VEILLE406_RETENTION_DAYS: '0' } });
  try {
    const backup = restlessBackup(webhook.url);
    expect(backup).toMatch(/\tpending\t[^]*\tdistress\t2025-12-20 04/);
    const file = join(hub.folder, 'old.backup');
    writeFileSync(file, backup);
    const settings = readSettings({ DATABASE_URL: hub.database.url });
    await hub.restart(() => restore(settings, file, true));

    const { database } = hub;
    const [old] = await database.incident.updateManyAndReturn({
      where: { classification: 'distress', closedAt: null },
      data: { silentAt: new Date(0) },
    });
    await waitFor('the old beacon to fall silent', async () => {
      await database.incident.updateMany({
        where: { id: old.id, silent: false },
        data: { silentAt: new Date(0) },
      });
      return database.incident.count({ where: { id: old.id, state: 'silent' } });
    });
    await waitFor(
      'timers to end',
      async () => !(await database.followUp.count({ where: { dueAt: { lt: new Date() } } })),
    );
    await (await hub.station('new')).hear(encodeFrame({ identity: { serialNumber: 77 } }));
    await waitFor('the pre-alert', () => webhook.requests.length);
    await waitFor(
      'the queue to empty',
      async () => !(await database.delivery.count({ where: { status: 'pending' } })),
    );

    const { items } = await hub
      .as('viewer')
      .call('listIncidents', { query: { classification: 'distress' } });
    expect(items).toHaveLength(3);
    expect(webhook.json()).toMatchObject([{ event: 'opened', hexId: items[0].hexId }]);
    const { restoredAt } = await hub.as('anonymous').call('getInfo');
    expect(Date.parse(restoredAt)).toBeGreaterThan(Date.parse(items[1].lastHeardAt));
  } finally {
    await hub.stop();
    await webhook.stop();
  }
});
