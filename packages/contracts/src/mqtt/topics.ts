export const TOPIC_ROOT = 'veille406/v1/stations';

/** A station publishes on these; the hub answers on `receipts`. */
export const UPLINK_CHANNELS = ['receptions', 'status', 'bearings', 'timing'] as const;
export type Channel = (typeof UPLINK_CHANNELS)[number] | 'receipts';

export const MAX_PAYLOAD_BYTES = 16_384;

export function stationTopic(stationId: string, channel: Channel): string {
  return `${TOPIC_ROOT}/${stationId}/${channel}`;
}

export function parseStationTopic(topic: string): { stationId: string; channel: string } | null {
  if (!topic.startsWith(`${TOPIC_ROOT}/`)) return null;
  const [stationId, channel, ...rest] = topic.slice(TOPIC_ROOT.length + 1).split('/');
  return stationId && channel && rest.length === 0 ? { stationId, channel } : null;
}
