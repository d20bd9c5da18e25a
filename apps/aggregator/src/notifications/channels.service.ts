import {
  BadRequestException,
  ConflictException,
  Injectable,
  NotFoundException,
  type OnModuleInit,
} from '@nestjs/common';
import {
  HIDDEN_SECRET,
  newChannel,
  type Delivery,
  type NewChannel,
  type NotificationChannel,
} from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { HubConfig } from '../platform/config/hub-config.ts';
import { Database } from '../platform/database/database.ts';
import { ChannelsRepository, ENVIRONMENT_CHANNEL_ID } from './channels.repository.ts';
import { DeliveryLogRepository } from './delivery-log.repository.ts';
import { Dispatcher } from './dispatcher.ts';
import { OutboxRepository } from './outbox.repository.ts';

const MOST_CHANNELS = 200;

function withoutSecret(channel: NotificationChannel): NotificationChannel {
  const { settings } = channel;
  return settings.secret
    ? { ...channel, settings: { ...settings, secret: HIDDEN_SECRET } }
    : channel;
}

/** `HIDDEN_SECRET` coming back means "unchanged". */
function withSecretOf(channel: NewChannel, stored?: NotificationChannel): NewChannel {
  const { settings } = channel;
  if (settings.secret !== HIDDEN_SECRET) return channel;
  const secret = stored?.settings.type === settings.type && stored.settings.secret;
  if (!secret) throw new BadRequestException('settings.secret: there is no stored secret to keep');
  return { ...channel, settings: { ...settings, secret } };
}

@Injectable()
export class ChannelsService implements OnModuleInit {
  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly channels: ChannelsRepository,
    private readonly outbox: OutboxRepository,
    private readonly deliveries: DeliveryLogRepository,
    private readonly dispatcher: Dispatcher,
  ) {}

  /** Before the first reception is read, so that none misses `VEILLE406_WEBHOOK_URL`. */
  async onModuleInit(): Promise<void> {
    const { webhookUrl: url, simulation, settings } = this.config;
    if (!url || simulation) return this.discard(ENVIRONMENT_CHANNEL_ID);
    const channel = newChannel.parse({
      name: 'VEILLE406_WEBHOOK_URL',
      language: 'en',
      settings: { type: 'webhook', url, secret: settings.VEILLE406_WEBHOOK_SECRET },
    });
    await this.save(ENVIRONMENT_CHANNEL_ID, channel);
  }

  async list(): Promise<{ items: NotificationChannel[] }> {
    return { items: (await this.channels.list()).map(withoutSecret) };
  }

  async add(channel: NewChannel): Promise<NotificationChannel> {
    if ((await this.channels.list()).length >= MOST_CHANNELS) {
      throw new ConflictException(`A hub has at most ${MOST_CHANNELS} channels`);
    }
    return this.save(randomUUID(), withSecretOf(channel));
  }

  async update(id: string, channel: NewChannel): Promise<NotificationChannel> {
    return this.save(id, withSecretOf(channel, await this.findEditable(id)));
  }

  async remove(id: string): Promise<void> {
    await this.findEditable(id);
    await this.discard(id);
  }

  /** Skips the queue, so that it tells at once how a disabled or backed-up channel is doing. */
  async test(id: string): Promise<Delivery> {
    const channel = await this.find(id);
    const notice = { event: 'test' } as const;
    const deliveryId = await this.outbox.add(this.database, channel, notice, { leased: true });
    await this.dispatcher.carry({
      id: deliveryId,
      channel,
      notice,
      attempts: 1,
      ageSeconds: 0,
      settled: [],
      linkToken: '',
    });
    return this.deliveries.get(deliveryId);
  }

  private async save(id: string, channel: NewChannel): Promise<NotificationChannel> {
    const saved = await this.channels.save(id, channel);
    if (channel.enabled) await this.outbox.retrySoon(this.database, id);
    else await this.outbox.dropPending(this.database, id, 'The channel was switched off');
    return withoutSecret(saved);
  }

  private discard(id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.outbox.dropPending(tx, id, 'The channel was removed');
      await this.channels.remove(tx, id);
    });
  }

  private async find(id: string): Promise<NotificationChannel> {
    const channel = await this.channels.find(id);
    if (!channel) throw new NotFoundException('No such channel');
    return channel;
  }

  private async findEditable(id: string): Promise<NotificationChannel> {
    const channel = await this.find(id);
    if (!channel.fromEnvironment) return channel;
    throw new ConflictException('This channel comes from VEILLE406_WEBHOOK_URL: change it there');
  }
}
