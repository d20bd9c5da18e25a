import { Controller, type StreamableFile } from '@nestjs/common';
import { routes, type RoutePart } from '@veille406/contracts';
import { Endpoint, Params, Query } from '../../platform/http/endpoint.ts';
import { ExportsService } from './exports.service.ts';

@Controller()
export class ExportsController {
  constructor(private readonly files: ExportsService) {}

  @Endpoint(routes.exportIncidents)
  many(@Query() query: RoutePart<'exportIncidents', 'query'>): Promise<StreamableFile> {
    return this.files.many(query);
  }

  @Endpoint(routes.exportIncident)
  one(
    @Params() { id }: { id: string },
    @Query() { format }: RoutePart<'exportIncident', 'query'>,
  ): Promise<StreamableFile> {
    return this.files.one(id, format);
  }
}
