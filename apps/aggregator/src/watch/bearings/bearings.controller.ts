import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { routes, type Bearing, type NewBearing } from '@veille406/contracts';
import { Body, Endpoint, Params, Who, type Caller } from '../../platform/http/endpoint.ts';
import { uplink, type Uplink } from '../../platform/mqtt/uplink.ts';
import { BearingsService } from './bearings.service.ts';
import { StationBearings } from './station-bearings.ts';

@Controller()
export class BearingsController {
  constructor(
    private readonly bearings: BearingsService,
    private readonly stations: StationBearings,
  ) {}

  @Endpoint(routes.addBearing)
  add(
    @Params() { id }: { id: string },
    @Body() bearing: NewBearing,
    @Who() { name }: Caller,
  ): Promise<Bearing> {
    return this.bearings.add(id, bearing, name);
  }

  @Endpoint(routes.removeBearing)
  withdraw(@Params() { id }: { id: string }, @Who() { name }: Caller): Promise<void> {
    return this.bearings.withdraw(id, name);
  }

  @EventPattern(uplink('bearings'))
  receive(@Payload() { stationId, payload }: Uplink): void {
    this.stations.receive(stationId, payload);
  }
}
