import { encodeFrame } from '@veille406/beacon';
import { findChromium, HubProcess, outputOf, StationFleet, waitFor } from '@veille406/testing';
import { chromium, type BrowserContext } from 'playwright-core';
import type { BenchContext, Row } from '../suite.ts';
import { percentile } from './rig.ts';

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true };
/** A weak mobile link: 1.6 Mbit/s down, and 150 ms there and back. */
const LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};

interface Visit {
  seconds: number;
  kilobytes: number;
}

async function visit(context: BrowserContext, url: string): Promise<Visit> {
  const page = await context.newPage();
  const tools = await context.newCDPSession(page);
  let bytes = 0;
  tools.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  await tools.send('Network.enable');
  await tools.send('Network.emulateNetworkConditions', LINK);
  const startMs = performance.now();
  await page.goto(url, { waitUntil: 'commit' });
  const isShown = (): Promise<boolean> => page.evaluate('!!document.querySelector("article")');
  await waitFor('the alert', isShown, 120_000);
  const measured = { seconds: (performance.now() - startMs) / 1000, kilobytes: bytes / 1000 };
  await page.close();
  return measured;
}

function rowOf(name: string, visits: Visit[]): Row {
  const seconds = visits.map((one) => one.seconds);
  return {
    visit: name,
    'fetched by then (kB)': Math.round(
      percentile(
        visits.map((one) => one.kilobytes),
        0.5,
      ),
    ),
    'median (s)': percentile(seconds, 0.5).toFixed(1),
    'worst (s)': percentile(seconds, 1).toFixed(1),
  };
}

export async function measureDashboard({ quick, report }: BenchContext): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('This suite needs Chromium (see docs/development.md)');
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath, args });
  const hub = await HubProcess.prepare();
  try {
    await hub.launch();
    const fleet = await StationFleet.enrol(hub, 1);
    const frame = encodeFrame({ position: { latitude: 45.5, longitude: 6.25 } });
    fleet.hear(0, frame, Date.now(), { integrity: 'verified' });
    await fleet.drained();
    await fleet.stop();

    const [first, later]: Visit[][] = [[], []];
    for (let run = 0; run < (quick ? 1 : 5); run++) {
      const link = await outputOf(
        hub.command('user', 'link', 'F4XYZ', '--role', 'viewer', '--sign-in'),
      );
      // A service worker's requests would escape the throttle.
      const context = await browser.newContext({ ...PHONE, serviceWorkers: 'block' });
      const data = { token: new URL(link.trim()).hash.slice(1) };
      await context.request.post(`${hub.url}/api/v1/links/redeem`, {
        data,
        failOnStatusCode: true,
      });
      first.push(await visit(context, hub.url));
      later.push(await visit(context, hub.url));
      await context.close();
    }
    report.table('From opening the Watch page to an alert on screen: 390 px, 1.6 Mbit/s, 150 ms', [
      rowOf('first', first),
      rowOf("later, from the browser's cache", later),
    ]);
  } finally {
    await browser.close();
    await hub.dispose();
  }
}
