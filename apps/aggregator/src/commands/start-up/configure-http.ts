import type { NestExpressApplication } from '@nestjs/platform-express';
import { API_ROOT } from '@veille406/contracts';
import type { Request, RequestHandler, Response } from 'express';
import helmet from 'helmet';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { dashboardFolder } from '../../platform/config/installation.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { ApiErrorFilter } from '../../platform/http/api-error.filter.ts';
import { Lanes } from '../../platform/http/lanes.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { Readiness } from '../../platform/readiness/readiness.ts';
import { EndpointGuard } from '../../team/access/endpoint.guard.ts';
import { serveDashboard } from '../../team/site/dashboard-files.ts';
import { mapOrigins } from '../../team/site/map-settings.ts';

/** What stands in front of the controllers, in the order that a request meets it. */
export function configureHttp(app: NestExpressApplication, siteFolder = dashboardFolder): void {
  const { settings } = app.get(HubConfig);
  const readiness = app.get(Readiness);
  trustProxies(app, settings.VEILLE406_TRUSTED_PROXIES);
  app.use(securityHeaders());
  app.use(API_ROOT, noStore, measure(app.get(Metrics)));
  app.use('/healthz', noStore, async (_request: Request, response: Response) => {
    const report = await readiness.healthCheck();
    // A new hub with no station or channel is healthy: the body tells of the whole chain.
    response.status(report.ready ? 200 : 503).json(report);
  });
  app.use(serveDashboard(siteFolder, mapOrigins(settings)));
  app.useGlobalGuards(app.get(EndpointGuard));
  app.useGlobalInterceptors(app.get(Lanes));
  app.useGlobalFilters(new ApiErrorFilter(readiness));
}

function trustProxies(app: NestExpressApplication, proxies: string): void {
  try {
    app.set('trust proxy', proxies === 'none' ? false : proxies);
  } catch (error) {
    throw new UsageError(`VEILLE406_TRUSTED_PROXIES: ${(error as Error).message}`);
  }
}

function securityHeaders(): RequestHandler {
  return helmet({
    // The dashboard's files replace this with a policy of their own.
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: "'none'", frameAncestors: "'none'" },
    },
    // Tile servers and Mapbox's restricted tokens ask which site is calling.
    referrerPolicy: { policy: 'strict-origin-when-cross-origin' },
    strictTransportSecurity: { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}

const noStore: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

function measure(metrics: Metrics): RequestHandler {
  const seconds = metrics.histogram('http_request_seconds', 'Time to answer', ['route', 'status']);
  return (request, response, next) => {
    const stop = seconds.startTimer();
    response.once('finish', () => {
      const path = (request.route as { path?: string } | undefined)?.path;
      const known = path?.startsWith(API_ROOT);
      stop({ route: known ? `${request.method} ${path}` : 'unknown', status: response.statusCode });
    });
    next();
  };
}
