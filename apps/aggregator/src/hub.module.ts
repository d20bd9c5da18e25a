import { Module, type DynamicModule, type Type } from '@nestjs/common';
import { EnrolmentModule } from './network/enrolment/enrolment.module.ts';
import { StationHealthModule } from './network/station-health/station-health.module.ts';
import { NotificationQueueModule } from './notifications/notification-queue.module.ts';
import { NotificationsModule } from './notifications/notifications.module.ts';
import type { HubConfig } from './platform/config/hub-config.ts';
import type { Database } from './platform/database/database.ts';
import { IntakeModule } from './platform/intake/intake.module.ts';
import { BrokerLink } from './platform/mqtt/broker-link.ts';
import { Receipts } from './platform/mqtt/receipts.ts';
import { Metrics } from './platform/observability/metrics.ts';
import { Readiness } from './platform/readiness/readiness.ts';
import { SharedModule } from './platform/shared.module.ts';
import { TimersModule } from './platform/timers/timers.module.ts';
import { AccessModule } from './team/access/access.module.ts';
import { EventStreamModule } from './team/event-stream/event-stream.module.ts';
import { ExercisesModule } from './team/exercises/exercises.module.ts';
import { KnownBeaconsModule } from './team/known-beacons/known-beacons.module.ts';
import { SiteModule } from './team/site/site.module.ts';
import { TerrainModule } from './terrain/terrain.module.ts';
import { BearingsModule } from './watch/bearings/bearings.module.ts';
import { ChainModule } from './watch/chain/chain.module.ts';
import { CombiningModule } from './watch/combining/combining.module.ts';
import { CoverageModule } from './watch/coverage/coverage.module.ts';
import { ExportsModule } from './watch/exports/exports.module.ts';
import { IncidentDeskModule } from './watch/incidents/incident-desk.module.ts';
import { IncidentsModule } from './watch/incidents/incidents.module.ts';
import { IngestModule } from './watch/ingest/ingest.module.ts';
import { JournalModule } from './watch/journal/journal.module.ts';
import { LocatingModule } from './watch/locating/locating.module.ts';
import { RetentionModule } from './watch/retention/retention.module.ts';
import { SearchModule } from './watch/search/search.module.ts';
import { TimingModule } from './watch/timing/timing.module.ts';

/** Every module of the running hub, wing by wing. See docs/architecture.md. */
export const MODULES: Type[] = [
  // watch, in the order that a burst meets them
  IngestModule,
  CombiningModule,
  IncidentsModule,
  IncidentDeskModule,
  JournalModule,
  BearingsModule,
  TimingModule,
  LocatingModule,
  SearchModule,
  CoverageModule,
  ExportsModule,
  RetentionModule,
  ChainModule,
  // network
  EnrolmentModule,
  StationHealthModule,
  // notifications
  NotificationQueueModule,
  NotificationsModule,
  // team
  AccessModule,
  ExercisesModule,
  KnownBeaconsModule,
  EventStreamModule,
  SiteModule,
  // terrain
  TerrainModule,
  // platform, with SharedModule below
  IntakeModule,
  TimersModule,
];

@Module({})
export class HubModule {
  static with(
    config: HubConfig,
    database: Database,
    link: BrokerLink,
    modules: Type[],
  ): DynamicModule {
    const shared = SharedModule.with(config, database, [
      { provide: BrokerLink, useValue: link },
      Receipts,
      Metrics,
      Readiness,
    ]);
    return { module: HubModule, imports: [shared, ...modules] };
  }
}
