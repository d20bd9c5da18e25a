import { Controller } from '@nestjs/common';
import { routes, type RouteName, type RoutePart } from '@veille406/contracts';
import { Body, Endpoint, Params, Who, type Caller } from '../../platform/http/endpoint.ts';
import { HandReportsService } from './hand-reports.service.ts';
import { SearchService } from './search.service.ts';

type Answer<Name extends RouteName> = Promise<RoutePart<Name, 'response'>>;
type ById = RoutePart<'getSearch', 'params'>;

@Controller()
export class SearchController {
  constructor(
    private readonly reports: HandReportsService,
    private readonly search: SearchService,
  ) {}

  @Endpoint(routes.openIncident)
  openIncident(
    @Body() body: RoutePart<'openIncident', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'openIncident'> {
    return this.reports.open(body, name);
  }

  @Endpoint(routes.amendIncident)
  amendIncident(
    @Params() { id }: ById,
    @Body() body: RoutePart<'amendIncident', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'amendIncident'> {
    return this.reports.amend(id, body, name);
  }

  @Endpoint(routes.getSearch)
  getSearch(@Params() { id }: ById): Answer<'getSearch'> {
    return this.search.get(id);
  }

  @Endpoint(routes.answerAlert)
  answerAlert(
    @Params() { id }: ById,
    @Body() body: RoutePart<'answerAlert', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'answerAlert'> {
    return this.search.answer(id, name, body);
  }

  @Endpoint(routes.sharePosition)
  sharePosition(
    @Params() { id }: ById,
    @Body() body: RoutePart<'sharePosition', 'body'>,
    @Who() { name }: Caller,
  ): Promise<void> {
    return this.search.sharePosition(id, name, body);
  }

  @Endpoint(routes.stopSharingPosition)
  stopSharingPosition(@Params() { id }: ById, @Who() { name }: Caller): Promise<void> {
    return this.search.stopSharingPosition(id, name);
  }

  @Endpoint(routes.logCentreInformed)
  logCentreInformed(
    @Params() { id }: ById,
    @Body() body: RoutePart<'logCentreInformed', 'body'>,
    @Who() { name }: Caller,
  ): Answer<'logCentreInformed'> {
    return this.search.logCentreInformed(id, name, body);
  }

  @Endpoint(routes.getRescueCentre)
  getRescueCentre(): Answer<'getRescueCentre'> {
    return this.search.rescueCentre();
  }

  @Endpoint(routes.setRescueCentre)
  setRescueCentre(@Body() body: RoutePart<'setRescueCentre', 'body'>): Answer<'setRescueCentre'> {
    return this.search.setRescueCentre(body);
  }

  @Endpoint(routes.getSearchByLink)
  getSearchByLink(@Body() body: RoutePart<'getSearchByLink', 'body'>): Answer<'getSearchByLink'> {
    return this.search.getByLink(body.token);
  }

  @Endpoint(routes.answerByLink)
  answerByLink(@Body() body: RoutePart<'answerByLink', 'body'>): Answer<'answerByLink'> {
    return this.search.answerByLink(body);
  }
}
