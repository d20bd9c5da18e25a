import type { StreamFormat } from '../types.ts';
import { AudioHomingReceiver } from './audio-receiver.ts';
import { homingChannelsIn, IqHomingReceiver } from './iq-receiver.ts';
import type { HomingReceiver } from './listener.ts';
import { homingChannelAt } from './signal.ts';

/** Whether the stream says that it holds a homing channel. */
export function holdsHomingChannel(format: StreamFormat): boolean {
  return format.signal === 'iq'
    ? homingChannelsIn(format).length > 0
    : homingChannelAt(format.centreHz) !== undefined;
}

/** Hears homing signals in AM audio or in I/Q. Throws a RangeError for a stream that it cannot use. */
export function createHomingReceiver(format: StreamFormat): HomingReceiver {
  return format.signal === 'iq' ? new IqHomingReceiver(format) : new AudioHomingReceiver(format);
}
