import 'reflect-metadata';
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter, type NestExpressApplication } from '@nestjs/platform-express';
import { setTimeout as sleep } from 'node:timers/promises';
import { createSecureContext } from 'node:tls';
import { BrokerListener } from '../../embedded/broker/broker-listener.ts';
import { EmbeddedBroker } from '../../embedded/broker/embedded-broker.ts';
import { HubModule, MODULES } from '../../hub.module.ts';
import { ENROLMENT_SIGNAL } from '../../network/enrolment/enrolment.service.ts';
import { StationsRepository } from '../../network/enrolment/stations.repository.ts';
import {
  localUrl,
  publicUrl,
  stationBrokerUrl,
  type Addresses,
} from '../../platform/config/addresses.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { Database } from '../../platform/database/database.ts';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { optimiseOnlyWhatIsHot } from '../../platform/database/query-compiler.ts';
import { bind } from '../../platform/host/ports.ts';
import { BrokerLink } from '../../platform/mqtt/broker-link.ts';
import { shareName } from '../../platform/mqtt/shared-subscriptions.ts';
import { nestLogger } from '../../platform/observability/logger.ts';
import { configureHttp } from './configure-http.ts';
import {
  givenBrokerCa,
  givenCertificate,
  ownSecureContext,
  stationCa,
} from './hub-certificates.ts';
import { claimForHub, openForHub } from './open-database.ts';
import { Teardown } from './teardown.ts';
import { WebServer } from './web-server.ts';

const WAIT_FOR_BROKER_MS = 5000;

export interface HubOptions {
  /** Every one, unless a test names others. */
  modules?: Type[];
  siteFolder?: string;
}

export interface RunningHub {
  app: NestExpressApplication;
  addresses: Addresses;
  /** The dashboard's address from this machine. */
  url: string;
  port: number;
  /** Null with an external broker. */
  mqttPort: number | null;
  stop: () => Promise<void>;
}

export async function startHub(settings: Settings, options: HubOptions = {}): Promise<RunningHub> {
  const teardown = new Teardown();
  try {
    return { ...(await assemble(settings, options, teardown)), stop: () => teardown.run() };
  } catch (error) {
    await teardown.run();
    throw error;
  }
}

/** Ports first, then the database, the broker and the modules. Only then is anyone let in. */
async function assemble(
  settings: Settings,
  options: HubOptions,
  teardown: Teardown,
): Promise<Omit<RunningHub, 'stop'>> {
  const certificate = givenCertificate(settings);
  const folder = await claimForHub(settings, teardown);

  const host = settings.VEILLE406_HOST;
  const web = new WebServer(certificate);
  const listener = new BrokerListener();
  teardown.add(() => web.close());
  teardown.add(() => listener.close());
  const port = await bind(web.server, host, settings.VEILLE406_PORT, '--port');
  const mqttPort = settings.MQTT_URL
    ? null
    : await bind(listener.server, host, settings.VEILLE406_MQTT_PORT, '--mqtt-port');

  const databaseUrl = await openForHub(settings, folder, teardown);
  optimiseOnlyWhatIsHot();
  const database = new Database(databaseUrl);
  teardown.add(() => database.$disconnect());
  const facts = new HubFactsRepository(database);
  const addresses = await recordAddresses(settings, facts, port, mqttPort ?? 0);
  folder.declare({ by: 'hub', exclusive: !settings.DATABASE_URL, databaseUrl });

  const broker = new EmbeddedBroker(new StationsRepository(database));
  const link = new BrokerLink(
    settings.MQTT_URL
      ? { url: settings.MQTT_URL, ca: givenBrokerCa(settings), shareName: await shareName(facts) }
      : { connect: () => broker.connectHub() },
  );
  if (mqttPort) {
    await broker.start();
    teardown.add(() => broker.stop());
  }

  const app = await NestFactory.create<NestExpressApplication>(
    HubModule.with(new HubConfig(settings, addresses), database, link, options.modules ?? MODULES),
    new ExpressAdapter(),
    { logger: nestLogger, bodyParser: false, abortOnError: false },
  );
  teardown.add(() => app.close());
  await startApp(app, link, options.siteFolder);

  if (mqttPort) {
    const recheck = (): Promise<void> => broker.dropOutdated();
    app.get(DatabaseSignals).listen(ENROLMENT_SIGNAL, recheck, recheck);
    web.server.on('upgrade', (request, socket, head) => listener.upgrade(request, socket, head));
    listener.open({
      handle: (connection) => broker.handle(connection),
      secureContext: certificate
        ? async () => createSecureContext(certificate)
        : ownSecureContext(facts, addresses.brokerUrl),
    });
  }
  web.open(app.getHttpAdapter().getInstance());
  teardown.add(() => web.close());
  return { app, addresses, url: localUrl(settings, port), port, mqttPort };
}

/** Commands read these, so that the links and config files they print are right. */
async function recordAddresses(
  settings: Settings,
  facts: HubFactsRepository,
  port: number,
  mqttPort: number,
): Promise<Addresses> {
  const dashboardUrl = publicUrl(settings, port);
  const brokerUrl = stationBrokerUrl(settings, dashboardUrl, mqttPort);
  const addresses = {
    publicUrl: dashboardUrl,
    brokerUrl,
    brokerCa: await stationCa(settings, brokerUrl, facts),
  };
  await facts.set('addresses', addresses);
  return addresses;
}

async function startApp(
  app: NestExpressApplication,
  link: BrokerLink,
  siteFolder?: string,
): Promise<void> {
  configureHttp(app, siteFolder);
  app.connectMicroservice({ strategy: link });
  await app.init();
  await app.startAllMicroservices();
  const deadline = Date.now() + WAIT_FOR_BROKER_MS;
  while (!link.ready && Date.now() < deadline) await sleep(10);
}
