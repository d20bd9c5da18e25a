import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.ts';
import { EventStreamController } from './event-stream.controller.ts';
import { EventStreamService } from './event-stream.service.ts';

@Module({
  imports: [AccessModule],
  controllers: [EventStreamController],
  providers: [EventStreamService],
})
export class EventStreamModule {}
