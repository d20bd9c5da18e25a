import { Module } from '@nestjs/common';
import { ChannelsRepository } from './channels.repository.ts';
import { FloodGuard } from './flood-guard.ts';
import { FollowUpsRepository } from './follow-ups.repository.ts';
import { NotificationQueue } from './notification-queue.ts';
import { OutboxRepository } from './outbox.repository.ts';

/** What those who have news import. `NotificationsModule` sends what is queued here. */
@Module({
  providers: [
    NotificationQueue,
    FloodGuard,
    ChannelsRepository,
    FollowUpsRepository,
    OutboxRepository,
  ],
  exports: [NotificationQueue, ChannelsRepository, FollowUpsRepository, OutboxRepository],
})
export class NotificationQueueModule {}
