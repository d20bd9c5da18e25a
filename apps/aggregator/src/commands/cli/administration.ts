import 'reflect-metadata';
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { publicUrl, stationBrokerUrl, type Addresses } from '../../platform/config/addresses.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { Database } from '../../platform/database/database.ts';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { optimiseNothing } from '../../platform/database/query-compiler.ts';
import { nestLogger } from '../../platform/observability/logger.ts';
import { SharedModule } from '../../platform/shared.module.ts';
import { stationCa } from '../start-up/hub-certificates.ts';
import { openForCommand } from '../start-up/open-database.ts';
import { Teardown } from '../start-up/teardown.ts';
import { AdministrationModule } from './administration.module.ts';
import { tell } from './arguments.ts';

export { TokensService } from '../../team/access/tokens.service.ts';
export { UsersService } from '../../team/access/users.service.ts';
export { EnrolmentService } from '../../network/enrolment/enrolment.service.ts';
export { MosquittoFiles } from '../../network/enrolment/mosquitto-files.ts';
export { StationsRepository } from '../../network/enrolment/stations.repository.ts';

export type Services = <T>(service: Type<T>) => T;

/** Runs `work` on the API's own services, whether the hub is running or not. */
export function administer<T>(settings: Settings, work: (get: Services) => Promise<T>): Promise<T> {
  optimiseNothing();
  return Teardown.after(async (teardown) => {
    const database = new Database(await openForCommand(settings, teardown));
    teardown.add(() => database.$disconnect());
    const config = new HubConfig(
      settings,
      await findAddresses(settings, new HubFactsRepository(database)),
    );
    const app = await NestFactory.createApplicationContext(
      { module: AdministrationModule, imports: [SharedModule.with(config, database)] },
      { logger: nestLogger, abortOnError: false },
    );
    teardown.add(() => app.close());
    return work((service) => app.get(service));
  });
}

/** Those of the hub's last start, unless this command was given public ones. */
async function findAddresses(settings: Settings, facts: HubFactsRepository): Promise<Addresses> {
  const last = await facts.get('addresses');
  const dashboardUrl =
    settings.VEILLE406_PUBLIC_URL ??
    last?.publicUrl ??
    publicUrl(settings, settings.VEILLE406_PORT);
  if (last && !settings.VEILLE406_PUBLIC_MQTT_URL) return { ...last, publicUrl: dashboardUrl };
  const brokerUrl = stationBrokerUrl(settings, dashboardUrl, settings.VEILLE406_MQTT_PORT);
  if (last?.brokerUrl === brokerUrl) return { ...last, publicUrl: dashboardUrl };
  if (!last)
    tell(
      `No hub has run on ${settings.DATABASE_URL ? 'this database' : settings.dataFolder} yet: assuming ${dashboardUrl} and ${brokerUrl}.`,
    );
  return {
    publicUrl: dashboardUrl,
    brokerUrl,
    brokerCa: await stationCa(settings, brokerUrl, facts),
  };
}
