import { encodeFrame } from '@veille406/beacon';
import {
  describeNeeding,
  findProgram,
  freePort,
  outputOf,
  runAgent,
  Running,
  waitFor,
} from '@veille406/testing';
import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { appendFileSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { rmcAt } from '../../testing/fakes.ts';
import {
  AUDIO,
  DISTRESS,
  DONGLE,
  jsonLines,
  onSite,
  samples,
  type Site,
} from '../../testing/site.ts';
import type { StandInHub } from '../../testing/stand-in-hub.ts';

/** On 406.028 MHz, for a dongle tuned to 405.995 MHz. */
const iqBurst = samples(DONGLE, 2, { frequencyOffsetHz: 33_000 });
const audioBurst = samples(AUDIO, 2, {});
const ON_CHANNEL = { frame: DISTRESS, frequencyHz: expect.closeTo(406_028_000, -2) };

async function listen(site: Site, config: object) {
  const hub = await site.hub();
  return { hub, agent: site.run('listen', { mqtt: hub.mqtt(), heartbeatSeconds: 1, ...config }) };
}

const firstReception = (hub: StandInHub) => waitFor('a reception', () => hub.receptions[0]);
const sourceIn = (hub: StandInHub, state: string, index = 0) =>
  waitFor(`a ${state} source`, () =>
    hub.statuses
      .map(({ sources }) => sources?.[index])
      .findLast((source) => source?.state === state),
  );

async function tcpServer(site: Site, onConnection: (socket: Socket) => void): Promise<string> {
  const server = createServer((socket) => onConnection(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.atEnd(() => server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe('an RTL-SDR', () => {
  onSite(
    'is the default source, is tuned off the band, and leaves a capture that decodes',
    async (site) => {
      site.write('iq', iqBurst);
      site.program('rtl_sdr', 'cat iq; exec sleep 60');
      const { hub, agent } = await listen(site, {});
      expect(await firstReception(hub)).toMatchObject({ ...ON_CHANNEL, source: 'rtl-sdr' });
      await agent.stop();
      expect(site.read('rtl_sdr.calls')).toMatch(
        /^-d 0 -f 405995000 -s 240000 -g 40 -p 0 -b 65536 -\n/,
      );

      const folder = join(site.dataFolder, 'captures');
      const decoded = await outputOf(
        runAgent(['decode', '--json', join(folder, readdirSync(folder)[0])]),
      );
      expect(jsonLines(decoded)).toMatchObject([{ frame: DISTRESS }]);
    },
  );

  onSite('is reported and restarted when it dies, with its bias tee', async (site) => {
    site.write('iq', iqBurst);
    site.program('rtl_biast', '');
    site.program(
      'rtl_sdr',
      '[ -e plugged ] && exec cat iq; echo "No supported devices found." >&2; exit 1',
    );
    const { hub } = await listen(site, {
      sources: [{ type: 'rtl-sdr', device: '0042', biasTee: true, ppm: -7 }],
    });
    expect((await sourceIn(hub, 'failed')).detail).toContain('No supported devices');
    site.write('plugged', '');
    expect(await firstReception(hub)).toMatchObject(ON_CHANNEL);
    expect(site.read('rtl_biast.calls')).toMatch(/^(-d 0042 -b 1\n){2,}$/);
  });

  onSite(
    'is heard after "PLL not locked", and beside a Blog V4 that it does not use',
    async (site) => {
      site.write('iq', iqBurst);
      site.write(
        'said',
        [
          '  0:  Realtek, RTL2838UHIDIR, SN: 7',
          '  1:  RTLSDRBlog, Blog V4, SN: 8',
          'Using device 0: Generic',
          '[R82XX] PLL not locked!',
          'Tuned to 405995000 Hz.',
          '',
        ].join('\n'),
      );
      site.program('rtl_sdr', 'cat said >&2; sleep 0.2; cat iq; exec sleep 60');
      const { hub } = await listen(site, {});
      expect(await firstReception(hub)).toMatchObject(ON_CHANNEL);
    },
  );

  onSite('tells the hub alone of bursts with no bits, within their allowance', async (site) => {
    const bare = { frequencyOffsetHz: 33_000, cn0DbHz: 50, transmitter: { deviationRadians: 0 } };
    const bursts = [2, 4, 6].map((startSeconds) => ({ ...bare, startSeconds }));
    site.write(
      'iq',
      samples(DONGLE, 10, ...bursts, { frequencyOffsetHz: 33_000, startSeconds: 8 }),
    );
    site.program('rtl_sdr', '[ -e played ] || cat iq; touch played; exec sleep 60');
    const { hub, agent } = await listen(site, {
      faintPerHour: 2,
      sources: [{ type: 'rtl-sdr', secondGeneration: false }],
    });
    await waitFor('the readable burst', () => hub.receptions.some(({ faint }) => !faint));
    await agent.stop();
    const unreadable = {
      frame: '0'.repeat(30),
      unreadable: true,
      faint: true,
      frequencyHz: expect.closeTo(406_028_000, -3),
    };
    expect(hub.receptions.filter(({ faint }) => faint)).toMatchObject([unreadable, unreadable]);
    expect(jsonLines(site.read('veille406-data/col/receptions.jsonl'))).toMatchObject([
      { frame: DISTRESS },
    ]);
  });

  onSite('is killed when it hangs and ignores SIGTERM', async (site) => {
    site.program('rtl_sdr', 'echo $$ >>pids; trap "" TERM; exec sleep 60');
    const { hub } = await listen(site, {});
    await sourceIn(hub, 'stalled');
    const [pid] = await waitFor('a restart', () => /^\d+(?=\n\d)/.exec(site.read('pids')));
    expect(() => process.kill(+pid, 0)).toThrow('ESRCH');
  });

  onSite('is set up and heard through rtl_tcp', async (site) => {
    let commands = '';
    const address = await tcpServer(site, (socket) => {
      socket.on('data', (bytes) => (commands += bytes.toString('hex')));
      socket.write('RTL0\0\0');
      setTimeout(
        () => socket.write(Buffer.concat([Buffer.from('00050000001d', 'hex'), iqBurst])),
        50,
      );
    });
    const { hub } = await listen(site, {
      sources: [{ type: 'rtl-tcp', address, gainDb: 29.7, ppm: -2, biasTee: true }],
    });
    expect(await firstReception(hub)).toMatchObject(ON_CHANNEL);
    expect(commands.match(/.{10}/g)!.slice(0, 6)).toEqual([
      '020003a980',
      '05fffffffe',
      '011832fdf8',
      '0300000001',
      '0400000129',
      '0e00000001',
    ]);
  });
});

describe('audio', () => {
  onSite('is heard from a card that runs at another rate, which is reported', async (site) => {
    site.write('audio', samples({ ...AUDIO, sampleRateHz: 32_000 }, 2, {}));
    const warning = 'Warning: rate is not accurate (requested = 48000Hz, got = 32000Hz)';
    site.program('arecord', `echo "${warning}" >&2; sleep 0.5; cat audio; exec sleep 60`);
    const { hub } = await listen(site, { sources: [{ type: 'sound-card' }] });
    expect(await firstReception(hub)).toMatchObject({ frame: DISTRESS });
    await waitFor('the fault', () =>
      hub.statuses.some(({ faults }) => faults?.[0].code === 'sound-card-wrong-rate'),
    );
  });

  onSite('is heard over UDP on ::1, where this machine has it', async (site) => {
    const port = await freePort();
    const { hub } = await listen(site, { sources: [{ type: 'udp', port, squelch: true }] });
    await sourceIn(hub, 'running');
    const hasIpv6 = Object.values(networkInterfaces())
      .flat()
      .some((each) => each?.address === '::1');
    const gqrx = createSocket(hasIpv6 ? 'udp6' : 'udp4');
    site.atEnd(() => gqrx.close());
    for (let at = 0; at < 1.05 * 96_000; at += 2400)
      gqrx.send(audioBurst.subarray(at, at + 2400), port, hasIpv6 ? '::1' : '127.0.0.1');
    expect(await firstReception(hub)).toMatchObject({ frame: DISTRESS });
  });

  onSite(
    'comes from a sound card and from UDP at once, while a dead input shows as flat',
    async (site) => {
      site.write('audio', audioBurst);
      site.program('arecord', 'cat audio; exec sleep 60');
      const port = await freePort();
      const muted = {
        type: 'command',
        command: site.player(new Uint8Array(9600), 96_000),
        format: 's16',
        rateHz: 48_000,
      };
      const sources = [
        { type: 'sound-card', device: 'plughw:1,0' },
        { type: 'udp', port, squelch: true },
        muted,
      ];
      const { hub } = await listen(site, { sources });

      await sourceIn(hub, 'running', 1);
      const gqrx = createSocket('udp4');
      site.atEnd(() => gqrx.close());
      // A squelch closes right after the burst.
      for (let at = 0; at < 1.05 * 96_000; at += 2400)
        gqrx.send(audioBurst.subarray(at, at + 2400), port, '127.0.0.1');

      const heardBy = () => new Set(hub.receptions.map(({ source }) => source));
      await waitFor('both receptions', () => heardBy().size === 2);
      expect(heardBy()).toEqual(new Set(['sound-card', 'udp']));
      await sourceIn(hub, 'flat', 2);
      expect(site.read('arecord.calls')).toMatch(
        /^--device=plughw:1,0 --file-type=raw --format=S16_LE --channels=1 --rate=48000\n/,
      );
    },
  );

  onSite(
    "gives a bearing when a direction finder's lines coincide with the burst",
    async (site) => {
      const address = await tcpServer(site, (socket) =>
        site.every(100, () => socket.write(`%100/7\r${rmcAt(Date.now(), 30, 300)}\r\n`)),
      );
      const command = site.player(samples(AUDIO, 4, { startSeconds: 2 }), 96_000);
      const { hub } = await listen(site, {
        sources: [{ type: 'command', command, format: 's16', rateHz: 48_000 }],
        directionFinder: { address, heading: 'vehicle', offsetDegrees: 2 },
      });
      const bearing = await waitFor('a bearing', () => hub.bearings[0]);
      expect(bearing).toMatchObject({
        bearingDegrees: 42,
        quality: 7,
        position: { latitude: 45.25 },
      });
      expect(hub.receptions.map(({ id }) => id)).toContain(bearing.receptionId);
    },
  );
});

describeNeeding(['socat'], 'serial lines', () => {
  const f6hcc = (frame: string) =>
    `Trame: ${frame.replace(/../g, '$& ')}\r\n\r\n>${frame.slice(6)}<\r\n\r\nMode: TEST\r\n`;

  onSite(
    'bring each F6HCC frame once and uncorrected, after the cable is replugged too',
    async (site) => {
      const cable = await site.serialCable('decoder');
      const { hub, agent } = await listen(site, {
        sources: [{ type: 'f6hcc', device: cable.device }],
      });
      const selfTest = encodeFrame({ selfTest: true });
      const oneBitWrong = (BigInt(`0x${DISTRESS}`) ^ (1n << 90n)).toString(16).toUpperCase();
      await sourceIn(hub, 'running');
      appendFileSync(cable.far, f6hcc(selfTest));
      await firstReception(hub);

      await cable.unplug();
      const { far } = await site.serialCable('decoder');
      await waitFor('the port to reopen', () => /failed[^]*is running/.test(agent.stderr));
      appendFileSync(far, f6hcc(oneBitWrong));
      await waitFor('the second frame', () => hub.receptions.length > 1);
      await agent.stop();
      expect(hub.receptions).toMatchObject([
        { frame: selfTest, integrity: 'verified' },
        { frame: oneBitWrong, integrity: 'unverified' },
      ]);
    },
  );

  onSite(
    'bring a late GPS fix, at a speed found by trying, which corrects what is still spooled',
    async (site) => {
      const YEAR_MS = 365 * 86_400_000;
      const [{ device, far }, port] = [await site.serialCable('gps'), await freePort()];
      site.write('audio', audioBurst);
      site.program('arecord', '[ -e played ] || cat audio; touch played; exec sleep 60');
      const mqtt = { url: `mqtt://127.0.0.1:${port}`, username: 'col', password: 'secret' };
      const config = {
        mqtt,
        sources: [{ type: 'sound-card' }],
        gps: { type: 'nmea', device },
      };
      const agent = site.run('listen', config, '--json');
      const heard = await waitFor('the frame', () => jsonLines(agent.stdout)[0]);
      expect(heard.timeSource).toBe('none');

      // At any speed but its own, a GPS gives garbage.
      const isAt4800 = () =>
        execFileSync('stty', ['speed', '-F', device], { encoding: 'utf8' }).trim() === '4800';
      site.every(250, () =>
        appendFileSync(far, isAt4800() ? `${rmcAt(Date.now() + YEAR_MS)}\r\n` : 'x\x80\xfe'),
      );
      await waitFor('GPS time', () => agent.stderr.includes('time source: gps'));
      const hub = await site.hub(undefined, port);
      const { time, timeSource } = await firstReception(hub);
      expect(timeSource).toBe('gps');
      expect(Math.abs(Date.parse(time) - Date.parse(heard.time as string) - YEAR_MS)).toBeLessThan(
        1000,
      );
      expect(hub.statuses[0]).toMatchObject({
        gps: { state: 'fix' },
        position: { latitude: 45.25 },
      });
    },
  );
});

describeNeeding(['socat', 'gpsd'], 'gpsd', () => {
  onSite('gives the station its time and place', async (site) => {
    const [{ device, far }, port] = [await site.serialCable('gps'), await freePort()];
    const gpsd = new Running(findProgram('gpsd')!, ['-N', '-n', '-b', '-S', `${port}`, device]);
    site.atEnd(() => gpsd.stop());
    site.every(250, () => appendFileSync(far, `${rmcAt(Date.now())}\r\n`));
    site.program('rtl_sdr', 'exec sleep 60');
    const { hub } = await listen(site, { gps: { type: 'gpsd', address: `127.0.0.1:${port}` } });
    const status = await waitFor('GPS time', () =>
      hub.statuses.find(({ timeSource }) => timeSource === 'gps'),
    );
    expect(status.position).toEqual({ latitude: 45.25, longitude: 5.75 });
    expect(Math.abs(status.clockOffsetMs!)).toBeLessThan(3000);
  });
});
