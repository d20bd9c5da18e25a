import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { uplink, type Uplink } from '../../platform/mqtt/uplink.ts';
import { StatusRecorder } from './status-recorder.ts';

@Controller()
export class StatusController {
  constructor(private readonly recorder: StatusRecorder) {}

  @EventPattern(uplink('status'))
  receive(@Payload() { stationId, payload, retained }: Uplink): void {
    this.recorder.receive(stationId, payload, retained);
  }
}
