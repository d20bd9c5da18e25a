import { decodeFrame, encodeFrame } from '@veille406/beacon';
import type { Enrolment, Incident, Station } from '@veille406/contracts';
import { modulateBurst } from '@veille406/modem';
import {
  describeNeeding,
  freePort,
  HubProcess,
  outputOf,
  Relay,
  runAgent,
  Running,
  scratchFolder,
  TestStation,
  USB_BURST_RATE_HZ,
  USB_NEEDS,
  UsbDongles,
  waitFor,
  type Environment,
} from '@veille406/testing';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

jest.setTimeout(180_000);
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const pathOf = (name: string) => join(folder, `${name}.json`);
const textOf = (name: string) => readFileSync(pathOf(name), 'utf8');
const configOf = (name: string) => JSON.parse(textOf(name)) as Enrolment;
const linkFrom = async (hub: HubProcess, ...words: string[]) =>
  (await outputOf(hub.command('station', ...words))).trim();

/** With no dongle tools, unless `env` brings them. */
function enrol(link: string, name: string, env: Environment = { PATH: '' }, ...flags: string[]) {
  const args = ['enrol', link, '--config', pathOf(name), '--gps', 'none', ...flags];
  return runAgent(args, { LC_ALL: 'C', ...env }).ended;
}

describe('a hub with its own certificate authority', () => {
  const env: Environment = {};
  let hub: HubProcess;
  const newLink = async (id: string) => {
    await hub.api('/stations', { id, letter: 'E' });
    return (await hub.api<{ url: string }>(`/stations/${id}/link`, {})).url;
  };
  const isUsed = async (id: string) =>
    (await hub.api<{ usedAt: string | null }>(`/stations/${id}/link`)).usedAt !== null;

  beforeAll(async () => {
    hub = await HubProcess.prepare({ env });
    env.VEILLE406_PUBLIC_MQTT_URL = `mqtts://127.0.0.1:${hub.mqttPort}`;
    await hub.launch();
  });
  afterAll(() => hub.dispose());

  describeNeeding(USB_NEEDS, 'and the real rtl-sdr tools', () => {
    let usb: UsbDongles;
    const running: Running[] = [];
    beforeEach(() => (usb = new UsbDongles()));
    afterEach(async () => {
      for (const program of running.splice(0).reverse()) await program.stop('SIGKILL');
      usb.dispose();
    });

    async function expectPreAlert(id: string, dongle: ReturnType<UsbDongles['plugIn']>) {
      const agent = runAgent(['listen', '--config', pathOf(id)], usb.env);
      running.push(agent);
      await waitFor('the radio', async () => {
        const { items } = await hub.api<{ items: Station[] }>('/stations');
        const { status } = items.find((station) => station.id === id)!;
        return status?.online && status.sources?.[0].state === 'running';
      });
      const frame = encodeFrame({ identity: { serialNumber: id.length } });
      dongle.transmit(modulateBurst(frame, USB_BURST_RATE_HZ), 406_037_000);
      const incident = await waitFor('the incident', async () => {
        const { items } = await hub.api<{ items: Incident[] }>('/incidents');
        return items.find(({ hexId }) => hexId === decodeFrame(frame).hexId);
      });
      expect(incident.state).toBe('pre-alert');
      await agent.stop();
    }

    test('a link leads to a pre-alert, on the dongle that works', async () => {
      usb.plugIn({ serial: 'broken', fault: 'tuner-fault' });
      const dongle = usb.plugIn({ serial: '00000000' });
      const site = ['--position', '45.1,5.9', '--altitude', '2250 m', '--mast', '6,5'];
      const link = await linkFrom(hub, 'add', 'col', '--letter', 'C', ...site, '--link');
      const { status, stdout } = await enrol(link, 'col', usb.env, '--lang', 'fr');
      expect({ status, stdout }).toEqual({
        status: 0,
        stdout: expect.stringContaining('Clé radio'),
      });
      expect(configOf('col')).toMatchObject({
        language: 'fr',
        position: { altitudeMetres: 2250 },
        sources: [{ type: 'rtl-sdr', device: '00000000', gainDb: expect.any(Number) }],
      });
      expect(statSync(pathOf('col')).mode & 0o077).toBe(0);
      await expectPreAlert('col', dongle);
    });

    test('a burst comes through rtl_tcp', async () => {
      const [dongle, port] = [usb.plugIn(), await freePort()];
      running.push(new Running('rtl_tcp', ['-a', '127.0.0.1', '-p', `${port}`], usb.env));
      const sources = [{ type: 'rtl-tcp', address: `127.0.0.1:${port}` }];
      const enrolment = await hub.api<Enrolment>('/stations', { id: 'remote', letter: 'R' });
      writeFileSync(pathOf('remote'), JSON.stringify({ ...enrolment, sources }));
      await expectPreAlert('remote', dongle);
    });
  });

  test('a lost answer is asked for again, no password crosses, and no other computer gets in', async () => {
    const relay = await Relay.start(hub.port);
    const link = (await newLink('far')).replace(`:${hub.port}`, `:${relay.port}`);
    let seen = '';
    relay.onBytes = (_, bytes) => {
      const isFirstAnswer = !seen.includes('"mqtt"') && String(bytes).includes('"mqtt"');
      seen += String(bytes);
      if (!isFirstAnswer) return;
      relay.cut();
      relay.restore();
    };
    try {
      const { status, stdout } = await enrol(link, 'far');
      expect({ status, stdout }).toEqual({
        status: 1,
        stdout: expect.stringContaining('a check failed'),
      });
      expect(seen.match(/"mqtt"/g)).toHaveLength(2);
      expect(seen).not.toContain(configOf('far').mqtt.password);
      await (await TestStation.connect(configOf('far'))).end();
      expect(await enrol(link, 'other')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('used on another computer'),
      });
      expect(existsSync(pathOf('other'))).toBe(false);
    } finally {
      relay.stop();
    }
  });

  test("enrolling again keeps the owner's settings and comments, and a copy", async () => {
    const enrolment = await hub.api<Enrolment>('/stations', { id: 'old', letter: 'O' });
    const own = '// Réglé sur place\n  "sources": [{ "type": "rtl-sdr", "ppm": 2 }],\n';
    const before = Buffer.from(`\ufeff{\n  ${own}${JSON.stringify(enrolment).slice(1)}`, 'utf16le');
    writeFileSync(pathOf('old'), before);
    await enrol(await linkFrom(hub, 'link', 'old'), 'old');
    expect(textOf('old')).toContain(own);
    expect(readFileSync(`${pathOf('old')}.previous`)).toEqual(before);
    await (await TestStation.connect(JSON.parse(textOf('old').replace(own, '')))).end();
  });

  test('a mistake is named, and does not use the link up', async () => {
    const link = await newLink('careful');
    writeFileSync(join(folder, 'file'), '');
    for (const [attempt, message] of [
      [() => enrol(link.slice(0, -3), 'careful'), 'not a whole enrolment link'],
      [() => enrol(link.slice(0, -33), 'careful'), 'not the one in this link'],
      [() => enrol(link.slice(0, -32) + '0'.repeat(32), 'careful'), 'not the one in this link'],
      [() => enrol(link, 'file/careful'), 'cannot write'],
      [() => enrol(link, 'careful', undefined, '--gps', 'ttyUSB9', '--lang', 'fr'), 'port série'],
      [() => enrol(link.replace(/#.{48}/, `#${'0'.repeat(48)}`), 'careful'), 'has expired'],
    ] as const) {
      expect(await attempt()).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
    expect(await isUsed('careful')).toBe(false);
  });
});

describeNeeding(['openssl'], 'a hub on HTTPS with a private certificate', () => {
  test('is trusted through the pin in its link, and not without', async () => {
    const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=hub -addext subjectAltName=IP:127.0.0.1';
    await outputOf(new Running('openssl', [...request.split(' '), '-keyout', key, '-out', cert]));
    const env: Environment = {
      VEILLE406_TLS_CERT: cert,
      VEILLE406_TLS_KEY: key,
      VEILLE406_MQTT_CA: cert,
    };
    const hub = await HubProcess.prepare({ env });
    env.VEILLE406_PUBLIC_MQTT_URL = `mqtts://127.0.0.1:${hub.mqttPort}`;
    const running = hub.command('start', `--port=${hub.port}`, `--mqtt-port=${hub.mqttPort}`);
    hub.running = running;
    try {
      await waitFor('the hub', () => running.stdout.includes('Dashboard'), 90_000);
      const link = await linkFrom(hub, 'add', 'private', '--letter', 'P', '--link');
      expect((await enrol(link.slice(0, -33), 'private')).stderr).toContain('is not trusted');
      await enrol(link, 'private');
      await (await TestStation.connect(configOf('private'))).end();
    } finally {
      await hub.dispose();
    }
  });
});
