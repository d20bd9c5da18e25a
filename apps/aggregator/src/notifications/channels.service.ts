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
  type ChannelSettings,
  type Delivery,
  type NewChannel,
  type NotificationChannel,
} from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { HubConfig } from '../platform/config/hub-config.ts';
import { takeTurn } from '../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../platform/database/database.ts';
import { LiveEvents } from '../platform/database/live-events.ts';
import { Dispatcher } from './dispatcher.ts';
import { HubWarnings } from './hub-warnings.ts';
import { IncidentDesk } from './incident-desk.ts';
import { NotificationQueue } from './notification-queue.ts';
import { ageMs, awaitsAcknowledgement, OLD_AFTER_MS } from './policy/incident-kind.ts';
import { ChannelsRepository, ENVIRONMENT_CHANNEL_ID } from './storage/channels.repository.ts';
import { DeliveryLogRepository } from './storage/delivery-log.repository.ts';
import { OutboxRepository } from './storage/outbox.repository.ts';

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

function isSameDestination(a: ChannelSettings, b: ChannelSettings): boolean {
  // Through JSON, as they are stored, so that an undefined field counts as an absent one.
  const essentials = (settings: ChannelSettings): unknown =>
    JSON.parse(JSON.stringify({ ...settings, dailyLimit: undefined }));
  return isDeepStrictEqual(essentials(a), essentials(b));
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
    private readonly queue: NotificationQueue,
    private readonly incidents: IncidentDesk,
    private readonly warnings: HubWarnings,
    private readonly live: LiveEvents,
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
    const [deliveryId] = await this.outbox.add(this.database, [{ channel, notice, leased: true }]);
    await this.dispatcher.carry({
      id: deliveryId,
      channel,
      notice,
      attempts: 1,
      queuedAt: new Date(),
      isFollowed: false,
      settled: [],
      linkToken: '',
    });
    return this.deliveries.get(deliveryId);
  }

  /** In the tracking's turn, so that no distress falls between the old channel and the new. */
  private async save(id: string, channel: NewChannel): Promise<NotificationChannel> {
    const saved = await this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      const before = await this.channels.lock(tx, id);
      const isMoved = !before || !isSameDestination(before.settings, channel.settings);
      const after = await this.channels.save(tx, id, channel, isMoved);
      if (!after.enabled) await this.outbox.dropPending(tx, id, 'The channel was switched off');
      else
        await this.catchUp(
          tx,
          after,
          before && (isMoved || !before.enabled) ? 'rejoined' : 'joined',
        );
      await this.live.publish(tx, 'delivery');
      return after;
    });
    await this.warnings.rememberChannels();
    return withoutSecret(saved);
  }

  /** Tells a channel of the distresses that nobody has taken. */
  private async catchUp(
    tx: Transaction,
    { id, fromEnvironment }: NotificationChannel,
    trigger: 'joined' | 'rejoined',
  ): Promise<void> {
    await this.outbox.retrySoon(tx, id);
    // The environment's channel is saved at each start, the first after a restore included.
    const news = (await this.incidents.unanswered(tx))
      .filter(awaitsAcknowledgement)
      .filter((incident) => !fromEnvironment || ageMs(incident, Date.now()) <= OLD_AFTER_MS)
      .map((incident) => ({ incident, trigger, channelId: id }));
    await this.queue.incidentNews(tx, news);
  }

  private async discard(id: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      if (!(await this.channels.lock(tx, id))) return;
      await this.outbox.dropPending(tx, id, 'The channel was removed');
      await this.channels.remove(tx, id);
      await this.live.publish(tx, 'delivery');
    });
    await this.warnings.rememberChannels();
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
