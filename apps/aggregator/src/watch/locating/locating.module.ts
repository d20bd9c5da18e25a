import { Module } from '@nestjs/common';
import { StationHealthModule } from '../../network/station-health/station-health.module.ts';
import { TerrainModule } from '../../terrain/terrain.module.ts';
import { BearingsRepository } from './bearings.repository.ts';
import { Ears } from './ears.ts';
import { LevelsRepository } from './levels.repository.ts';
import { Listeners } from './listeners.ts';
import { Locator } from './locator.ts';
import { TimingsRepository } from './timings.repository.ts';
import { Towns } from './towns.ts';

const PARTS = [
  BearingsRepository,
  Ears,
  LevelsRepository,
  Listeners,
  Locator,
  TimingsRepository,
  Towns,
];

@Module({ imports: [StationHealthModule, TerrainModule], providers: PARTS, exports: PARTS })
export class LocatingModule {}
