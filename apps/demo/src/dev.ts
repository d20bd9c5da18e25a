// The demo, with a hub that restarts and a dashboard that reloads when their source changes.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Network } from './network.ts';
import { askedPort, openToUser, runSession } from './session.ts';

const inCheckout = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The hub must know the dashboard's address, for its links, before Next has started. */
async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function restartHub(network: Network): Promise<void> {
  try {
    await network.restartHub();
    console.error('The hub has restarted.');
  } catch {
    console.error('The hub did not start. It will try again at the next change.');
  }
}

const asked = askedPort('dev', 'the demo, reloaded whenever the hub or the dashboard is edited');

await runSession(async (programs, folder) => {
  const port = await freePort(asked);
  const network = new Network(programs, folder, {
    settings: { VEILLE406_PUBLIC_URL: `http://127.0.0.1:${port}` },
    showLog: true,
  });

  const bundler = programs.start(
    inCheckout('infra/scripts/bundle.mjs'),
    [
      '--watch',
      'veille406-hub=src/main.ts',
      'terrain-worker=src/terrain/worker/main.ts',
      'timing-worker=src/watch/timing/worker.ts',
    ],
    { folder: inCheckout('apps/aggregator'), showLog: true },
  );
  await bundler.firstLine();
  const starting = network.startHub(0).then(async () => {
    const dashboard = programs.start(inCheckout('apps/dashboard/scripts/dev.mjs'), [`${port}`], {
      folder: inCheckout('apps/dashboard'),
      settings: { VEILLE406_DEV_HUB: network.hubUrl },
      showLog: true,
    });
    await dashboard.firstLine();
    await openToUser(network);
    return { dashboard };
  });

  let restarts: Promise<unknown> = starting;
  bundler.onLine(() => {
    restarts = restarts.then(() => restartHub(network));
  });
  const { dashboard } = await starting;
  throw await Promise.race([bundler.ended, dashboard.ended]);
});
