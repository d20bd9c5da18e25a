import { Module } from '@nestjs/common';
import { StationHealthModule } from '../../network/station-health/station-health.module.ts';
import { IntakeModule } from '../../platform/intake/intake.module.ts';
import { CombiningModule } from '../combining/combining.module.ts';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { ReceptionTimes } from './reception-times.ts';
import { ReceptionsController } from './receptions.controller.ts';
import { ReceptionsService } from './receptions.service.ts';

@Module({
  imports: [IntakeModule, IncidentsModule, StationHealthModule, CombiningModule],
  controllers: [ReceptionsController],
  providers: [ReceptionsService, ReceptionTimes],
})
export class IngestModule {}
