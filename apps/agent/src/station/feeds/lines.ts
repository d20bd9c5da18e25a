import type { LineInputConfig } from '../config/devices.ts';
import { commandFeed } from './command.ts';
import type { Feed } from './feed.ts';
import { tcpFeed } from './network.ts';
import { serialFeed } from './serial.ts';
import { Watchdog, type WatchdogOptions } from './watchdog.ts';

/** gpsd's satellite lists are the longest lines. At a wrong baud rate a line may never end. */
const MAX_LINE_CHARACTERS = 16_384;

export function lineFeed(config: LineInputConfig, usualBaud: number): Feed {
  const { device, baud = usualBaud, address, command } = config;
  if (command) return commandFeed(command);
  if (address) return tcpFeed(address);
  if (device) return serialFeed(device, baud);
  throw new Error('A line input needs a device, an address or a command');
}

/** Calls `onLine` with each line, ended by CR, LF or both, and the steady time of its end. */
export function watchLines(
  options: WatchdogOptions,
  onLine: (line: string, atMs: number) => void,
): Watchdog {
  let unfinished = '';
  return new Watchdog(options, {
    data(bytes, atMs) {
      const lines = (unfinished + Buffer.from(bytes).toString('latin1')).split(/[\r\n]/);
      unfinished = (lines.pop() ?? '').slice(-MAX_LINE_CHARACTERS);
      for (const line of lines) if (line) onLine(line, atMs);
    },
    closed() {
      unfinished = '';
    },
  });
}
