// The built station, a stand-in rtl_tcp that follows its retunes, and a real broker.
import { encodeFrame } from '@veille406/beacon';
import { joinTiming, MAX_PAYLOAD_BYTES } from '@veille406/contracts';
import { Air, SimulatedDongle } from '@veille406/simulator';
import { airSeconds, RtlTcpServer, waitFor } from '@veille406/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import { jsonLines, onSite, type Site } from '../../testing/site.ts';

const WATCH_HZ = 405_995_000;
const position = { latitude: 45.2, longitude: 5.8 };
const timingReference = { frequencyHz: 98_200_000, position };
const broadcast = { ...timingReference, paths: { cn0DbHz: 74 } };
// Making a programme takes a while, which would hold up the servers of the tests under way.
new Air().broadcast(broadcast);

async function radioOn(site: Site, isBroadcasting = true) {
  const air = new Air();
  if (isBroadcasting) air.broadcast(broadcast);
  const server = await RtlTcpServer.start(
    new SimulatedDongle(air, { name: 'd', position, seed: 1 }),
  );
  site.atEnd(() => server.stop());
  const { address } = server;
  return {
    server,
    sources: [{ type: 'rtl-tcp', name: 'd', address, secondGeneration: false, timingReference }],
    transmit(frame = encodeFrame()) {
      const startSeconds = airSeconds() + 0.5;
      air.transmit({
        frame,
        startSeconds,
        frequencyHz: 406_031_000,
        position,
        paths: { cn0DbHz: 55 },
      });
    },
  };
}

async function stationOn(site: Site) {
  const [radio, hub] = await Promise.all([radioOn(site), site.hub()]);
  const agent = site.run('listen', {
    mqtt: hub.mqtt(),
    sources: radio.sources,
    heartbeatSeconds: 1,
  });
  await waitFor('samples', () => hub.statuses.at(-1)?.sources?.[0].levelDbfs);
  /** A busy machine may make a station miss its moment, and it then waits for the next burst. */
  const transmitUntil = async (what: string, isDone: () => unknown): Promise<void> => {
    for (let tries = 0; tries < 4 && !isDone(); tries++) {
      radio.transmit();
      await waitFor(what, isDone, 6000).catch(() => undefined);
    }
    await waitFor(what, isDone);
  };
  const faults = () => hub.statuses.at(-1)?.faults?.map(({ code }) => code) ?? [];
  return { ...radio, hub, agent, transmitUntil, faults };
}

onSite(
  'times a burst in under a second away, and takes the broadcast for nothing',
  async (site) => {
    const { server, hub, transmitUntil, faults } = await stationOn(site);
    await transmitUntil('a measurement', () => joinTiming(hub.timings).state === 'whole');
    const [away, back] = server.tunings.slice(-2);
    expect([away.frequencyHz, back.frequencyHz]).toEqual([98_200_000, WATCH_HZ]);
    expect(back.atSeconds - away.atSeconds).toBeLessThan(1);

    const sizes = hub.timings.map((part) => JSON.stringify(part).length);
    expect(Math.max(...sizes)).toBeLessThan(MAX_PAYLOAD_BYTES);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(100_000);
    expect(hub.timings[0].receptionId).toBe(hub.receptions.at(-1)!.id);
    await sleep(2000);
    expect(hub.receptions.filter(({ frame }) => frame !== encodeFrame())).toEqual([]);
    expect(faults().filter((code) => code !== 'no-good-time')).toEqual([]);
  },
);

onSite(
  'says that it is deaf while the tuner stays away, and insists until it is back',
  async (site) => {
    const { server, hub, transmit, transmitUntil, faults } = await stationOn(site);
    server.obeys = (frequencyHz) => frequencyHz !== WATCH_HZ;
    await transmitUntil('an excursion', () => server.tunings.length > 1);
    await waitFor('a new connection', () => server.connections > 1);
    await waitFor('samples', () => hub.statuses.at(-1)?.sources?.[0].state === 'running');
    expect(faults()).toContain('dongle-not-tuned');
    server.obeys = () => true;
    await waitFor('its return', () => !faults().includes('dongle-not-tuned'), 20_000);
    const frame = encodeFrame({ position });
    transmit(frame);
    await waitFor('a burst', () => hub.receptions.some((each) => each.frame === frame));
  },
);

onSite('comes back when its connection breaks while it is away', async (site) => {
  const { server, transmitUntil } = await stationOn(site);
  server.obeys = (frequencyHz) => {
    if (frequencyHz !== WATCH_HZ) server.hangUp();
    return true;
  };
  await transmitUntil('a new connection', () => server.connections > 1);
  await waitFor('its return', () => server.tunings.at(-1)?.frequencyHz === WATCH_HZ);
});

onSite('stops timing, and goes on alerting, when the hub refuses the topic', async (site) => {
  const { server, hub, transmit, transmitUntil, faults } = await stationOn(site);
  hub.unknownChannel = 'timing';
  await transmitUntil('the refusal', () => faults().includes('timing-refused'));
  const [tunings, receptions] = [server.tunings.length, hub.receptions.length];
  transmit();
  await waitFor('the next burst', () => hub.receptions.length > receptions);
  await sleep(2000);
  expect(server.tunings).toHaveLength(tunings);
});

onSite('lets the doctor tell whether the reference is heard', async (site) => {
  const examine = async (isBroadcasting: boolean) => {
    const { sources } = await radioOn(site, isBroadcasting);
    const { stdout } = await site.run('doctor', { sources }, '--json', '--keep-gain').ended;
    return jsonLines(stdout).filter(
      ({ check, code }) => check === 'reference d' || code === 'reference-not-heard',
    );
  };
  expect(await examine(true)).toMatchObject([
    { verdict: 'ok', found: expect.stringMatching(/98.2 MHz is heard, (1[89]|2[01]) dB/) },
  ]);
  expect(await examine(false)).toMatchObject([{ verdict: 'warning', code: 'reference-not-heard' }]);
});
