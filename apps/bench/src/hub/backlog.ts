import type { WebhookPayload } from '@veille406/contracts';
import { waitFor } from '@veille406/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BenchContext, Row } from '../suite.ts';
import { percentile, STATIONS, type Rig } from './rig.ts';

const BACKLOG = 20_000;
const RETURNING_STATIONS = 4;
const BURSTS_AN_ACTIVATION = 125;
const PERIOD_MS = 50_000;
const HOUR_MS = 3_600_000;
const LIVE_EVERY_MS = 100;
/** They go first, so on a very slow machine the backlog would otherwise never end. */
const MOST_LIVE_A_ROUND = 300;
const FILE_BYTES = 900_000;
const MEASURED = { integrity: 'verified', frequencyHz: 406_040_000, cn0DbHz: 45 };

/** How many receptions each returning station sends ahead of its receipts. */
const WINDOWS = { 'as our stations send it': 32, 'with 1000 unanswered a station': 1000 };

function fileOf(line: (index: number) => string): string {
  let text = '';
  for (let index = 0; text.length < FILE_BYTES; index++) text += line(index);
  return text;
}

const listed = (index: number): string => `1C66${String(index).padStart(11, '0')};Club ${index}\n`;

/** Imports a good list, a GPS log and a ragged file, over and over. Gives how many were answered. */
async function keepImporting({ hub }: Rig, token: string, isOver: () => boolean): Promise<number> {
  const files: [body: string, status: number][] = [
    [fileOf(listed), 200],
    [fileOf(() => '$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n'), 400],
    [
      fileOf((index) => (index ? `${'ragged'.repeat(3)}${';'.repeat(index % 5)}\n` : listed(0))),
      400,
    ],
  ];
  let count = 0;
  while (!isOver()) {
    const [body, status] = files[count++ % files.length];
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'text/csv' };
    const response = await fetch(`${hub.url}/api/v1/known-beacons/import`, {
      method: 'POST',
      headers,
      body,
    });
    const answer = await response.text();
    if (response.status !== status) throw new Error(`An import gave ${response.status}: ${answer}`);
  }
  return count;
}

/** Past activations, each heard by all the stations from `firstStation` on. */
async function sendBacklog(
  rig: Rig,
  size: number,
  firstStation: number,
  window: number,
): Promise<void> {
  let beacon = rig.newBeacon();
  for (let burst = 0; burst * RETURNING_STATIONS < size; burst++) {
    if (burst % BURSTS_AN_ACTIVATION === 0)
      beacon = rig.newBeacon(Date.now() - (4 + 2 * (burst / BURSTS_AN_ACTIVATION)) * HOUR_MS);
    while (rig.fleet.waiting > window * RETURNING_STATIONS) await sleep(2);
    for (let station = 0; station < RETURNING_STATIONS; station++)
      rig.fleet.hear(firstStation + station, beacon.frame, beacon.nextMs, MEASURED);
    beacon.nextMs += PERIOD_MS;
  }
}

/** One backlog. Every other live distress comes from a station that is sending it. */
async function round(
  rig: Rig,
  token: string,
  load: { size: number; window: number; firstStation: number },
): Promise<{ delaysMs: number[]; imports: number }> {
  let isOver = false;
  const publishedMs = new Map<string, number>();
  const hearLive = async (): Promise<void> => {
    for (let count = 0; !isOver && count < MOST_LIVE_A_ROUND; count++) {
      await sleep(LIVE_EVERY_MS);
      const { frame, hexId } = rig.newBeacon();
      const station =
        count % 2
          ? load.firstStation + ((count >> 1) % RETURNING_STATIONS)
          : STATIONS - 1 - (count % 50);
      publishedMs.set(hexId, Date.now());
      rig.fleet.hear(station, frame, Date.now(), MEASURED);
    }
  };
  const backlog = async (): Promise<void> => {
    await sendBacklog(rig, load.size, load.firstStation, load.window);
    const { receiptDelaysMs: receipts, waiting } = rig.fleet;
    const sent = receipts.length + waiting;
    await waitFor('the backlog', () => receipts.length >= sent, 600_000);
  };
  const [imports] = await Promise.all([
    keepImporting(rig, token, () => isOver),
    hearLive(),
    backlog().finally(() => (isOver = true)),
  ]);
  const delays = (): number[] =>
    rig.webhook.requests.flatMap(({ body, atMs }) => {
      const { event, hexId = '' } = JSON.parse(body) as WebhookPayload;
      const sinceMs = publishedMs.get(hexId);
      return event === 'opened' && sinceMs ? atMs - sinceMs : [];
    });
  await waitFor('every pre-alert', () => delays().length >= publishedMs.size, 120_000);
  return { delaysMs: delays(), imports };
}

export async function measureBacklog(rig: Rig, { quick, report }: BenchContext): Promise<void> {
  const [size, rounds] = quick ? [BACKLOG / 5, 1] : [BACKLOG, 3];
  const token = await rig.hub.addToken('importer', 'operator');
  await rig.atRate(100, 3, () => rig.newBeacon());

  const rows: Row[] = [];
  const all: number[] = [];
  // Fresh stations each time: one that has sent 10,000 in a row is slowed to 50 a second.
  let firstStation = 0;
  for (const [backlog, window] of Object.entries(WINDOWS)) {
    const delaysMs: number[] = [];
    let imports = 0;
    for (let done = 0; done < rounds; done++, firstStation += RETURNING_STATIONS) {
      const measured = await round(rig, token, { size, window, firstStation });
      delaysMs.push(...measured.delaysMs);
      imports += measured.imports;
    }
    all.push(...delaysMs);
    rows.push({
      backlog,
      imports,
      'live distresses': delaysMs.length,
      'p50 (ms)': percentile(delaysMs, 0.5),
      'p99 (ms)': percentile(delaysMs, 0.99),
      'worst (ms)': percentile(delaysMs, 1),
    });
  }
  report.table(
    `Publish to webhook, during ${rounds} backlogs of ${size} old receptions each way`,
    rows,
  );
  const p99 = percentile(all, 0.99);
  report.target(
    'publish to webhook under 250 ms at the 99th percentile, during a backlog and an import',
    `${p99} ms (${all.length} pre-alerts)`,
    p99 < 250,
  );
}
