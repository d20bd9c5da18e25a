import { Module } from '@nestjs/common';
import { StationHealthModule } from '../../network/station-health/station-health.module.ts';
import { NotificationsModule } from '../../notifications/notifications.module.ts';
import { ChainKeeper } from './chain-keeper.ts';
import { ChainController } from './chain.controller.ts';
import { ChainRepository } from './chain.repository.ts';
import { ChainService } from './chain.service.ts';
import { TroubleNews } from './trouble-news.ts';

@Module({
  imports: [StationHealthModule, NotificationsModule],
  controllers: [ChainController],
  providers: [ChainKeeper, ChainRepository, ChainService, TroubleNews],
})
export class ChainModule {}
