import { Controller } from '@nestjs/common';
import { routes, type Enrolment, type NewStation, type RoutePart } from '@veille406/contracts';
import { Body, Endpoint, Params } from '../../platform/http/endpoint.ts';
import { EnrolmentService } from './enrolment.service.ts';

@Controller()
export class EnrolmentController {
  constructor(private readonly enrolment: EnrolmentService) {}

  @Endpoint(routes.enrolStation)
  enrol(@Body() station: NewStation): Promise<Enrolment> {
    return this.enrolment.enrol(station);
  }

  @Endpoint(routes.updateStation)
  update(
    @Params() { id }: { id: string },
    @Body() changes: RoutePart<'updateStation', 'body'>,
  ): Promise<void> {
    return this.enrolment.update(id, changes);
  }

  @Endpoint(routes.renewStation)
  renew(@Params() { id }: { id: string }): Promise<Enrolment> {
    return this.enrolment.renew(id);
  }

  @Endpoint(routes.revokeStation)
  revoke(@Params() { id }: { id: string }): Promise<void> {
    return this.enrolment.revoke(id);
  }
}
