import { decodeFrame, encodeFrame, type Position } from '@veille406/beacon';
import { splitTiming, type RoutePart, type TimingReport } from '@veille406/contracts';
import { drawTimingScene, Random, simulateMeasurements } from '@veille406/simulator';
import { describeNeeding, waitFor, type TestStation } from '@veille406/testing';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { openRoom, sees } from './testing/room.ts';
import { enrolStation, report, RUNNING_SOURCE } from './testing/station.ts';

/** The first three are in a line, so they cannot tell its two sides apart. */
const SITES = {
  Vercors: { latitude: 45.1, longitude: 5.45 },
  Taillefer: { latitude: 45.1, longitude: 5.8 },
  Oisans: { latitude: 45.1, longitude: 6.15 },
  Chartreuse: { latitude: 45.45, longitude: 5.85 },
};
const BEACON = { latitude: 45.22, longitude: 5.9 };

describeNeeding(['chromium'], 'arrival times in the dashboard', () => {
  const room = openRoom();
  const stations = new Map<string, TestStation>();

  beforeAll(async () => {
    for (const [at, [id, position]] of Object.entries(SITES).entries())
      stations.set(id, await enrolStation(room.hub, { id, letter: 'ABCD'[at], position }));
    room.stations.push(...stations.values());
  });

  /** All four hear one burst. Gives its incident's page, and the way to have some send their excerpts. */
  async function burst(serialNumber: number, position: Position | null) {
    const frame = encodeFrame({ identity: { serialNumber }, position });
    const scene = drawTimingScene(new Random(serialNumber), { frame, cn0DbHz: 62 });
    const sites = Object.entries(SITES).map(([name, position], at) => ({
      ...scene.sites[at],
      name,
      position,
    }));
    const measured = simulateMeasurements({
      ...scene,
      sites,
      burst: { ...scene.burst, position: BEACON },
    });
    const time = new Date().toISOString();
    const parts = new Map<string, object[]>();
    for (const { stationId, measurement } of measured) {
      const reception = stations.get(stationId)!.reception(frame, { time, cn0DbHz: 62 });
      await stations.get(stationId)!.send('receptions', reception);
      parts.set(stationId, splitTiming(reception.id, measurement));
    }
    const { items } = await room.hub.api<RoutePart<'listIncidents', 'response'>>(
      `/incidents?search=${decodeFrame(frame).hexId}`,
    );
    return {
      path: `/incident/?id=${items[0].id}`,
      async send(...ids: string[]) {
        for (const id of ids)
          for (const part of parts.get(id)!) await stations.get(id)!.publish('timing', part);
      },
    };
  }

  test('a band becomes two solutions, then one, as the stations report', async () => {
    const { path, send } = await burst(1, null);
    const phone = await room.visitor('viewer', { ...PHONE, locale: 'fr-FR', webgl: true });
    await send('Vercors', 'Taillefer');
    await phone.goto(path);
    await sees(phone, 'Deux stations ne donnent que la bande');
    await sees(phone.getByRole('list', { name: 'Légende' }), 'Bande d’après les temps d’arrivée');
    await sees(phone, 'Expérimental');

    await send('Oisans');
    const other = phone.getByRole('link', { name: /^Autre solution pour/ });
    await other.waitFor();
    await sees(phone, 'Deux endroits correspondent à ces mesures');
    expect(await sidewaysOverflow(phone)).toBe(0);

    await send('Chartreuse');
    await other.waitFor({ state: 'detached' });
    await sees(phone, 'Chartreuse, Oisans, Taillefer et Vercors');
    const captions = await phone
      .locator('[data-side]:visible')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    const overlaps = captions.filter((one) =>
      captions.some(
        (two) =>
          one !== two &&
          one.left < two.right &&
          two.left < one.right &&
          one.top < two.bottom &&
          two.top < one.bottom,
      ),
    );
    expect([captions.length > 2, overlaps]).toEqual([true, []]);
  });

  test("the stations' pages give the real error, and what each source listens to", async () => {
    const { send } = await burst(2, BEACON);
    await send(...stations.keys());
    const homing = {
      name: 'vhf',
      role: 'homing' as const,
      channelsHz: [121.5e6],
      bareCarriers: [{ frequencyHz: 121_501_200, cn0DbHz: 41 }],
    };
    await report(stations.get('Oisans')!, {
      sources: [RUNNING_SOURCE, { ...RUNNING_SOURCE, ...homing }],
    });
    await waitFor(
      'the trial',
      async () => (await room.hub.api<TimingReport>('/timing')).trials[0]?.stationCount === 4,
      60_000,
    );

    const page = await room.visitor('viewer', PHONE);
    await page.goto('/station/?id=Oisans');
    await sees(page, /Real error of the network: \d+\sm/);
    await sees(page, 'from 1 place');
    await sees(page, /Homing signals, 121\.5\sMHz/);
    await sees(page, /Carrier with no sweep at 121\.5012\sMHz/);
    expect([await sidewaysOverflow(page), await seriousViolations(page)]).toEqual([0, []]);
  });
});
