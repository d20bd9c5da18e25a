import { scratchFolder, waitFor } from '@veille406/testing';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { EmbeddedPostgres } from '../../testing/scratch-database.ts';
import { setLogLevel } from '../observability/logger.ts';
import { DatabaseSignals } from './database-signals.ts';
import { Database } from './database.ts';

test('connections that go silent, as when a router restarts, are given up and made again', async () => {
  setLogLevel('silent');
  const folder = scratchFolder();
  const postgres = await EmbeddedPostgres.start(folder, { durable: false });
  const sockets: Socket[] = [];
  const router = createServer((near) => {
    const far = connect(Number(new URL(postgres.url).port), '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  });
  await once(router.listen(0, '127.0.0.1'), 'listening');
  const database = new Database(
    postgres.url.replace(/:\d+\//, `:${(router.address() as AddressInfo).port}/`),
  );
  const signals = new DatabaseSignals(database);
  const heard: string[] = [];
  signals.listen(
    'news',
    (payload) => heard.push(payload),
    () => heard.push('connected'),
  );
  try {
    await signals.onModuleInit();
    const cutOff = database.transaction((tx) => {
      for (const socket of sockets) socket.unpipe();
      return signals.notify(tx, 'news', 'lost');
    });
    await expect(cutOff).rejects.toThrow(/connection/i);
    await waitFor('a new connection', () => heard.length === 2);
    await signals.notify(database, 'news', 'found');
    await waitFor('the news', () => heard.length === 3);
    expect(heard).toEqual(['connected', 'connected', 'found']);
  } finally {
    await signals.onApplicationShutdown();
    await database.$disconnect();
    for (const socket of sockets) socket.destroy();
    router.close();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
});
