// A beacon with no position → four stand-in rtl_tcp servers → four real stations → Mosquitto →
// a real hub → a fix, in a message and on the map.
import { encodeFrame } from '@veille406/beacon';
import type { IncidentDetail } from '@veille406/contracts';
import {
  Air,
  drawTimingScene,
  Random,
  SimulatedDongle,
  straightMetres,
} from '@veille406/simulator';
import {
  airSeconds,
  describeNeeding,
  HttpRecorder,
  HubProcess,
  Mosquitto,
  outputOf,
  TimingStations,
  waitFor,
} from '@veille406/testing';
import { TestBrowser } from '../dashboard/testing/browser.ts';

const { sites, burst, broadcasts } = drawTimingScene(new Random(19), {
  frame: encodeFrame(),
  cn0DbHz: 65,
});
const stations = new TimingStations();
let webhook: HttpRecorder;
let mosquitto: Mosquitto;
let hub: HubProcess;
let browser: TestBrowser | undefined;

async function incident(): Promise<IncidentDetail> {
  const { items } = await hub.api<{ items: { id: string }[] }>('/incidents');
  return hub.api(`/incidents/${items[0].id}`);
}

async function fixFromAll() {
  const { fix } = await incident();
  return fix?.status === 'fix' && fix.arrivalTimes?.stations.length === sites.length ? fix : null;
}

describeNeeding(['chromium', 'mosquitto'], 'a beacon with no position', () => {
  beforeAll(async () => {
    [webhook, mosquitto] = await Promise.all([HttpRecorder.start(), Mosquitto.prepare()]);
    const publicUrl = `ws://127.0.0.1:${mosquitto.ports.webSocket}`;
    hub = await HubProcess.prepare({
      env: { ...mosquitto.hubEnv, VEILLE406_PUBLIC_MQTT_URL: publicUrl },
    });
    await Promise.all([hub.launch(), mosquitto.launch()]);
    const settings = { type: 'webhook', url: webhook.url };
    const rule = { searchEvents: true };
    await hub.api('/channels', { name: 'Team', language: 'en', settings, rule });
  }, 120_000);

  afterAll(async () => {
    await Promise.all([browser?.close(), stations.stop()]);
    await hub?.dispose();
    await Promise.all([mosquitto?.dispose(), webhook?.stop()]);
  });

  it('is placed by its arrival times at four stations', async () => {
    const air = new Air();
    air.broadcast(broadcasts[0]);
    const { frequencyHz, position } = broadcasts[0];
    await stations.start(
      hub,
      sites.map((site) => new SimulatedDongle(air, site)),
      { secondGeneration: false, timingReference: { frequencyHz, position } },
    );

    // One burst is enough, unless this machine is so busy that a station misses its moment.
    let fix = null;
    for (let bursts = 0; bursts < 6 && !fix; bursts++) {
      air.transmit({ ...burst, startSeconds: airSeconds() + 1 });
      fix = await waitFor('the fix', fixFromAll, 12_000).catch(() => null);
    }
    await stations.stop();
    expect(fix).toMatchObject({ madeFrom: ['arrival-times'] });
    expect(straightMetres(fix!.position, burst.position)).toBeLessThan(300);
    expect((await incident()).position).toBeNull();

    const estimate = await waitFor('its message', () =>
      webhook.json().find(({ event }) => event === 'estimate'),
    );
    expect(webhook.json()[0]).toMatchObject({ event: 'opened', alarm: true });
    expect(estimate.text).toMatch(/45\.[12]\d+ N 5\.[78]\d+ E .*from arrival times, experimental/);

    browser = await TestBrowser.launch();
    const page = await browser.newVisitor({ webgl: true });
    const link = hub.command('user', 'link', 'duty', '--role', 'viewer', '--sign-in');
    await page.goto((await outputOf(link)).trim());
    await page.waitForURL(`${hub.url}/`);
    await page
      .getByRole('link', { name: /^Estimate from arrival times.*45\.(19|20)\d+ N 5\.(79|80)\d+ E/ })
      .waitFor();
    expect(await page.getByTestId('beacon-marker').count()).toBe(0);
    expect(await browser.closeVisitors()).toEqual([]);
  }, 150_000);
});
