// From samples to a message, for a homing signal and for a satellite's repeater. They share one hub.
import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { SimulatedStation } from '@veille406/simulator';
import {
  HttpRecorder,
  HubProcess,
  outputOf,
  runAgent,
  scratchFolder,
  waitFor,
} from '@veille406/testing';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const position = { latitude: 45.29, longitude: 5.77 };
const folder = scratchFolder();
let webhook, hub;

beforeAll(async () => {
  webhook = await HttpRecorder.start();
  hub = await HubProcess.start({ env: { VEILLE406_WEBHOOK_URL: webhook.url } });
}, 120_000);

afterAll(async () => {
  await hub?.dispose();
  await webhook?.stop();
  rmSync(folder, { recursive: true });
});

async function generate(name: string, flags: string): Promise<string> {
  const file = join(folder, name);
  await outputOf(runAgent(['generate', '--homing-signal', '-o', file, ...flags.split(' ')]));
  return file;
}

/** A station whose radio gives this file at once, and whose bell writes to `ID.bell`. */
async function listenTo(id: string, letter: string, file: string, source: object) {
  const command = ['sh', '-c', 'cat "$0"; exec sleep 60', file];
  const bell = join(folder, `${id}.bell`);
  const { path } = await hub.addStation(id, letter, {
    position,
    systemClock: 'trusted',
    sources: [{ type: 'command', command, ...source }],
    onDistress: ['sh', '-c', 'echo "$VEILLE406_JSON" >>"$0"', bell],
  });
  return { agent: runAgent(['listen', '--config', path]), bell };
}

const alerts = () => webhook.json().filter(({ alarm }) => alarm);
const sourceOf = async (id: string) =>
  (await hub.api('/stations')).items.find((station) => station.id === id).status?.sources?.[0];

it('lists a few sweeps as a test, and wakes the team for a minute of them', async () => {
  const test = await generate('test.wav', '--seconds 1.5 --sweep 500-1500 --sweep-rate 2.3');
  const { path } = await hub.addStation('hangar', 'H');
  await outputOf(runAgent(['listen', '--config', path, '--input', test, '--centre', '121.5M']));
  expect((await hub.api('/incidents')).items).toMatchObject([
    { classification: 'self-test', flags: expect.arrayContaining(['homing-only']) },
  ]);

  const long = await generate('long.cs16', '--seconds 66 --rate 16k --offset 2k --cn0 33');
  const source = { format: 'cs16', rateHz: 16_000, centreHz: 121_500_000 };
  const { agent, bell } = await listenTo('crest', 'C', long, source);
  try {
    await waitFor('the alert', () => alerts().length > 0, 30_000);
    await waitFor('the bell', () => existsSync(bell) && readFileSync(bell, 'utf8'));
    await waitFor('its role', async () => (await sourceOf('crest'))?.role === 'homing');
  } finally {
    await agent.stop();
  }
  expect(alerts()).toMatchObject([{ event: 'opened', classification: 'distress', hexId: '' }]);
  expect(agent.stdout).toMatch(
    /DISTRESS homing signal 121\.5020 MHz for 6\d s 3[23] dB-Hz 3\.00\/s down/,
  );
  const { items } = await hub.api('/incidents');
  expect(items.find(({ classification }) => classification === 'distress').homing).toMatchObject({
    heardBy: [{ letter: 'C' }],
  });
});

it('wakes the team for a relayed beacon in its region, and for no other', async () => {
  const near = encodeFrame({ identity: { serialNumber: 1 }, position });
  const far = encodeFrame({
    identity: { serialNumber: 2 },
    position: { latitude: -20, longitude: 57 },
  });
  const format = { signal: 'iq', encoding: 's16', channels: 2, sampleRateHz: 96_000 } as const;
  const dish = new SimulatedStation({ format, seed: 1544 });
  dish.schedule({ frame: far, startSeconds: 0.3, cn0DbHz: 38, frequencyOffsetHz: -22_000 });
  dish.schedule({ frame: near, startSeconds: 1.3, cn0DbHz: 38, frequencyOffsetHz: -13_000 });
  const file = join(folder, 'dish.cs16');
  writeFileSync(file, dish.read(4));

  const before = alerts().length;
  const source = { format: 'cs16', rateHz: 96_000, centreHz: 1_544_500_000, satellite: 'meteosat' };
  const { agent, bell } = await listenTo('dish', 'D', file, source);
  const distant = async () => (await hub.api('/incidents?flag=distant')).items;
  try {
    await waitFor(
      'both',
      async () => alerts().length > before && (await distant()).length > 0,
      30_000,
    );
    await waitFor('its role', async () => (await sourceOf('dish'))?.role === 'relay');
  } finally {
    await agent.stop();
  }
  expect(alerts().slice(before)).toMatchObject([{ hexId: decodeFrame(near).hexId }]);
  expect(await distant()).toMatchObject([
    { hexId: decodeFrame(far).hexId, heardBy: [{ relayed: true }] },
  ]);
  expect(agent.stdout).toContain('DISTRESS by satellite');
  expect(agent.stdout).not.toContain('MHz ');
  expect(existsSync(bell)).toBe(false);
});
