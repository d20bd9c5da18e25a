import { decodeFrame } from '@veille406/beacon';
import { freePort, waitFor, type Running } from '@veille406/testing';
import { AUDIO, DISTRESS, DONGLE, jsonLines, onSite, samples } from '../../testing/site.ts';

async function findingsOf(doctor: Running) {
  const { status, stdout } = await doctor.ended;
  return {
    status,
    ...Object.fromEntries(jsonLines(stdout).map(({ check, ...rest }) => [check, rest])),
  };
}

const failed = (fix: string) => ({ verdict: 'failed', fix: expect.stringContaining(fix) });

describe('doctor', () => {
  onSite('proves a sound station up to the hub, with a burst that cannot alert', async (site) => {
    const hub = await site.hub();
    const command = site.player(samples(DONGLE, 1), 480_000);
    const iq = {
      type: 'command',
      name: 'iq',
      command,
      format: 'cu8',
      rateHz: 240_000,
      secondGeneration: false,
    };
    expect(
      await findingsOf(site.run('doctor', { mqtt: hub.mqtt(), sources: [iq] }, '--json')),
    ).toMatchObject({
      status: 0,
      'level iq': { verdict: 'ok' },
      credentials: { verdict: 'ok' },
      'self-check iq': { verdict: 'ok', found: expect.stringContaining('hub') },
    });
    expect(hub.receptions).toMatchObject([{ selfCheck: true }]);
    const { frame } = hub.receptions[0];
    expect(decodeFrame(frame).classification).toBe('self-test');
    expect(decodeFrame(frame.slice(6)).classification).toBe('exercise');
  });

  onSite(
    'checks a running station, which misses no burst and runs no command for it',
    async (site) => {
      const hub = await site.hub();
      // A real burst in every two seconds, so that every self-check has one beside or under it.
      const command = site.player(samples(AUDIO, 2, {}), 96_000);
      site.program('on-frame', 'echo $VEILLE406_FRAME >>frames');
      const sources = [{ type: 'command', command, format: 's16', rateHz: 48_000 }];
      const config = { mqtt: hub.mqtt(), sources, onFrame: ['on-frame'], onDistress: ['on-frame'] };
      const agent = site.run('listen', config);
      const real = () => hub.receptions.filter(({ selfCheck }) => !selfCheck);
      await waitFor('a first burst', () => real().length > 0);

      expect(await findingsOf(site.run('doctor', config, '--json'))).toMatchObject({
        'self-check command': { verdict: 'ok' },
      });
      const count = real().length;
      await waitFor('one more burst', () => real().length > count);
      await agent.stop();
      const timesMs = real()
        .map(({ time }) => Date.parse(time))
        .sort();
      expect(Math.round((timesMs.at(-1)! - timesMs[0]) / 2000)).toBe(timesMs.length - 1);
      expect(new Set(site.read('frames').trim().split('\n'))).toEqual(new Set([DISTRESS]));
      expect(agent.stderr.match(/connected to/g)).toHaveLength(1);
    },
  );

  onSite('says what to fix', async (site) => {
    const hub = await site.hub();
    site.program('rtl_sdr', 'echo "usb_claim_interface error -6" >&2; exit 1');
    const square = new Uint8Array(
      Int16Array.from({ length: 9600 }, (_, i) => (i % 7 < 3 ? 32767 : -32768)).buffer,
    );
    const loud = {
      type: 'command',
      command: site.player(square, 96_000),
      format: 's16',
      rateHz: 48_000,
      frequencyHz: 434_200_000,
    };
    const config = {
      mqtt: { ...hub.mqtt(), password: 'old' },
      sources: [{ type: 'rtl-sdr' }, loud],
      gps: { type: 'nmea', device: site.path('absent') },
    };
    expect(await findingsOf(site.run('doctor', config, '--json'))).toMatchObject({
      status: 1,
      'radio rtl-sdr': failed('blacklist'),
      'radio command': { verdict: 'warning', code: 'off-band' },
      'level command': { verdict: 'warning', fix: expect.stringContaining('lower') },
      GPS: failed('/dev/serial/by-id'),
      broker: { verdict: 'ok' },
      credentials: failed('new config'),
    });
  });

  onSite('speaks the language of the flag, else of the system', async (site) => {
    site.program('rtl_sdr', 'echo "No supported devices found." >&2; exit 1');
    site.env = { LC_ALL: '', LC_MESSAGES: '', LANG: 'fr_FR.UTF-8' };
    expect((await site.run('doctor', {}).ended).stdout).toMatch(
      /ÉCHEC +radio rtl-sdr +La clé est introuvable.*\n +-> Branchez la clé/,
    );
    expect((await site.run('doctor', {}, '--lang', 'en').ended).stdout).toContain(
      'Plug the dongle in',
    );
  });

  onSite('tells a broker that is away from a refused password', async (site) => {
    site.program('rtl_sdr', 'exit 1');
    const mqtt = { url: `mqtt://127.0.0.1:${await freePort()}` };
    const { stdout } = await site.run('doctor', { mqtt }).ended;
    expect(stdout).toMatch(/FAILED +broker .*ECONNREFUSED.*\n +-> Check the network/);
    expect(stdout).not.toContain('credentials');
  });
});
