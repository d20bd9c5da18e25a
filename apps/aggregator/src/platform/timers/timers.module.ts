import { Module } from '@nestjs/common';
import { Vigil } from './vigil.ts';

@Module({ providers: [Vigil], exports: [Vigil] })
export class TimersModule {}
