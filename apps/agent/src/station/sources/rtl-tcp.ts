// A dongle's samples from `rtl_tcp`, which unlike `rtl_sdr` can be retuned while it samples: either
// somebody's server, or one that the station runs for itself on loopback.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Address, SourceOfType } from '../config/devices.ts';
import type { Tuner } from '../excursions/tuner.ts';
import type { CloseFeed, Feed, FeedSink } from '../feeds/feed.ts';
import { tcpFeed } from '../feeds/network.ts';
import { driverFeed } from './driver-messages.ts';

type Settings = Pick<SourceOfType<'rtl-tcp'>, 'rateHz' | 'gainDb' | 'ppm' | 'biasTee'> & {
  centreHz: number;
};

/** rtl_tcp's commands: this byte, then a big-endian 32-bit value. */
const SET = { frequency: 1, sampleRate: 2, manualGain: 3, gain: 4, ppm: 5, biasTee: 14 };
/** "RTL0", the tuner's type and its number of gain steps. */
const HEADER_BYTES = 12;
const LOOPBACK = '127.0.0.1';
/** It says that it listens only on a buffered output, so it is tried until it answers. */
const RECONNECT_MS = 100;

function encode(commands: number[][]): Buffer {
  const bytes = Buffer.alloc(5 * commands.length);
  commands.forEach(([command, value], index) => {
    bytes.writeUInt8(command, 5 * index);
    bytes.writeUInt32BE(value >>> 0, 5 * index + 1);
  });
  return bytes;
}

export function rtlTcpFeed(address: Address, settings: Settings, tuner: Tuner = {}): Feed {
  const { rateHz, centreHz, gainDb, ppm, biasTee } = settings;
  const greeting = encode([
    [SET.sampleRate, rateHz],
    [SET.ppm, ppm],
    [SET.frequency, centreHz],
    [SET.manualGain, Number(gainDb !== 'auto')],
    ...(gainDb === 'auto' ? [] : [[SET.gain, Math.round(gainDb * 10)]]),
    // Left alone otherwise: the server may have been started with -T.
    ...(biasTee ? [[SET.biasTee, 1]] : []),
  ]);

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
    return tcpFeed(address, greeting, (write) => {
      tuner.link = {
        tune: (frequencyHz) => write(encode([[SET.frequency, frequencyHz]])),
        fail: (reason, code) => sink.ended(reason, code),
      };
    })({ ...sink, data });
  };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs `rtl_tcp` with these flags, and reads it. A server that never answers is the watchdog's. */
export async function openOwnRtlTcp(
  flags: string[],
  settings: Settings,
  tuner: Tuner,
  sink: FeedSink,
): Promise<CloseFeed> {
  const address = { host: LOOPBACK, port: await freePort() };
  const command = ['rtl_tcp', ...flags, '-a', LOOPBACK, '-p', `${address.port}`];
  const ignore = (): void => undefined;
  const stopServer = driverFeed(command, { isTethered: true })({
    ...sink,
    opened: ignore,
    data: ignore,
  });

  let retry: NodeJS.Timeout | undefined;
  let disconnect: CloseFeed;
  let isClosed = false;
  const connect = (): void => {
    let isOpen = false;
    let hasEnded = false;
    disconnect = rtlTcpFeed(
      address,
      settings,
      tuner,
    )({
      ...sink,
      opened: () => {
        isOpen = true;
        sink.opened();
      },
      ended: (reason, code) => {
        if (isOpen) sink.ended(reason, code);
        else if (!hasEnded && !isClosed) retry = setTimeout(connect, RECONNECT_MS);
        hasEnded = true;
      },
    });
  };
  connect();
  return async () => {
    isClosed = true;
    clearTimeout(retry);
    await disconnect();
    await stopServer();
  };
}
