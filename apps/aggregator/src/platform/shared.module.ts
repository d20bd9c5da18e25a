import { Module, type DynamicModule, type Provider } from '@nestjs/common';
import { HubConfig } from './config/hub-config.ts';
import { DatabaseSignals } from './database/database-signals.ts';
import { Database } from './database/database.ts';
import { LiveEvents } from './database/live-events.ts';
import { Lanes } from './http/lanes.ts';

/** What any module can ask for without importing anything. */
@Module({})
export class SharedModule {
  static with(config: HubConfig, database: Database, more: Provider[] = []): DynamicModule {
    const providers = [
      { provide: HubConfig, useValue: config },
      { provide: Database, useValue: database },
      DatabaseSignals,
      LiveEvents,
      Lanes,
      ...more,
    ];
    return { module: SharedModule, global: true, providers, exports: providers };
  }
}
