// `npm run check:debian [-- BASE]`: the life of a station on a clean Debian 13.
// It needs root, and changes nothing outside a temporary folder. See docs/development.md.
import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { API_ROOT, enrolCommand, routes, type Incident, type Station } from '@veille406/contracts';
import { modulateBurst } from '@veille406/modem';
import {
  findProgram,
  projectRoot,
  USB_BURST_RATE_HZ,
  UsbDongles,
  waitFor,
  type UsbDongle,
} from '@veille406/testing';
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DebianSystem } from './debian-system.ts';
import { DEB, folder, pack, run, runChecks } from './installing.ts';

const NEEDS = ['debootstrap', 'systemd-nspawn', 'cc'];
const HUB_URL = 'http://127.0.0.1:8406';
const HUB = 'veille406-hub --data /var/lib/veille406-hub';
const CONFIG = '/etc/veille406/station.json';
const PATIENCE_MS = 180_000;

let system: DebianSystem;
let dongle: UsbDongle;
let token: string;

const sh = (script: string): Promise<string> => system.sh(script);
const service = (property: string): Promise<string> =>
  sh(`systemctl show --value --property ${property} veille406-station`);
const spoolOf = (id: string): string[] =>
  readdirSync(system.path(`/var/lib/veille406-station/${id}/spool`)).filter((name) =>
    name.endsWith('.json'),
  );

async function list<T>(path: string): Promise<T[]> {
  const answer = await sh(
    `curl -sf -H 'Authorization: Bearer ${token}' ${HUB_URL}${API_ROOT}${path}`,
  );
  return (JSON.parse(answer) as { items: T[] }).items;
}

async function startHub(): Promise<void> {
  await sh('systemctl enable --now veille406-hub');
  await waitFor('the hub', () => sh(`curl -sf ${HUB_URL}/healthz`), PATIENCE_MS);
}

async function radioIs(id: string, state: string): Promise<void> {
  const isSo = ({ id: its, status }: Station): boolean =>
    its === id && status?.online === true && status.sources?.[0].state === state;
  await waitFor(
    `a radio that is ${state}`,
    async () => (await list<Station>('/stations')).some(isSo),
    PATIENCE_MS,
  );
}

/** Sends one distress burst, and gives its beacon's identity. */
function transmit(serialNumber: number): string {
  const frame = encodeFrame({
    identity: { serialNumber },
    position: { latitude: 45.5, longitude: 6.5 },
  });
  dongle.transmit(modulateBurst(frame, USB_BURST_RATE_HZ), 406_037_000);
  return decodeFrame(frame).hexId;
}

async function preAlertFor(hexId: string): Promise<void> {
  const find = async (): Promise<Incident | undefined> =>
    (await list<Incident>('/incidents')).find((incident) => incident.hexId === hexId);
  assert.equal((await waitFor('the incident', find, PATIENCE_MS)).state, 'pre-alert');
}

const installWithNpm = (packed: string): Promise<string> =>
  run(
    folder,
    'npm',
    'install',
    '--global',
    '--no-audit',
    `--prefix=${system.path('/usr/local')}`,
    packed,
  );

async function install(): Promise<string> {
  system = await DebianSystem.create(process.argv[2]);
  system.copy(DEB, '/srv/station.deb');
  await sh(
    'apt-get update && apt-get install --yes --download-only --no-install-recommends /srv/station.deb',
  );
  await system.boot();
  await sh(
    'apt-get install --yes --no-install-recommends /srv/station.deb && dpkg --verify veille406-station',
  );
  await sh('udevadm verify /usr/lib/udev/rules.d/60-veille406.rules');
  assert.match(await sh('modprobe --showconfig || true'), /^blacklist dvb_usb_rtl28xxu$/m);
  assert.equal(await service('ActiveState'), 'inactive');

  const usb = new UsbDongles(system.path('/srv/usb-stand-in'));
  dongle = usb.plugIn({ model: 'blog-v4' });
  system.copy(usb.library, '/usr/local/lib/libusb-1.0.so.0');
  await sh('ldconfig');
  const versions = await sh("dpkg-query -Wf '${Package} ${Version}\\n' nodejs rtl-sdr systemd");
  return `installed on Debian 13, with ${versions.split('\n').join(', ')}`;
}

/** As docs/hub.md says, with the hub's own certificate authority. */
async function installHub(): Promise<string> {
  await installWithNpm(await pack('.', '--ignore-scripts'));
  system.write(
    '/etc/veille406/hub.env',
    `VEILLE406_HOST=0.0.0.0\nVEILLE406_PUBLIC_URL=${HUB_URL}\n`,
  );
  await sh(`rm /usr/local/bin/veille406
    useradd --system --home-dir /var/lib/veille406-hub veille406-hub
    cp /usr/local/lib/node_modules/veille406/infra/systemd/veille406-hub.service /etc/systemd/system/`);
  await startHub();
  token = await sh(`${HUB} token add check`);
  await sh(
    `wget -qO- ${HUB_URL}${API_ROOT}${routes.downloadStationPackage.path} | cmp - /srv/station.deb`,
  );
  return "the hub runs under its unit, and serves the station's package";
}

async function enrol(): Promise<string> {
  const link = await sh(`${HUB} station add col --letter A --link`);
  console.log(await sh(enrolCommand(link, 'fr')));
  assert.equal(await sh(`stat --format '%U %G %a' ${CONFIG}`), 'root veille406 640');
  await radioIs('col', 'running');
  await preAlertFor(transmit(1));
  return 'from the link to a pre-alert, through rtl_sdr and a Blog V4';
}

async function disturb(): Promise<string> {
  dongle.unplug();
  await radioIs('col', 'failed');
  dongle.plugIn();
  await radioIs('col', 'running');
  await system.shutDown();
  await system.boot();
  await startHub();
  await radioIs('col', 'running');
  await preAlertFor(transmit(2));
  return 'it hears again after a replugged dongle and a reboot';
}

async function upgrade(): Promise<string> {
  await sh('systemctl stop veille406-hub');
  const before = spoolOf('col').length;
  const hexId = transmit(3);
  await waitFor('the spool', () => spoolOf('col').length > before, PATIENCE_MS);
  const [config, pid] = [await sh(`cat ${CONFIG}`), await service('MainPID')];
  await sh(`dpkg-deb --raw-extract /srv/station.deb /tmp/next
    sed -i 's/^Version: .*/&+next/' /tmp/next/DEBIAN/control
    dpkg-deb --build /tmp/next /tmp/next.deb
    apt-get install --yes /tmp/next.deb`);
  assert.equal(await sh(`cat ${CONFIG}`), config);
  assert.notEqual(await service('MainPID'), pid);
  await startHub();
  await preAlertFor(hexId);
  return 'an upgrade restarts it, and keeps its config and a burst that was not sent';
}

async function remove(): Promise<string> {
  await sh('apt-get remove --yes veille406-station');
  assert.equal(await service('ActiveState'), 'inactive');
  await sh('apt-get install --yes /srv/station.deb');
  await radioIs('col', 'running');
  await waitFor('an empty spool', () => spoolOf('col').length === 0, PATIENCE_MS);
  await sh('apt-get purge --yes veille406-station');
  assert.deepEqual(readdirSync(system.path('/etc/veille406')), ['hub.env']);
  for (const path of ['/usr/lib/veille406-station', '/var/lib/veille406-station'])
    assert.ok(!existsSync(system.path(path)), `${path} is left`);
  return 'removing keeps the config, and purging leaves only the hub';
}

/** By release 0.1.0's manual, with its unit, its rule and its spool. */
async function takeOver(): Promise<string> {
  await installWithNpm(await pack('apps/agent', '--ignore-scripts'));
  const released = join(import.meta.dirname, 'fixtures/0.1.0');
  system.copy(
    join(released, 'veille406-station.service'),
    '/etc/systemd/system/veille406-station.service',
  );
  system.copy(join(released, '60-veille406.rules'), '/etc/udev/rules.d/60-veille406.rules');
  system.copy(
    join(projectRoot, 'apps/e2e/src/releases/fixtures/0.1.0/station/veille406-data'),
    '/var/lib/veille406-station',
  );
  await sh(`${HUB} station add summit --letter S | install -m 640 -g veille406 /dev/stdin ${CONFIG}
    chown -R veille406: /var/lib/veille406-station
    systemctl stop veille406-hub
    systemctl daemon-reload
    systemctl enable --now veille406-station`);
  const spooled = spoolOf('summit');

  await sh('apt-get install --yes /srv/station.deb');
  assert.equal(await sh('command -v veille406'), '/usr/bin/veille406');
  assert.equal(await service('FragmentPath'), '/usr/lib/systemd/system/veille406-station.service');
  assert.equal(await service('UnitFileState'), 'enabled');
  assert.ok(!existsSync(system.path('/etc/udev/rules.d/60-veille406.rules')));
  await startHub();
  await radioIs('summit', 'running');
  const isStored = async (): Promise<boolean> => {
    const stored = await list<{ id: string }>('/receptions?stationId=summit');
    return spooled.every((name) => stored.some(({ id }) => name === `${id}.json`));
  };
  await waitFor("the old spool's receptions", isStored, PATIENCE_MS);
  return 'the package takes over from a station installed by hand, with its config and spool';
}

async function checkLife(): Promise<string> {
  try {
    for (const step of [install, installHub, enrol, disturb, upgrade, remove, takeOver])
      console.log(`ok: ${await step()}`);
    return 'the life of a station under systemd';
  } catch (error) {
    console.error(await system?.sh("journalctl --lines 60 --unit 'veille406-*'").catch(String));
    throw error;
  } finally {
    await system?.shutDown();
  }
}

await runChecks([
  async () => {
    const missing = NEEDS.filter((name) => !findProgram(name));
    assert.equal(process.getuid?.(), 0, 'This check needs root.');
    assert.ok(
      missing.length === 0,
      `This check needs ${missing.join(', ')}: see docs/development.md.`,
    );
    return 'this machine has the tools';
  },
  checkLife,
]);
