import { encodeFrame } from '@veille406/beacon';
import { HttpRecorder, waitFor } from '@veille406/testing';
import { TestHub } from '../../testing/test-hub.ts';
import { withConnection } from '../database/connection.ts';
import { Lanes } from './lanes.ts';

test('a crowd of slow readers keeps no alert from being stored, sent, shown and taken', async () => {
  const webhook = await HttpRecorder.start();
  const hub = await TestHub.start({ env: { VEILLE406_WEBHOOK_URL: webhook.url } });
  try {
    const station = await hub.station('alpha');
    const operator = hub.as('operator');
    await withConnection(hub.database.url, async (client) => {
      await client.query('BEGIN; LOCK TABLE health_samples');
      let answered = 0;
      const readers = Array.from({ length: 100 }, () =>
        operator.call('getStationHistory', { params: { id: 'alpha' } }).then(() => answered++),
      );
      const waiting = "SELECT FROM pg_locks WHERE NOT granted AND locktype = 'relation'";
      await waitFor('readers to wait', async () => (await client.query(waiting)).rowCount);

      const receipt = await station.hear(encodeFrame({ identity: { serialNumber: 1 } }));
      expect(receipt.status).toBe('stored');
      await waitFor('the pre-alert', () => webhook.json().some(({ event }) => event === 'opened'));
      const [{ id }] = (await operator.call('listIncidents')).items;
      await operator.call('acknowledgeIncident', { params: { id } });
      expect(answered).toBe(0);

      await client.query('COMMIT');
      await Promise.all(readers);
    });
  } finally {
    await hub.stop();
    await webhook.stop();
  }
});

test('a full lane refuses at once, and holds up no other', async () => {
  const lanes = new Lanes();
  let finish!: () => void;
  const work = new Promise<void>((resolve) => (finish = resolve));
  const accepted = [];
  for (let count = 0; count < 9; count++) {
    accepted.push(lanes.run('files', () => work));
    await new Promise(setImmediate);
  }
  await expect(lanes.run('files', () => work)).rejects.toThrow(/Too many requests/);
  expect(await lanes.run('acknowledging', async () => 'taken')).toBe('taken');
  finish();
  await Promise.all(accepted);
});
