import { Global, Module } from '@nestjs/common';
import { IncidentDesk } from '../../notifications/incident-desk.ts';
import { Desk } from './desk.ts';
import { IncidentsModule } from './incidents.module.ts';

/** Global, because notifications stand under the watch and cannot import it. */
@Global()
@Module({
  imports: [IncidentsModule],
  providers: [{ provide: IncidentDesk, useClass: Desk }],
  exports: [IncidentDesk],
})
export class IncidentDeskModule {}
