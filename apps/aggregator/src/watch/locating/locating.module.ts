import { Module } from '@nestjs/common';
import { BearingsRepository } from './bearings.repository.ts';
import { Locator } from './locator.ts';

@Module({ providers: [BearingsRepository, Locator], exports: [BearingsRepository, Locator] })
export class LocatingModule {}
