import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  corpusPath,
  describeNeeding,
  HttpRecorder,
  HubProcess,
  outputOf,
  runAgent,
  scratchFolder,
  waitFor,
} from '@veille406/testing';
import { TestBrowser } from './dashboard/testing/browser.ts';

function testWholeChain(makeRecording, { hexId, bursts, latitude, longitude }) {
  let webhook, hub, browser;

  beforeAll(async () => {
    webhook = await HttpRecorder.start();
    hub = await HubProcess.start({ env: { VEILLE406_WEBHOOK_URL: webhook.url } });
    browser = await TestBrowser.launch();
  }, 120_000);

  afterAll(async () => {
    await browser?.close();
    await hub?.dispose();
    await webhook?.stop();
  });

  it('takes it from three stations to one pre-alert and a marker on the map', async () => {
    const page = await browser.newVisitor({ webgl: true });
    await page.goto(
      (await outputOf(hub.command('user', 'link', 'duty', '--role', 'viewer', '--sign-in'))).trim(),
    );
    await page.waitForURL(`${hub.url}/`);

    const stations = await Promise.all(
      ['A', 'B', 'C'].map((letter) => hub.addStation(`site-${letter}`, letter)),
    );
    const recording = await makeRecording();
    await Promise.all(
      stations.map(({ path }) =>
        outputOf(runAgent(['listen', '--config', path, '--input', recording])),
      ),
    );

    const { items } = await hub.api('/incidents');
    expect(items).toMatchObject([{ hexId, classification: 'distress', integrity: 'verified' }]);
    expect(items[0].heardBy.map(({ letter }) => letter).sort()).toEqual(['A', 'B', 'C']);
    expect(items[0].receptionCount).toBeGreaterThanOrEqual(3 * bursts);

    await waitFor('the queue to empty', async () =>
      (await hub.api('/deliveries')).items.every(({ status }) => status === 'sent'),
    );
    expect(webhook.json().filter(({ state }) => state === 'pre-alert')).toMatchObject([
      { event: 'opened', hexId },
    ]);

    const marker = page.getByTestId('beacon-marker');
    await marker.waitFor();
    expect(Number(await marker.getAttribute('data-latitude'))).toBeCloseTo(latitude, 4);
    expect(Number(await marker.getAttribute('data-longitude'))).toBeCloseTo(longitude, 4);
    await marker.click({ trial: true });
    expect(await browser.closeVisitors()).toEqual([]);
  }, 180_000);
}

describeNeeding(['corpus', 'chromium'], 'the whole chain, with a real recording', () => {
  testWholeChain(() => corpusPath('audio/repeating-44k.wav'), {
    hexId: '9D2DD0029482C55',
    bursts: 16,
    latitude: -34.4667,
    longitude: 138.4667,
  });
});

function testGeneratedRecording() {
  async function generate() {
    const file = join(scratchFolder(), 'distress.wav');
    const beacon = ['--operational', '--mmsi', '227123456', '--position', '45.2, 5.7'];
    const bursts = ['--count', '4', '--period', '6', '--cn0', '55'];
    await outputOf(runAgent(['generate', ...beacon, ...bursts, '--output', file]));
    return file;
  }
  testWholeChain(generate, { hexId: '1C643C4800FFBFF', bursts: 4, latitude: 45.2, longitude: 5.7 });
}

// It shows nothing more than the real one, so it only stands in for it.
if (!existsSync(corpusPath('recordings.json')))
  describeNeeding(
    ['chromium'],
    'the whole chain, with a generated recording',
    testGeneratedRecording,
  );
