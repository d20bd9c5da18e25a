import { Controller } from '@nestjs/common';
import { routes, type RoutePart } from '@veille406/contracts';
import { Endpoint, Params, Query } from '../../platform/http/endpoint.ts';
import { StationHealthService } from './station-health.service.ts';

@Controller()
export class StationHealthController {
  constructor(private readonly stations: StationHealthService) {}

  @Endpoint(routes.listStations)
  list(): Promise<RoutePart<'listStations', 'response'>> {
    return this.stations.list();
  }

  @Endpoint(routes.getStationHistory)
  history(
    @Params() { id }: RoutePart<'getStationHistory', 'params'>,
    @Query() { hours }: RoutePart<'getStationHistory', 'query'>,
  ): Promise<RoutePart<'getStationHistory', 'response'>> {
    return this.stations.history(id, hours);
  }
}
