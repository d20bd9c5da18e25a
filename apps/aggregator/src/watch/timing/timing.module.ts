import { Module } from '@nestjs/common';
import { TimersModule } from '../../platform/timers/timers.module.ts';
import { TerrainModule } from '../../terrain/terrain.module.ts';
import { LocatingModule } from '../locating/locating.module.ts';
import { Correlator } from './correlator.ts';
import { ExcerptIntake } from './excerpt-intake.ts';
import { ExcerptsRepository } from './excerpts.repository.ts';
import { TimingReporter } from './timing-report.ts';
import { TimingController } from './timing.controller.ts';

@Module({
  imports: [LocatingModule, TerrainModule, TimersModule],
  controllers: [TimingController],
  providers: [Correlator, ExcerptIntake, ExcerptsRepository, TimingReporter],
})
export class TimingModule {}
