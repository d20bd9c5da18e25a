import { Module } from '@nestjs/common';
import { NotificationsModule } from '../../notifications/notifications.module.ts';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { JournalModule } from '../journal/journal.module.ts';
import { HandReportsService } from './hand-reports.service.ts';
import { SearchController } from './search.controller.ts';
import { SearchRepository } from './search.repository.ts';
import { SearchService } from './search.service.ts';

@Module({
  imports: [IncidentsModule, JournalModule, NotificationsModule],
  controllers: [SearchController],
  providers: [HandReportsService, SearchRepository, SearchService],
})
export class SearchModule {}
