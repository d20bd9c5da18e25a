import { Controller, Res } from '@nestjs/common';
import { routes } from '@veille406/contracts';
import type { Response } from 'express';
import { Endpoint, Query } from '../../platform/http/endpoint.ts';
import { EventStreamService } from './event-stream.service.ts';

@Controller()
export class EventStreamController {
  constructor(private readonly streams: EventStreamService) {}

  @Endpoint(routes.streamEvents)
  stream(@Query() { after }: { after?: string }, @Res() response: Response): void {
    this.streams.open(response, after);
  }
}
