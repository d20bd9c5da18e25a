// What the homing benchmarks share: their streams, and listening to a simulated channel.
import {
  createHomingReceiver,
  HomingTracker,
  type HomingSignal,
  type StreamFormat,
} from '@veille406/modem';
import type { SimulatedAirband } from '@veille406/simulator';

export const CHANNEL_HZ = 121_500_000;
/** Specified: 50 ppm. */
export const TOLERANCE_HZ = 6075;
/** An eighth of a dongle's rate gives the receiver the same bins, and is much quicker to simulate. */
export const NARROW_IQ: StreamFormat = {
  signal: 'iq',
  encoding: 'f32',
  channels: 2,
  sampleRateHz: 30_000,
  centreHz: CHANNEL_HZ,
};
export const AM_AUDIO: StreamFormat = {
  signal: 'audio',
  encoding: 'f32',
  channels: 1,
  sampleRateHz: 16_000,
  centreHz: CHANNEL_HZ,
};

/** Every signal that is heard in so long, ended or not. `before` may add to the air each second. */
export function listenTo(
  air: SimulatedAirband,
  format: StreamFormat,
  seconds: number,
  before?: (nowSeconds: number) => void,
): HomingSignal[] {
  const [receiver, tracker] = [createHomingReceiver(format), new HomingTracker()];
  const ended = [];
  for (let done = 0; done < seconds; done++) {
    before?.(done);
    for (const look of receiver.push(air.read(Math.min(1, seconds - done)))) tracker.add(look);
    ended.push(...tracker.takeEnded(done));
  }
  return [...ended, ...tracker.signals];
}
