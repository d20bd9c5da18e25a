import { decodeFrame, encodeFrame } from '@veille406/beacon';
import {
  describeNeeding,
  HttpRecorder,
  HubProcess,
  StationFleet,
  waitFor,
} from '@veille406/testing';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

jest.setTimeout(240_000);

describeNeeding(['tmpfs'], 'a hub whose disk fills up', () => {
  let hub: HubProcess, webhook: HttpRecorder, fleet: StationFleet;
  let serialNumber = 0;
  const health = async () => {
    const response = await fetch(`${hub.url}/healthz`);
    return { status: response.status, ...(await response.json()) };
  };
  const reserveParts = () =>
    readdirSync(hub.dataFolder).filter((name) => /^room-.*\d$/.test(name)).length;
  const isTold = (pattern: RegExp) =>
    waitFor(`${pattern}`, () => webhook.requests.some(({ body }) => pattern.test(body)), 90_000);

  /** To the last byte, as a runaway log would. */
  function fillDisk() {
    const chunk = Buffer.alloc(8_000_000);
    expect(() => {
      for (;;) appendFileSync(join(hub.dataFolder, 'runaway.log'), chunk);
    }).toThrow('ENOSPC');
  }

  function hearDistress(): RegExp {
    const frame = encodeFrame({ identity: { serialNumber: ++serialNumber } });
    fleet.hear(0, frame, Date.now(), { integrity: 'verified' });
    return new RegExp(`"opened".*${decodeFrame(frame).hexId}`);
  }

  beforeAll(async () => {
    webhook = await HttpRecorder.start();
    hub = await HubProcess.prepare({ env: { VEILLE406_WEBHOOK_URL: webhook.url } });
    mkdirSync(hub.dataFolder);
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=380m,mode=711', 'tmpfs', hub.dataFolder]);
    await hub.launch();
    fleet = await StationFleet.enrol(hub, 1, { resendAfterMs: 1000 });
    await waitFor('the reserve', () => reserveParts() === 3);
  });
  afterAll(async () => {
    await fleet?.stop();
    await hub.running?.stop();
    execFileSync('umount', ['--lazy', hub.dataFolder]);
    await hub.dispose();
    await webhook.stop();
  });

  test('warns, and still sends a distress from the room that it kept', async () => {
    expect((await health()).chain.diskLow).toBe(false);
    fillDisk();
    await isTold(hearDistress());
    await isTold(/disk-low/);
    expect((await health()).chain.diskLow).toBe(true);
    expect(hub.running!.stderr).toContain('using the room kept for alerts');
  });

  test('starts again on the full disk', async () => {
    await hub.running!.stop();
    fillDisk();
    await hub.launch();
    await isTold(hearDistress());
  });

  test('with no room at all, says so everywhere, and loses nothing', async () => {
    await waitFor('the reserve to go', () => (fillDisk(), reserveParts() === 0), 60_000);
    await waitFor('503', async () => (fillDisk(), (await health()).status === 503), 60_000);
    const alerts = Array.from({ length: 40 }, hearDistress);
    await isTold(/cannot-store/);
    expect(await health()).toMatchObject({ status: 503, chain: { whole: false, storing: false } });
    expect(hub.running!.stderr).toMatch(/The chain is broken.*cannot receive or store/);

    rmSync(join(hub.dataFolder, 'runaway.log'));
    for (const alert of alerts) await isTold(alert);
    await waitFor('200', async () => (await health()).status === 200, 60_000);
    await waitFor('the reserve to be back', () => reserveParts() === 3);
  });
});
