import { Module } from '@nestjs/common';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { ExportsController } from './exports.controller.ts';
import { ExportsService } from './exports.service.ts';

@Module({
  imports: [IncidentsModule],
  controllers: [ExportsController],
  providers: [ExportsService],
})
export class ExportsModule {}
