import { Module } from '@nestjs/common';
import { StationHealthModule } from '../../network/station-health/station-health.module.ts';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { TerrainModule } from '../../terrain/terrain.module.ts';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { LocatingModule } from '../locating/locating.module.ts';
import { CoverageController } from './coverage.controller.ts';
import { CoverageRepository } from './coverage.repository.ts';
import { CoverageService } from './coverage.service.ts';
import { Ears } from './ears.ts';
import { LikelyAreas } from './likely-areas.ts';

@Module({
  imports: [IncidentsModule, LocatingModule, StationHealthModule, TerrainModule, TimersModule],
  controllers: [CoverageController],
  providers: [CoverageRepository, CoverageService, Ears, LikelyAreas],
})
export class CoverageModule {}
