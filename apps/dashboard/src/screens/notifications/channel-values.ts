import {
  channelRule,
  FREE_MOBILE_URL,
  NTFY_DAILY_LIMIT,
  type ChannelSettings,
  type NotificationChannel,
} from '@veille406/contracts';
import { positionFromFields, type Language } from '@veille406/beacon';
import { numberFrom } from '../../shared/ui/typed-number.ts';

export type ChannelType = ChannelSettings['type'];

export const DEFAULT_URLS: Record<ChannelType, string> = {
  ntfy: 'https://ntfy.sh',
  telegram: 'https://api.telegram.org',
  sms: FREE_MOBILE_URL,
  email: '',
  webhook: '',
};

const BLANK_SETTINGS = {
  type: 'ntfy' as ChannelType,
  url: DEFAULT_URLS.ntfy,
  secret: '',
  topic: '',
  dailyLimit: NTFY_DAILY_LIMIT as number | string,
  chatId: '',
  method: 'GET',
  host: '',
  port: 587 as number | string,
  security: 'starttls',
  username: '',
  from: '',
  to: '',
};

/** The form is flat: the settings of every type of channel, and the rule, side by side. */
export type ChannelValues = typeof BLANK_SETTINGS & {
  name: string;
  enabled: boolean;
  language: Language;
  classifications: string[];
  stationIds: string[];
  stationWarnings: boolean;
  unidentifiedBeacons: boolean;
  searchEvents: boolean;
  escalateAfterMinutes: number | string;
  remindEveryMinutes: number | string;
  hasArea: boolean;
  latitude: string;
  longitude: string;
  radiusKm: number | string;
};

export function channelValues(
  channel: NotificationChannel | undefined,
  language: Language,
): ChannelValues {
  const { area, ...rule } = channel?.rule ?? channelRule.parse({});
  const settings = channel?.settings;
  return {
    name: channel?.name ?? '',
    enabled: channel?.enabled ?? true,
    language: channel?.language ?? language,
    ...BLANK_SETTINGS,
    ...settings,
    to: settings?.type === 'email' ? settings.to.join(', ') : '',
    ...rule,
    hasArea: area !== null,
    latitude: String(area?.latitude ?? ''),
    longitude: String(area?.longitude ?? ''),
    radiusKm: area?.radiusKm ?? 100,
  };
}

/** The schema keeps, of each part, only the keys that belong there. */
export function channelBody(values: ChannelValues): unknown {
  return {
    ...values,
    settings: {
      ...values,
      url: values.url.trim(),
      topic: values.topic.trim(),
      secret: values.secret || undefined,
      username: values.username || undefined,
      dailyLimit: numberFrom(values.dailyLimit),
      port: numberFrom(values.port),
      from: values.from.trim(),
      to: values.to.split(/[\s,;]+/).filter(Boolean),
    },
    rule: {
      ...values,
      area: values.hasArea
        ? { ...positionFromFields(values), radiusKm: numberFrom(values.radiusKm) }
        : null,
      escalateAfterMinutes: numberFrom(values.escalateAfterMinutes) ?? 0,
      remindEveryMinutes: numberFrom(values.remindEveryMinutes) ?? 0,
    },
  };
}
