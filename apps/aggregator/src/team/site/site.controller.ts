import { Controller, Header, Res } from '@nestjs/common';
import { routes, type HubInfo, type MapSettings } from '@veille406/contracts';
import type { Response } from 'express';
import { Registry } from 'prom-client';
import { Endpoint } from '../../platform/http/endpoint.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { openApiDocument } from './openapi.ts';
import { SiteService } from './site.service.ts';

@Controller()
export class SiteController {
  private openApi?: object;

  constructor(
    private readonly site: SiteService,
    private readonly metrics: Metrics,
  ) {}

  @Endpoint(routes.getInfo)
  getInfo(): Promise<HubInfo> {
    return this.site.info();
  }

  @Endpoint(routes.getMapSettings)
  getMapSettings(): MapSettings {
    return this.site.mapSettings();
  }

  @Endpoint(routes.getMapFile)
  getMapFile(@Res() response: Response): void {
    this.site.sendMapFile(response);
  }

  @Endpoint(routes.getMetrics)
  @Header('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE)
  getMetrics(): Promise<string> {
    return this.metrics.registry.metrics();
  }

  @Endpoint(routes.getOpenApi)
  getOpenApi(): object {
    return (this.openApi ??= openApiDocument());
  }
}
