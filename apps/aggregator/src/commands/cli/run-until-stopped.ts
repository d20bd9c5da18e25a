import 'reflect-metadata';
import { collectDefaultMetrics } from 'prom-client';
import { isLoopback } from '../../platform/config/addresses.ts';
import { version } from '../../platform/config/installation.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { logger } from '../../platform/observability/logger.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { LinksService } from '../../team/access/links.service.ts';
import { startHub, type RunningHub } from '../start-up/start-hub.ts';
import { print } from './arguments.ts';

const STOP_WITHIN_MS = 25_000;
const log = logger('hub');

export async function runUntilStopped(settings: Settings, json: boolean): Promise<void> {
  // The handlers stay, because npm passes on a Ctrl-C that the terminal has already sent.
  const stopAsked = new Promise<string>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  // One forgotten promise must not stop the watch: the state that matters is in the database.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A task failed'));

  const hub = await startHub(settings);
  try {
    collectDefaultMetrics({ register: hub.app.get(Metrics).registry });
    await announce(hub, settings, json);
    log.info({ signal: await stopAsked }, 'Stopping');
  } finally {
    setTimeout(() => process.exit(), STOP_WITHIN_MS).unref();
    await hub.stop();
  }
}

async function announce(hub: RunningHub, settings: Settings, json: boolean): Promise<void> {
  const { url, port, mqttPort } = hub;
  const { publicUrl, brokerUrl } = hub.addresses;
  const { dataFolder } = settings;
  const link = settings.VEILLE406_SIMULATION
    ? undefined
    : await hub.app.get(LinksService).issueForFirstAdmin();
  log.info({ version, url, brokerUrl }, 'Started');
  if (!isLoopback(settings.VEILLE406_HOST) && publicUrl.startsWith('http:')) {
    log.warn('The dashboard is served without TLS: keep it to a network that you trust');
  }
  if (json) {
    print(
      JSON.stringify({
        url,
        port,
        mqttPort,
        publicUrl,
        brokerUrl,
        dataFolder,
        firstAdminUrl: link?.url ?? null,
      }),
    );
    return;
  }
  print(`Dashboard  ${publicUrl}\nBroker     ${brokerUrl}\nData       ${dataFolder}`);
  if (link) print(`\nOpen this link within 24 hours to become the first admin:\n${link.url}`);
}
