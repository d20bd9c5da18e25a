import { Injectable } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import type { IncidentDesk } from '../../notifications/incident-desk.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { HandlingService } from './handling.service.ts';
import { IncidentsService } from './incidents.service.ts';

/** All that notifications may ask of incidents. */
@Injectable()
export class Desk implements IncidentDesk {
  constructor(
    private readonly incidents: IncidentsService,
    private readonly handling: HandlingService,
  ) {}

  get(id: string, tx?: Transaction): Promise<Incident> {
    return this.incidents.get(id, tx);
  }

  acknowledge(id: string, by: string): Promise<Incident> {
    return this.handling.acknowledge(id, by);
  }
}
