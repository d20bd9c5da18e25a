import { stationTopic, type UPLINK_CHANNELS } from '@veille406/contracts';
import type { IPublishPacket } from 'mqtt';

/** The `@Payload()` of a handler: one message from a station, not yet read or trusted. */
export interface Uplink {
  /** From the topic, and well-formed. An external broker may let an unenrolled one through. */
  stationId: string;
  payload: Buffer;
  /** The broker kept it from earlier, so it says nothing of the present. */
  retained: boolean;
  packet: IPublishPacket;
}

/** The `@EventPattern` for one channel of every station. */
export function uplink(channel: (typeof UPLINK_CHANNELS)[number]): string {
  return stationTopic('+', channel);
}
