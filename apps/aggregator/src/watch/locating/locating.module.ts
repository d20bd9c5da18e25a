import { Module } from '@nestjs/common';
import { BearingsRepository } from './bearings.repository.ts';
import { Locator } from './locator.ts';
import { Towns } from './towns.ts';

@Module({
  providers: [BearingsRepository, Locator, Towns],
  exports: [BearingsRepository, Locator, Towns],
})
export class LocatingModule {}
