import { Controller, Ip, type StreamableFile } from '@nestjs/common';
import {
  routes,
  type LinkedEnrolment,
  type RoutePart,
  type StationLink,
} from '@veille406/contracts';
import { Body, Endpoint, Params } from '../../platform/http/endpoint.ts';
import { EnrolmentLinksService } from './enrolment-links.service.ts';
import { stationPackage } from './station-package.ts';

@Controller()
export class EnrolmentLinksController {
  constructor(private readonly links: EnrolmentLinksService) {}

  @Endpoint(routes.issueStationLink)
  issue(@Params() { id }: { id: string }): Promise<StationLink> {
    return this.links.issue(id);
  }

  @Endpoint(routes.getStationLink)
  state(@Params() { id }: { id: string }): Promise<RoutePart<'getStationLink', 'response'>> {
    return this.links.state(id);
  }

  @Endpoint(routes.redeemStationLink)
  redeem(
    @Body() redemption: RoutePart<'redeemStationLink', 'body'>,
    @Ip() address: string,
  ): Promise<LinkedEnrolment> {
    return this.links.redeem(redemption, address);
  }

  @Endpoint(routes.getStationAuthority)
  authority(): RoutePart<'getStationAuthority', 'response'> {
    return this.links.authority();
  }

  @Endpoint(routes.downloadStationPackage)
  download(): Promise<StreamableFile> {
    return stationPackage();
  }
}
