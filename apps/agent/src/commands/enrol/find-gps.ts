import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseNmea } from '../../nmea/nmea.ts';
import type { Address } from '../../station/config/devices.ts';
import type { Feed } from '../../station/feeds/feed.ts';
import { tcpFeed } from '../../station/feeds/network.ts';
import { GPSD_WATCH, parseGpsd } from '../../station/time/gpsd.ts';
import { nmeaFeed } from '../../station/time/nmea-feed.ts';

/** As it is written in a config. */
export type GpsSetting = { type: 'gpsd'; address: string } | { type: 'nmea'; device: string };

export interface GpsPlaces {
  gpsd: Address;
  serialFolder: string;
}

const USUAL_PLACES: GpsPlaces = {
  gpsd: { host: '127.0.0.1', port: 2947 },
  serialFolder: '/dev/serial/by-id',
};
/** Opening a port raises RTS, which keys many a transmitter. So no other port is tried. */
const GPS_NAME = /gps|gnss|u-?blox/i;
/** Long enough to try each usual speed. */
const LISTEN_MS = 9000;
const KEPT_CHARACTERS = 20_000;

async function speaks(feed: Feed, parse: (line: string) => unknown): Promise<boolean> {
  let text = '';
  let settle!: (heard: boolean) => void;
  const heard = new Promise<boolean>((resolve) => (settle = resolve));
  const timer = setTimeout(settle, LISTEN_MS, false);
  const close = feed({
    opened: () => undefined,
    troubled: () => undefined,
    data(bytes) {
      text = text.slice(-KEPT_CHARACTERS) + Buffer.from(bytes).toString('latin1');
      if (text.split(/[\r\n]/).some(parse)) settle(true);
    },
    ended: () => settle(false),
  });
  await heard;
  clearTimeout(timer);
  await close();
  return heard;
}

/** gpsd comes first: where it has a receiver, it holds that receiver's port. */
export async function findGps(places = USUAL_PLACES): Promise<GpsSetting | undefined> {
  const { gpsd, serialFolder } = places;
  if (await speaks(tcpFeed(gpsd, Buffer.from(GPSD_WATCH)), parseGpsd))
    return { type: 'gpsd', address: `${gpsd.host}:${gpsd.port}` };
  const names = existsSync(serialFolder) ? readdirSync(serialFolder) : [];
  for (const name of names.filter((each) => GPS_NAME.test(each))) {
    const device = join(serialFolder, name);
    if (await speaks(nmeaFeed({ device }), parseNmea)) return { type: 'nmea', device };
  }
  return undefined;
}
