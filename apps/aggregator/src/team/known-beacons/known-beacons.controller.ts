import { Controller } from '@nestjs/common';
import { routes, type KnownBeacon, type RoutePart } from '@veille406/contracts';
import { Body, Endpoint, Params, Query } from '../../platform/http/endpoint.ts';
import { KnownBeaconsService, type KnownBeaconPage } from './known-beacons.service.ts';

@Controller()
export class KnownBeaconsController {
  constructor(private readonly beacons: KnownBeaconsService) {}

  @Endpoint(routes.listKnownBeacons)
  list(@Query() query: RoutePart<'listKnownBeacons', 'query'>): Promise<KnownBeaconPage> {
    return this.beacons.list(query);
  }

  @Endpoint(routes.importKnownBeacons)
  import(@Body() file: Buffer): Promise<{ imported: number }> {
    return this.beacons.import(file);
  }

  @Endpoint(routes.saveKnownBeacon)
  save(
    @Params() { hexId }: { hexId: string },
    @Body() fields: RoutePart<'saveKnownBeacon', 'body'>,
  ): Promise<KnownBeacon> {
    return this.beacons.save({ hexId, ...fields });
  }

  @Endpoint(routes.removeKnownBeacon)
  remove(@Params() { hexId }: { hexId: string }): Promise<void> {
    return this.beacons.remove(hexId);
  }
}
