import { Module } from '@nestjs/common';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { TerrainModule } from '../../terrain/terrain.module.ts';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { LocatingModule } from '../locating/locating.module.ts';
import { CoverageController } from './coverage.controller.ts';
import { CoverageService } from './coverage.service.ts';
import { LikelyAreas } from './likely-areas.ts';

@Module({
  imports: [IncidentsModule, LocatingModule, TerrainModule, TimersModule],
  controllers: [CoverageController],
  providers: [CoverageService, LikelyAreas],
})
export class CoverageModule {}
