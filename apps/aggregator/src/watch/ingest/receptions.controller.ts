import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { uplink, type Uplink } from '../../platform/mqtt/uplink.ts';
import { ReceptionsService } from './receptions.service.ts';

@Controller()
export class ReceptionsController {
  constructor(private readonly receptions: ReceptionsService) {}

  @EventPattern(uplink('receptions'))
  receive(@Payload() { stationId, payload, retained }: Uplink): void {
    this.receptions.receive(stationId, payload, retained);
  }
}
