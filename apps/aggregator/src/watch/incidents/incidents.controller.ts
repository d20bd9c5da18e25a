import { Controller } from '@nestjs/common';
import { routes, type Incident, type RouteName, type RoutePart } from '@veille406/contracts';
import { Body, Endpoint, Params, Query, Who, type Caller } from '../../platform/http/endpoint.ts';
import { HandlingService } from './handling.service.ts';
import { IncidentsService } from './incidents.service.ts';

type Answer<Name extends RouteName> = Promise<RoutePart<Name, 'response'>>;
type ById = RoutePart<'getIncident', 'params'>;

@Controller()
export class IncidentsController {
  constructor(
    private readonly incidents: IncidentsService,
    private readonly handling: HandlingService,
  ) {}

  @Endpoint(routes.listIncidents)
  list(@Query() query: RoutePart<'listIncidents', 'query'>): Answer<'listIncidents'> {
    return this.incidents.list(query);
  }

  @Endpoint(routes.getActivity)
  activity(@Query() filter: RoutePart<'getActivity', 'query'>): Answer<'getActivity'> {
    return this.incidents.activity(filter);
  }

  @Endpoint(routes.getIncident)
  detail(@Params() { id }: ById): Answer<'getIncident'> {
    return this.incidents.detail(id);
  }

  @Endpoint(routes.listBursts)
  listBursts(
    @Params() { id }: ById,
    @Query() paging: RoutePart<'listBursts', 'query'>,
  ): Answer<'listBursts'> {
    return this.incidents.listBursts(id, paging);
  }

  @Endpoint(routes.listReceptions)
  listReceptions(@Query() query: RoutePart<'listReceptions', 'query'>): Answer<'listReceptions'> {
    return this.incidents.listReceptions(query);
  }

  @Endpoint(routes.acknowledgeIncident)
  acknowledge(@Params() { id }: ById, @Who() { name }: Caller): Promise<Incident> {
    return this.handling.acknowledge(id, name);
  }

  @Endpoint(routes.handOverLead)
  handOver(
    @Params() { id }: ById,
    @Body() { to }: RoutePart<'handOverLead', 'body'>,
    @Who() { name }: Caller,
  ): Promise<Incident> {
    return this.handling.handOver(id, name, to);
  }

  @Endpoint(routes.addNote)
  addNote(
    @Params() { id }: ById,
    @Body() note: RoutePart<'addNote', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'addNote'> {
    return this.handling.addNote(id, name, note);
  }

  @Endpoint(routes.closeIncident)
  close(
    @Params() { id }: ById,
    @Body() closing: RoutePart<'closeIncident', 'body'>,
    @Who() { name }: Caller,
  ): Promise<Incident> {
    return this.handling.close(id, name, closing);
  }

  @Endpoint(routes.closeIncidents)
  closeMany(
    @Body() { ids, ...closing }: RoutePart<'closeIncidents', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'closeIncidents'> {
    return this.handling.closeMany(ids, name, closing);
  }

  @Endpoint(routes.startPractice)
  startPractice(@Who() { name }: Caller): Promise<Incident> {
    return this.handling.startPractice(name);
  }
}
