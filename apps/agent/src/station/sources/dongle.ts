import type { StreamFormat } from '@veille406/modem';
import { messageOf } from '../../base/errors.ts';
import type { SourceOfType } from '../config/devices.ts';
import { runToEnd } from '../feeds/command.ts';
import type { CloseFeed, Feed, FeedSink } from '../feeds/feed.ts';
import { tcpFeed } from '../feeds/network.ts';
import { deviceArgument } from './dongle-list.ts';
import { driverFeed } from './driver-messages.ts';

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

export function dongleFeed(config: Dongle): Feed {
  return config.type === 'rtl-sdr' ? rtlSdrFeed(config) : rtlTcpFeed(config);
}

function rtlSdrCommand(config: SourceOfType<'rtl-sdr'>): string[] {
  const { device, rateHz, gainDb, ppm } = config;
  // To rtl_sdr a gain of 0 means automatic; it takes any other to the nearest step.
  const gain = gainDb === 'auto' ? 0 : Math.max(0.1, gainDb);
  const flags = { d: device, f: dongleFormat(config).centreHz, s: rateHz, g: gain, p: ppm };
  const words = Object.entries(flags).flatMap(([flag, value]) => [`-${flag}`, `${value}`]);
  return ['rtl_sdr', ...words, '-b', `${BLOCK_BYTES}`, '-'];
}

function rtlSdrFeed(config: SourceOfType<'rtl-sdr'>): Feed {
  const open = async (sink: FeedSink): Promise<CloseFeed> => {
    // Looked up at each opening, since indexes change when a dongle is plugged in.
    const device = await deviceArgument(config.device);
    if (config.biasTee) {
      // rtl_sdr has no flag for the bias tee. rtl_biast leaves it on until the dongle loses power.
      const problem = await runToEnd(
        ['rtl_biast', '-d', device, '-b', '1'],
        BIAS_TEE_TIME_LIMIT_MS,
      );
      if (problem) sink.troubled({ code: 'bias-tee-failed', detail: problem });
    }
    return driverFeed(rtlSdrCommand({ ...config, device }))(sink);
  };
  return (sink) => {
    const opening = open(sink).catch((error: unknown) => void sink.ended(messageOf(error)));
    return async () => (await opening)?.();
  };
}

/** rtl_tcp's commands: this byte, then a big-endian 32-bit value. */
const SET = { frequency: 1, sampleRate: 2, manualGain: 3, gain: 4, ppm: 5, biasTee: 14 };
/** "RTL0", the tuner's type and its number of gain steps. */
const HEADER_BYTES = 12;

function rtlTcpFeed(config: SourceOfType<'rtl-tcp'>): Feed {
  const { rateHz, gainDb, ppm, biasTee, address } = config;
  const settings = [
    [SET.sampleRate, rateHz],
    [SET.ppm, ppm],
    [SET.frequency, dongleFormat(config).centreHz],
    [SET.manualGain, Number(gainDb !== 'auto')],
    ...(gainDb === 'auto' ? [] : [[SET.gain, Math.round(gainDb * 10)]]),
    // Left alone otherwise: the server may have been started with -T.
    ...(biasTee ? [[SET.biasTee, 1]] : []),
  ];
  const greeting = Buffer.alloc(5 * settings.length);
  settings.forEach(([command, value], index) => {
    greeting.writeUInt8(command, 5 * index);
    greeting.writeUInt32BE(value >>> 0, 5 * index + 1);
  });

  return (sink) => {
    let header: Buffer | undefined = Buffer.alloc(0);
    const data = (bytes: Uint8Array): void => {
      if (!header) return sink.data(bytes);
      const start = Buffer.concat([header, bytes]);
      header = start.length < HEADER_BYTES ? start : undefined;
      if (header) return;
      if (start.toString('latin1', 0, 4) === 'RTL0') sink.data(start.subarray(HEADER_BYTES));
      else sink.ended(`${address.host}:${address.port} is not an rtl_tcp server`);
    };
    return tcpFeed(address, greeting)({ ...sink, data });
  };
}
