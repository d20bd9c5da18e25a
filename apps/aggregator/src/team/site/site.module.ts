import { Module } from '@nestjs/common';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { AccessModule } from '../access/access.module.ts';
import { SiteController } from './site.controller.ts';
import { SiteService } from './site.service.ts';

@Module({
  imports: [AccessModule],
  controllers: [SiteController],
  providers: [SiteService, HubFactsRepository],
})
export class SiteModule {}
