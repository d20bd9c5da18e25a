import type { Type } from '@nestjs/common';
import { receiptMessage, type NewStation, type Role } from '@veille406/contracts';
import { scratchFolder, TestStation } from '@veille406/testing';
import type { IClientOptions } from 'mqtt';
import { rmSync } from 'node:fs';
import { startHub, type RunningHub } from '../commands/start-up/start-hub.ts';
import { EmbeddedPostgres } from '../embedded/postgres/embedded-postgres.ts';
import { EnrolmentModule } from '../network/enrolment/enrolment.module.ts';
import { EnrolmentService } from '../network/enrolment/enrolment.service.ts';
import { readSettings, type Environment } from '../platform/config/settings.ts';
import { Database } from '../platform/database/database.ts';
import { setLogLevel, type LogLevel } from '../platform/observability/logger.ts';
import { AccessModule } from '../team/access/access.module.ts';
import { TokensService } from '../team/access/tokens.service.ts';
import { EventStreamModule } from '../team/event-stream/event-stream.module.ts';
import { SiteModule } from '../team/site/site.module.ts';
import { ApiClient } from './api-client.ts';

export interface TestHubOptions {
  /** Settings, by their names in the environment. With DATABASE_URL it joins another hub's database. */
  env?: Environment;
  /** In place of every module, these beside access, enrolment, the event stream and the site. */
  features?: Type[];
  siteFolder?: string;
}

/** The whole hub in this process, on real PostgreSQL and the embedded broker. Start one a file. */
export class TestHub {
  readonly folder = scratchFolder();
  running!: RunningHub;
  postgres?: EmbeddedPostgres;
  private readonly tokens = new Map<Role, Promise<string>>();
  private readonly stations: TestStation[] = [];

  private constructor(private readonly options: TestHubOptions) {}

  /** Set VEILLE406_TEST_LOG=debug to see its log. */
  static async start(options: TestHubOptions = {}): Promise<TestHub> {
    setLogLevel((process.env.VEILLE406_TEST_LOG as LogLevel | undefined) ?? 'silent');
    const hub = new TestHub(options);
    try {
      if (!options.env?.DATABASE_URL)
        hub.postgres = await EmbeddedPostgres.start(hub.folder, { durable: false });
      await hub.launch(0, 0);
      return hub;
    } catch (error) {
      await hub.stop();
      throw error;
    }
  }

  get url(): string {
    return this.running.url;
  }

  get database(): Database {
    return this.get(Database);
  }

  /** Any provider, from any module. */
  get<T>(token: Type<T>): T {
    return this.running.app.get(token);
  }

  /** A client whose token has this role, and the role's name as its own. */
  as(role: Role | 'anonymous'): ApiClient {
    return new ApiClient(
      () => this.url,
      async (): Promise<Record<string, string>> =>
        role === 'anonymous' ? {} : { authorization: `Bearer ${await this.tokenFor(role)}` },
    );
  }

  /** Enrols a station and connects it. */
  async station(
    id: string,
    fields: Partial<NewStation> = {},
    options?: IClientOptions,
  ): Promise<TestStation> {
    const enrolment = await this.get(EnrolmentService).enrol({ id, letter: 'A', ...fields });
    const station = await TestStation.connect(enrolment, options);
    // Throws if a receipt breaks its contract.
    station.client.on('message', (_topic, payload) =>
      receiptMessage.parse(JSON.parse(String(payload))),
    );
    this.stations.push(station);
    return station;
  }

  /** Every row of every table, to show that something wrote nothing. */
  async contents(): Promise<Record<string, string[]>> {
    const tables = await this.database.$queryRaw<{ name: string }[]>`
      SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public'`;
    const contents: Record<string, string[]> = {};
    for (const { name } of tables) {
      const rows = await this.database.$queryRawUnsafe<{ row: string }[]>(
        `SELECT t::text AS row FROM "${name}" t ORDER BY 1`,
      );
      contents[name] = rows.map(({ row }) => row);
    }
    return contents;
  }

  /** A new aggregator on the same database and ports. Stations reconnect by themselves. */
  async restart(whileDown?: () => unknown): Promise<void> {
    await this.running.stop();
    await whileDown?.();
    await this.launch(this.running.port, this.running.mqttPort ?? 0);
  }

  async stop(): Promise<void> {
    await Promise.all(this.stations.map((station) => station.end()));
    await this.running?.stop();
    await this.postgres?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private tokenFor(role: Role): Promise<string> {
    const token =
      this.tokens.get(role) ??
      this.get(TokensService)
        .add({ name: role, role })
        .then(({ secret }) => secret);
    this.tokens.set(role, token);
    return token;
  }

  private async launch(port: number, mqttPort: number): Promise<void> {
    const settings = readSettings({
      VEILLE406_DATA: this.folder,
      VEILLE406_PORT: `${port}`,
      VEILLE406_MQTT_PORT: `${mqttPort}`,
      VEILLE406_TILES_URL: 'off',
      DATABASE_URL: this.postgres?.url,
      ...this.options.env,
    });
    const { features, siteFolder } = this.options;
    const modules = features && [
      AccessModule,
      EnrolmentModule,
      EventStreamModule,
      SiteModule,
      ...features,
    ];
    this.running = await startHub(settings, { modules, siteFolder });
  }
}
