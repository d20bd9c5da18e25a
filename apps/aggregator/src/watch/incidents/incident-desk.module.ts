import { Global, Module } from '@nestjs/common';
import { IncidentDesk } from '../../notifications/incident-desk.ts';
import { IncidentsModule } from './incidents.module.ts';
import { IncidentsService } from './incidents.service.ts';

/** Global, because notifications stand under the watch and cannot import it. */
@Global()
@Module({
  imports: [IncidentsModule],
  providers: [{ provide: IncidentDesk, useExisting: IncidentsService }],
  exports: [IncidentDesk],
})
export class IncidentDeskModule {}
