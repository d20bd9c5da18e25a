// `npm run record-release`: keeps what this version stores and promises under fixtures/VERSION.
// Every beacon in it is synthetic, and its passwords open nothing else.
import { encodeFrame } from '@veille406/beacon';
import {
  HttpRecorder,
  HubProcess,
  outputOf,
  projectRoot,
  runAgent,
  TestStation,
  waitFor,
} from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { INTERFACES } from './interfaces.ts';
import { STATION_ID, storedContent } from './stored.ts';

type Listed = { items: { id: string; hexId: string; status: string }[] };

const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8')) as {
  version: string;
};
const target = join(import.meta.dirname, 'fixtures', version);
if (existsSync(target))
  throw new Error(`${version} is recorded already, and a release never changes`);

const webhook = await HttpRecorder.start();
const hub = await HubProcess.start();

function keep(name: string, content: object): void {
  writeFileSync(
    join(target, name),
    `${JSON.stringify(content, null, name === 'openapi.json' ? 0 : 1)}\n`,
  );
}

async function recording(name: string, ...flags: string[]): Promise<string> {
  const path = join(hub.folder, `${name}.wav`);
  await outputOf(runAgent(['generate', '--period', '6', '-o', path, ...flags]));
  return path;
}

/** A homing signal, a beacon relayed from afar, and a search opened by hand. */
async function fillWithoutBursts(): Promise<void> {
  const dish = await TestStation.connect((await hub.addStation('dish', 'D')).config);
  const sweep = { perSecond: 3, lowHz: 400, highHz: 1400, direction: 'down' };
  const homing = { signalId: randomUUID(), channelHz: 121_500_000, durationSeconds: 60, sweep };
  await dish.hear('0'.repeat(30), { faint: true, homing });
  await dish.hear(
    encodeFrame({ identity: { serialNumber: 5 }, position: { latitude: 14.7, longitude: -17.4 } }),
    {
      relayed: true,
    },
  );
  await dish.end();
  const position = { latitude: 45.3, longitude: 6.1 };
  const { id } = await hub.api<{ id: string }>('/incidents', { name: 'Planeur attendu', position });
  await hub.api(`/incidents/${id}/answers`, { answer: 'coming' });
}

async function fill(config: string): Promise<void> {
  const settings = { type: 'webhook', url: webhook.url, secret: 'fixture' };
  await hub.api('/channels', { name: 'Duty', settings, rule: { remindEveryMinutes: 0 } });
  await hub.api('/users', { name: 'duty', role: 'operator' });
  const window = { startsAt: '2026-06-06T07:00:00Z', endsAt: '2026-06-06T15:00:00Z' };
  await hub.api('/exercises', {
    name: 'SATER',
    hexIds: ['1C6600000EFFBFF'],
    contactName: 'Duty officer',
    ...window,
  });

  const play = async (file: string): Promise<string> =>
    outputOf(runAgent(['listen', '--config', config, '--input', file]));
  await play(
    await recording(
      'closed',
      '--operational',
      '--serial',
      '1',
      '--position',
      '45.5, 6.5',
      '--count',
      '2',
    ),
  );
  const [{ id, hexId }] = (await hub.api<Listed>('/incidents')).items;
  await hub.api(`/known-beacons/${hexId}`, { label: 'Planeur du club, à Challes' }, 'PUT');
  await hub.api(`/incidents/${id}/acknowledge`, undefined, 'POST');
  await hub.api(`/incidents/${id}/notes`, { text: 'Équipe 1 en route' });
  await hub.api(`/incidents/${id}/bearings`, {
    position: { latitude: 45.4, longitude: 6.5 },
    bearingDegrees: 2,
    reference: 'true',
    band: '121.5',
  });
  await hub.api(`/incidents/${id}/close`, { outcome: 'false-alert' });
  await play(await recording('open', '--operational', '--serial', '2'));
  await play(await recording('self-test', '--self-test', '--serial', '3'));
  await fillWithoutBursts();
  await waitFor('the messages', async () =>
    (await hub.api<Listed>('/deliveries')).items.every(({ status }) => status === 'sent'),
  );
}

/** With the hub stopped, as after an outage. */
async function leaveInSpool(config: string): Promise<void> {
  const file = await recording(
    'spooled',
    '--operational',
    '--serial',
    '4',
    '--position',
    '45.25, 6',
    '--count',
    '2',
  );
  const agent = runAgent(['listen', '--config', config, '--input', file]);
  const spool = join('veille406-data', STATION_ID, 'spool');
  const whole = (): string[] =>
    readdirSync(join(dirname(config), spool)).filter((name) => name.endsWith('.json'));
  await waitFor('two spooled receptions', () => whole().length === 2).finally(() =>
    agent.stop('SIGKILL'),
  );
  cpSync(join(dirname(config), spool), join(target, 'station', spool), { recursive: true });
  cpSync(config, join(target, 'station/station.json'));
}

try {
  const extra = {
    sources: [{ type: 'rtl-sdr', gainDb: 35, ppm: 2 }],
    systemClock: 'trusted',
    captureMegabytes: 0,
  };
  const { path } = await hub.addStation(STATION_ID, 'A', extra);
  await fill(path);
  mkdirSync(target, { recursive: true });
  for (const [name, { describe }] of Object.entries(INTERFACES))
    keep(`${name}.json`, await describe(hub));
  keep('content.json', await storedContent(hub));
  await outputOf(hub.command('backup', join(hub.folder, 'backup.gz')));
  writeFileSync(
    join(target, 'hub.backup'),
    gunzipSync(readFileSync(join(hub.folder, 'backup.gz'))),
  );
  await hub.running?.stop();
  await leaveInSpool(path);
} finally {
  await hub.dispose();
  await webhook.stop();
}
