import { encodeFrame } from '@veille406/beacon';
import { describeNeeding, freePort, Relay, waitFor } from '@veille406/testing';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { createWebSocketStream, WebSocketServer } from 'ws';
import {
  AUDIO,
  DISTRESS,
  DONGLE,
  jsonLines,
  onSite,
  samples,
  wav,
  type Site,
} from '../../testing/site.ts';

const twoBursts = wav(AUDIO, samples(AUDIO, 12, { startSeconds: 1 }, { startSeconds: 11 }));
const play = (site: Site, config: object, ...args: string[]) =>
  site.run('listen', config, '--input', site.write('bursts.wav', twoBursts), ...args);
const spooled = (site: Site) =>
  readdirSync(join(site.dataFolder, 'spool')).filter((name) => name.endsWith('.json'));

function expectEndingBetween(receptions: { time: string }[], fromMs: number, toMs: number) {
  const [first, second] = receptions.map(({ time }) => Date.parse(time)).sort();
  expect(Math.abs(second - first - 10_000)).toBeLessThan(10);
  // Bit 1 of the last burst is 0.84 s from the end.
  expect(second + 840).toBeGreaterThanOrEqual(fromMs);
  expect(second + 840).toBeLessThanOrEqual(toMs);
}

describe('listen --input', () => {
  onSite('stamps a file as ending now, and exits when all is receipted', async (site) => {
    const hub = await site.hub();
    const startMs = Date.now();
    const { status, stdout } = await play(site, { mqtt: hub.mqtt() }).ended;
    expect(status).toBe(0);
    expect(stdout).toContain('DISTRESS');
    expect(hub.receptions).toMatchObject(
      Array(2).fill({ frame: DISTRESS, letter: 'A', integrity: 'verified' }),
    );
    expectEndingBetween(hub.receptions, startMs, Date.now());
    expect(hub.statuses[0]).toMatchObject({ online: true, clockId: hub.receptions[0].clockId });
    expect(hub.statuses.at(-1)).toEqual({ online: false });
    expect(spooled(site)).toEqual([]);
  });

  onSite('keeps the rhythm of a file that comes through a pipe', async (site) => {
    const startMs = Date.now();
    const agent = site.run('listen', {}, '--input', '-', '--json');
    agent.child.stdin.end(twoBursts);
    const { stdout } = await agent.ended;
    expectEndingBetween(jsonLines(stdout) as never, startMs, Date.now());
    expect(site.read('veille406-data/col/receptions.jsonl')).toBe(stdout);
  });

  onSite('sends a burst from a pipe that stays open', async (site) => {
    const hub = await site.hub();
    const agent = site.run(
      'listen',
      { mqtt: hub.mqtt() },
      '--input',
      '-',
      '--format',
      's16',
      '--rate',
      '48000',
    );
    agent.child.stdin.write(samples(AUDIO, 3, {}));
    await waitFor('the reception', () => hub.receptions.length === 1);
    expect((await agent.stop()).status).toBe(0);
  });

  onSite('hears both generations on one I/Q stream', async (site) => {
    const hub = await site.hub();
    const frame = encodeFrame({ protocol: 'second-generation' });
    const iq = samples(
      DONGLE,
      4,
      { frame, cn0DbHz: 45 },
      { startSeconds: 2.5, frequencyOffsetHz: -13_000 },
    );
    const flags = ['--format', 'cu8', '--rate', '240000', '--centre', '406050000'];
    await site.run('listen', { mqtt: hub.mqtt() }, '--input', site.write('iq', iq), ...flags).ended;
    expect(hub.receptions.sort((a, b) => a.time.localeCompare(b.time))).toMatchObject([
      { frame, kind: 'second-generation' },
      { frame: DISTRESS, frequencyHz: expect.closeTo(406_037_000, -2) },
    ]);
  });

  onSite('publishes the soft bits of faint bursts, within the limit', async (site) => {
    const hub = await site.hub();
    const format = { ...DONGLE, sampleRateHz: 24_000 };
    const bursts = Array.from({ length: 16 }, (_, index) => ({
      startSeconds: 1 + 2 * index,
      cn0DbHz: 27,
    }));
    const path = site.write('iq', samples(format, 34, ...bursts));
    const config = { mqtt: hub.mqtt(), faintPerHour: 3 };
    const { stderr } = await site.run(
      'listen',
      config,
      '--input',
      path,
      '--format',
      'cu8',
      '--rate',
      '24000',
    ).ended;
    const faint = hub.receptions.filter((reception) => reception.faint);
    expect(faint.map(({ softBits }) => Buffer.from(softBits!, 'base64').length)).toEqual([
      144, 144, 144,
    ]);
    expect(stderr).toContain('faintPerHour');
  });

  onSite(
    'ends with 1 when there is no frame, and with 2 and the cause on bad input',
    async (site) => {
      const end = (content: Uint8Array | string) =>
        site.run('listen', {}, '--input', site.write('in.wav', content)).ended;
      expect((await end(wav(AUDIO, samples(AUDIO, 1)))).status).toBe(1);
      expect(await end('')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^veille406: .*in.wav: .*empty.*\n$/),
      });
    },
  );
});

describe('the uplink', () => {
  onSite(
    'gives up a link that has died without a word, well before the keep-alive would',
    async (site) => {
      const hub = await site.hub();
      const link = await Relay.start(hub.port);
      site.atEnd(() => link.stop());
      const agent = site.run('listen', { mqtt: { ...hub.mqtt(), url: link.url } }, '--input', '-');
      agent.child.stdin.write(twoBursts.subarray(0, 50_000));
      await waitFor('a heartbeat', () => hub.statuses.length > 0);
      link.mute();
      agent.child.stdin.end(twoBursts.subarray(50_000));
      await waitFor('the link to be given up', () => agent.stderr.includes('gone silent'));
      link.restore();
      expect((await agent.ended).status).toBe(0);
      expect(hub.receptions).toHaveLength(2);
    },
  );

  onSite(
    'waits for a broker, holds its spool alone, and loses nothing to a kill -9',
    async (site) => {
      const port = await freePort();
      const config = {
        mqtt: { url: `mqtt://127.0.0.1:${port}`, username: 'col', password: 'secret' },
      };
      const first = play(site, config);
      await waitFor('the spool', () => spooled(site).length === 2);
      const ids = spooled(site).map((name) => name.replace('.json', ''));
      expect(await play(site, config).ended).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('already using'),
      });
      await first.stop('SIGKILL');

      const second = site.run(
        'listen',
        config,
        '--input',
        site.write('quiet.wav', wav(AUDIO, samples(AUDIO, 1))),
      );
      await waitFor('a first attempt', () => second.stderr.includes('no link'));
      const hub = await site.hub(undefined, port);
      expect((await second.ended).status).toBe(0);
      expect(hub.receptions.map(({ id }) => id).sort()).toEqual(ids.sort());
      // The hub can correct them by this run's heartbeats.
      expect(hub.receptions[0].clockId).toBe(hub.statuses[0].clockId);
    },
  );

  onSite('logs a refusal, and keeps the reception aside', async (site) => {
    const hub = await site.hub();
    hub.answer = () => ({ status: 'refused', reason: 'wrong letter' });
    expect((await play(site, { mqtt: hub.mqtt() }).ended).stderr).toContain('wrong letter');
    expect(readdirSync(join(site.dataFolder, 'refused'))).toHaveLength(2);
  });

  onSite('gives up an input on a wrong password, and keeps its receptions', async (site) => {
    const hub = await site.hub();
    const { status, stderr } = await play(site, { mqtt: { ...hub.mqtt(), password: 'hunter2' } })
      .ended;
    expect([status, spooled(site).length]).toEqual([2, 2]);
    expect(stderr).toContain('mqtt.password');
    expect(stderr).not.toContain('hunter2');
  });

  onSite('runs over a WebSocket', async (site) => {
    const hub = await site.hub((handle) => {
      const server = createHttpServer();
      new WebSocketServer({ server }).on('connection', (socket) =>
        handle(createWebSocketStream(socket)),
      );
      return server;
    });
    expect((await play(site, { mqtt: hub.mqtt('ws') }).ended).status).toBe(0);
    expect(hub.receptions).toHaveLength(2);
  });
});

describeNeeding(['openssl'], 'the uplink over TLS', () => {
  onSite('trusts the authority of its config, and no other', async (site) => {
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=hub';
    const outputs = '-addext subjectAltName=IP:127.0.0.1 -keyout key -out cert';
    execFileSync('openssl', `${request} ${outputs}`.split(' '), {
      cwd: site.folder,
      stdio: 'ignore',
    });
    const [key, cert] = [site.read('key'), site.read('cert')];
    const hub = await site.hub((handle) => createTlsServer({ key, cert }, handle));

    const wary = play(site, { mqtt: hub.mqtt('mqtts') });
    await waitFor(
      'the warning',
      () => wary.stderr.includes('certificate is not trusted') && spooled(site).length === 2,
    );
    await wary.stop();
    expect(hub.statuses).toEqual([]);
    expect((await play(site, { mqtt: { ...hub.mqtt('mqtts'), ca: cert } }).ended).status).toBe(0);
    expect(hub.receptions).toHaveLength(4);
  });
});
