import { Module } from '@nestjs/common';
import { Terrain } from './terrain.ts';

@Module({ providers: [Terrain], exports: [Terrain] })
export class TerrainModule {}
