import { describeNeeding, findProgram, freePort, Running, waitFor } from '@veille406/testing';
import { appendFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { rmcAt } from '../../testing/fakes.ts';
import { onSite, type Site } from '../../testing/site.ts';
import { findGps } from './find-gps.ts';

async function receiver(site: Site, name: string) {
  const { device, far } = await site.serialCable(name);
  site.every(250, () => appendFileSync(far, `${rmcAt(Date.now())}\r\n`));
  const gpsd = { host: '127.0.0.1', port: await freePort() };
  return { device, places: { gpsd, serialFolder: dirname(device) } };
}

describeNeeding(['socat', 'gpsd'], 'looking for a GPS', () => {
  onSite('finds a receiver by its name and its sentences', async (site) => {
    const { device, places } = await receiver(site, 'usb-u-blox_AG_GNSS_receiver-if00');
    expect(await findGps(places)).toEqual({ type: 'nmea', device });
  });

  onSite('does not open a port that may key a transmitter', async (site) => {
    const { places } = await receiver(site, 'usb-Silicon_Labs_CP2102-if00');
    expect(await findGps(places)).toBeUndefined();
  });

  onSite('prefers gpsd', async (site) => {
    const { device, places } = await receiver(site, 'adaptor');
    const { port } = places.gpsd;
    const gpsd = new Running(findProgram('gpsd')!, ['-N', '-n', '-b', '-S', `${port}`, device]);
    site.atEnd(() => gpsd.stop());
    expect(await waitFor('gpsd', () => findGps(places))).toEqual({
      type: 'gpsd',
      address: `127.0.0.1:${port}`,
    });
  });
});
