import { Module } from '@nestjs/common';
import { IntakeModule } from '../../platform/intake/intake.module.ts';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { JournalModule } from '../journal/journal.module.ts';
import { LocatingModule } from '../locating/locating.module.ts';
import { BearingsController } from './bearings.controller.ts';
import { BearingsService } from './bearings.service.ts';
import { Estimator } from './estimator.ts';
import { StationBearings } from './station-bearings.ts';

@Module({
  imports: [JournalModule, IncidentsModule, IntakeModule, LocatingModule],
  controllers: [BearingsController],
  providers: [BearingsService, Estimator, StationBearings],
})
export class BearingsModule {}
