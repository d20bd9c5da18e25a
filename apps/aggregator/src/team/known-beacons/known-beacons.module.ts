import { Module } from '@nestjs/common';
import { KnownBeaconsController } from './known-beacons.controller.ts';
import { KnownBeaconsRepository } from './known-beacons.repository.ts';
import { KnownBeaconsService } from './known-beacons.service.ts';

@Module({
  controllers: [KnownBeaconsController],
  providers: [KnownBeaconsService, KnownBeaconsRepository],
})
export class KnownBeaconsModule {}
