import type { StreamFormat } from '@veille406/modem';
import { messageOf } from '../../base/errors.ts';
import type { SourceOfType } from '../config/devices.ts';
import type { Tuner } from '../excursions/tuner.ts';
import { runToEnd } from '../feeds/command.ts';
import type { CloseFeed, Feed, FeedSink } from '../feeds/feed.ts';
import { deviceArgument } from './dongle-list.ts';
import { driverFeed } from './driver-messages.ts';
import { openOwnRtlTcp, rtlTcpFeed } from './rtl-tcp.ts';

export type Dongle = SourceOfType<'rtl-sdr' | 'rtl-tcp'>;

/** Puts the dongle's spike at 0 Hz just under the watched 100 kHz, which still fits at 240 kS/s. */
const TUNED_BELOW_HZ = 55_000;
/** rtl_sdr queues 15 blocks: at 240 kS/s, 0.14 s of delay and 2 s of patience with a busy reader. */
const BLOCK_BYTES = 65_536;
const BIAS_TEE_TIME_LIMIT_MS = 3000;

export function dongleFormat({ frequencyHz, rateHz }: Dongle): StreamFormat & { centreHz: number } {
  const centreHz = Math.round(frequencyHz) - TUNED_BELOW_HZ;
  return { signal: 'iq', encoding: 'u8', channels: 2, sampleRateHz: rateHz, centreHz };
}

/** With a `tuner`, the dongle can be retuned while it samples. */
export function dongleFeed(config: Dongle, tuner?: Tuner): Feed {
  if (config.type === 'rtl-sdr') return localFeed(config, tuner);
  return rtlTcpFeed(config.address, { ...config, ...dongleFormat(config) }, tuner);
}

/** The flags that `rtl_sdr` and `rtl_tcp` share. */
function driverFlags(config: Dongle, device: string): string[] {
  const { rateHz, gainDb } = config;
  // To both a gain of 0 means automatic; they take any other to the nearest step.
  const gain = gainDb === 'auto' ? 0 : Math.max(0.1, gainDb);
  const flags = { d: device, f: dongleFormat(config).centreHz, s: rateHz, g: gain };
  return Object.entries(flags).flatMap(([flag, value]) => [`-${flag}`, `${value}`]);
}

function localFeed(config: SourceOfType<'rtl-sdr'>, tuner: Tuner | undefined): Feed {
  const open = async (sink: FeedSink): Promise<CloseFeed> => {
    // Looked up at each opening, since indexes change when a dongle is plugged in.
    const device = await deviceArgument(config.device);
    const flags = driverFlags(config, device);
    if (tuner) {
      flags.push('-P', `${config.ppm}`, ...(config.biasTee ? ['-T'] : []));
      return openOwnRtlTcp(flags, { ...config, ...dongleFormat(config) }, tuner, sink);
    }
    if (config.biasTee) {
      // rtl_sdr has no flag for the bias tee. rtl_biast leaves it on until the dongle loses power.
      const problem = await runToEnd(
        ['rtl_biast', '-d', device, '-b', '1'],
        BIAS_TEE_TIME_LIMIT_MS,
      );
      if (problem) sink.troubled({ code: 'bias-tee-failed', detail: problem });
    }
    return driverFeed(['rtl_sdr', ...flags, '-p', `${config.ppm}`, '-b', `${BLOCK_BYTES}`, '-'])(
      sink,
    );
  };
  return (sink) => {
    const opening = open(sink).catch((error: unknown) => void sink.ended(messageOf(error)));
    return async () => (await opening)?.();
  };
}
