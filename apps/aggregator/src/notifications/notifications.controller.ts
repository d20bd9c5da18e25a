import { Controller } from '@nestjs/common';
import {
  routes,
  type Delivery,
  type NewChannel,
  type NotificationChannel,
  type RoutePart,
} from '@veille406/contracts';
import { Body, Endpoint, Params, Query } from '../platform/http/endpoint.ts';
import {
  AcknowledgementLinksService,
  type LinkedIncident,
} from './acknowledgement-links.service.ts';
import { ChannelsService } from './channels.service.ts';
import { DeliveryLogRepository, type DeliveryPage } from './storage/delivery-log.repository.ts';

@Controller()
export class NotificationsController {
  constructor(
    private readonly channels: ChannelsService,
    private readonly deliveries: DeliveryLogRepository,
    private readonly links: AcknowledgementLinksService,
  ) {}

  @Endpoint(routes.listChannels)
  listChannels(): Promise<{ items: NotificationChannel[] }> {
    return this.channels.list();
  }

  @Endpoint(routes.addChannel)
  addChannel(@Body() channel: NewChannel): Promise<NotificationChannel> {
    return this.channels.add(channel);
  }

  @Endpoint(routes.updateChannel)
  updateChannel(
    @Params() { id }: { id: string },
    @Body() channel: NewChannel,
  ): Promise<NotificationChannel> {
    return this.channels.update(id, channel);
  }

  @Endpoint(routes.removeChannel)
  removeChannel(@Params() { id }: { id: string }): Promise<void> {
    return this.channels.remove(id);
  }

  @Endpoint(routes.testChannel)
  testChannel(@Params() { id }: { id: string }): Promise<Delivery> {
    return this.channels.test(id);
  }

  @Endpoint(routes.listDeliveries)
  listDeliveries(@Query() query: RoutePart<'listDeliveries', 'query'>): Promise<DeliveryPage> {
    return this.deliveries.list(query);
  }

  @Endpoint(routes.inspectAcknowledgement)
  inspectLink(
    @Body() { token }: RoutePart<'inspectAcknowledgement', 'body'>,
  ): Promise<LinkedIncident> {
    return this.links.inspect(token);
  }

  @Endpoint(routes.acknowledgeByLink)
  acknowledgeByLink(
    @Body() { token, name }: RoutePart<'acknowledgeByLink', 'body'>,
  ): Promise<LinkedIncident> {
    return this.links.acknowledge(token, name);
  }
}
