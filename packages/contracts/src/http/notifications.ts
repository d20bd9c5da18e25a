import { z } from 'zod';
import { instant, language, position, stationId, text, uuid } from '../common.ts';
import { incident, INCIDENT_NEWS } from './incidents.ts';
import { byId, listOf, pageOf, paging, type Route } from './route.ts';

/** Stands for a stored secret in answers. Send it back unchanged to keep that secret. */
export const HIDDEN_SECRET = '********';

/** What ntfy.sh takes in a day from one address without a paid account, all topics together. */
export const NTFY_DAILY_LIMIT = 250;

const httpUrl = z.url({ protocol: /^https?$/ }).max(2000);
const secret = text(500);

export const channelSettings = z.discriminatedUnion('type', [
  z.object({ type: z.literal('webhook'), url: httpUrl, secret: secret.optional() }),
  z.object({
    type: z.literal('email'),
    host: text(255).min(1),
    port: z.int().min(1).max(65_535).default(587),
    security: z.enum(['starttls', 'tls', 'none']).default('starttls'),
    username: text(255).optional(),
    secret: secret.optional(),
    from: z.email(),
    to: z.array(z.email()).min(1).max(50),
  }),
  z.object({
    type: z.literal('ntfy'),
    url: httpUrl.default('https://ntfy.sh'),
    topic: z
      .string()
      .regex(/^[-_A-Za-z0-9]{1,64}$/, 'expected 1 to 64 letters, digits, "-" or "_"'),
    secret: secret.optional(),
    /** Messages that the server takes from us in a day; 0 for no limit. Absent: `NTFY_DAILY_LIMIT`. */
    dailyLimit: z.int().min(0).max(1_000_000).optional(),
  }),
  z.object({
    type: z.literal('telegram'),
    url: httpUrl.default('https://api.telegram.org'),
    chatId: text(100).min(1),
    /** The bot's token. */
    secret: secret.min(1),
  }),
  z.object({
    type: z.literal('sms'),
    method: z.enum(['GET', 'POST']).default('GET'),
    /** `{message}` and `{secret}` are replaced. With POST, the query goes as a form body. */
    url: httpUrl.includes('{message}', 'must contain {message}'),
    secret: secret.optional(),
  }),
]);
export type ChannelSettings = z.infer<typeof channelSettings>;

export const FREE_MOBILE_URL =
  'https://smsapi.free-mobile.fr/sendmsg?user=USER&pass={secret}&msg={message}';

export const channelRule = z.object({
  classifications: z.array(z.enum(['distress', 'exercise', 'self-test'])).default(['distress']),
  /** Empty for every station. */
  stationIds: z.array(stationId).max(500).default([]),
  /** A beacon with no trusted position matches when a station that heard it is in the area. */
  area: position
    .extend({ radiusKm: z.number().positive().max(20_000) })
    .nullable()
    .default(null),
  stationWarnings: z.boolean().default(false),
  /** Signals in a beacon's rhythm of which no frame could be read. */
  unidentifiedBeacons: z.boolean().default(false),
  /** Gives a webhook `estimate`, `likely-area`, `homing`, `homing-stopped`, `acknowledged` and `closed`. The other types of channel always get them. */
  searchEvents: z.boolean().default(false),
  /** 0 tells at once. Otherwise this channel is an escalation: told only if nobody acknowledges. */
  escalateAfterMinutes: z.number().min(0).max(1440).default(0),
  /** The first gaps, until someone acknowledges a distress; later ones are longer. 0 for none. */
  remindEveryMinutes: z.number().min(0).max(1440).default(5),
});
export type ChannelRule = z.infer<typeof channelRule>;

export const newChannel = z.object({
  name: text(100).min(1),
  enabled: z.boolean().default(true),
  language: language.default('fr'),
  settings: channelSettings,
  rule: channelRule.prefault({}),
});
export type NewChannel = z.infer<typeof newChannel>;

export const channelHealth = z.object({
  /** By the last attempt; `untested` when there has been none with these settings. */
  state: z.enum(['working', 'failing', 'untested']),
  since: instant.nullable(),
  /** Why it fails, or whom a working e-mail channel did not reach. */
  problem: z.string().nullable(),
});
export type ChannelHealth = z.infer<typeof channelHealth>;

export const notificationChannel = newChannel.extend({
  id: uuid,
  health: channelHealth,
  /** Comes from `VEILLE406_WEBHOOK_URL`, so it can be tested but not edited. */
  fromEnvironment: z.boolean(),
});
export type NotificationChannel = z.infer<typeof notificationChannel>;

const incidentEvent = z.enum([
  ...INCIDENT_NEWS,
  'reminder',
  'escalation',
  'acknowledged',
  'closed',
]);
export type IncidentEvent = z.infer<typeof incidentEvent>;

export const hubTrouble = z.enum(['disk-low', 'cannot-store', 'no-station']);
export type HubTrouble = z.infer<typeof hubTrouble>;

export const notificationEvent = z.enum([
  ...incidentEvent.options,
  'summary',
  'closed-many',
  'flood',
  'station-offline',
  'station-deaf',
  'station-degraded',
  'station-recovered',
  'channel-failing',
  'channel-recovered',
  'hub-warning',
  'hub-recovered',
  'exercise-declared',
  'exercise-changed',
  'exercise-withdrawn',
  'test',
]);
export type NotificationEvent = z.infer<typeof notificationEvent>;

export const delivery = z.object({
  id: uuid,
  channelId: uuid.nullable(),
  channelName: z.string(),
  incidentId: uuid.nullable(),
  event: notificationEvent,
  status: z.enum(['pending', 'sent', 'failed', 'dropped']),
  attempts: z.int(),
  queuedAt: instant,
  sentAt: instant.nullable(),
  nextAttemptAt: instant.nullable(),
  lastError: z.string().nullable(),
});
export type Delivery = z.infer<typeof delivery>;

/** What a webhook receives. The incident's fields are absent for a warning, a test or a practice. */
export const webhookPayload = incident
  .omit({ id: true })
  .partial()
  .extend({
    /** The same on every retry, so that a receiver can drop repeats. */
    deliveryId: uuid,
    event: notificationEvent,
    title: z.string(),
    text: z.string(),
    /** Somebody has to get up for this message. */
    alarm: z.boolean(),
    /** The beacon had long stopped when this news reached the hub. */
    old: z.boolean().optional(),
    /** A practice alert comes as `test`, so that no program takes it for a distress. */
    practice: z.object({ event: incidentEvent, incidentId: uuid }).optional(),
    channelId: uuid.optional(),
    trouble: hubTrouble.optional(),
    incidentId: uuid.optional(),
    stationId: stationId.optional(),
    late: z.boolean().optional(),
    ageSeconds: z.number().optional(),
    mapUrl: z.string().optional(),
    incidentUrl: z.string().optional(),
    acknowledgeUrl: z.string().optional(),
    /** Opens this incident's page with no account. */
    linkUrl: z.string().optional(),
  });
export type WebhookPayload = z.infer<typeof webhookPayload>;

/** From the dashboard's `/acknowledge/#TOKEN`, which a message links to. */
const acknowledgeToken = z.object({ token: z.string().min(1).max(200) });
const linkedIncident = incident.pick({
  id: true,
  hexId: true,
  frame: true,
  kind: true,
  classification: true,
  state: true,
  position: true,
  lastHeardAt: true,
  flags: true,
  positionDetail: true,
  silenceCause: true,
  acknowledgement: true,
});

export const notificationRoutes = {
  listChannels: {
    method: 'GET',
    path: '/channels',
    access: 'admin',
    summary: 'Notification channels and their rules',
    response: listOf(notificationChannel),
  },
  addChannel: {
    method: 'POST',
    path: '/channels',
    access: 'admin',
    summary: 'Add a channel',
    body: newChannel,
    response: notificationChannel,
  },
  updateChannel: {
    method: 'PUT',
    path: '/channels/:id',
    access: 'admin',
    summary: 'Change a channel',
    params: byId,
    body: newChannel,
    response: notificationChannel,
  },
  removeChannel: {
    method: 'DELETE',
    path: '/channels/:id',
    access: 'admin',
    summary: 'Remove a channel',
    params: byId,
  },
  testChannel: {
    method: 'POST',
    path: '/channels/:id/test',
    access: 'admin',
    summary: 'Send a test message now and tell how it went',
    params: byId,
    response: delivery,
  },
  listDeliveries: {
    method: 'GET',
    path: '/deliveries',
    access: 'viewer',
    summary: 'The delivery log, newest first',
    query: paging.extend({ incidentId: uuid.optional(), channelId: uuid.optional() }),
    response: pageOf(delivery),
  },
  inspectAcknowledgement: {
    method: 'POST',
    path: '/acknowledgements/inspect',
    access: 'public',
    summary: "The incident behind a message's link",
    body: acknowledgeToken,
    response: linkedIncident,
  },
  acknowledgeByLink: {
    method: 'POST',
    path: '/acknowledgements',
    access: 'public',
    summary: "Acknowledge with a message's link",
    body: acknowledgeToken.extend({ name: text(60).optional() }),
    response: linkedIncident,
  },
} as const satisfies Record<string, Route>;
