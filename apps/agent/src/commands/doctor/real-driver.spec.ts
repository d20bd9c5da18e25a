// The real rtl_sdr, over a stand-in for the USB library.
import { describeNeeding, USB_NEEDS, UsbDongles, waitFor } from '@veille406/testing';
import { jsonLines, onSite, type Site } from '../../testing/site.ts';

function busOn(site: Site): UsbDongles {
  const usb = new UsbDongles(site.path('usb'));
  site.env = usb.env;
  return usb;
}

const dongle = (keys: object = {}) => ({
  type: 'rtl-sdr',
  name: 'd',
  secondGeneration: false,
  ...keys,
});

async function examine(site: Site, source: object, ...flags: string[]) {
  const { status, stdout } = await site.run('doctor', { sources: [source] }, '--json', ...flags)
    .ended;
  return { status, ...Object.fromEntries(jsonLines(stdout).map((each) => [each.check, each])) };
}

describeNeeding(USB_NEEDS, 'the real driver', () => {
  onSite(
    'carries on after it failed to tune, which neither doctor nor hub takes for listening',
    async (site) => {
      busOn(site).plugIn({ fault: 'tuner-fault' });
      expect(await examine(site, dongle())).toMatchObject({
        status: 1,
        'radio d': { verdict: 'failed', code: 'dongle-not-tuned' },
      });
      const hub = await site.hub();
      site.run('listen', { mqtt: hub.mqtt(), sources: [dongle()], heartbeatSeconds: 1 });
      const { faults } = await waitFor('the failure', () =>
        hub.statuses.find(({ sources }) => sources?.[0].state === 'failed'),
      );
      expect(faults![0]).toMatchObject({ code: 'dongle-not-tuned', source: 'd' });
    },
  );

  onSite('passes with a Blog V4 only if it really tunes it', async (site) => {
    const v4 = busOn(site).plugIn({ model: 'blog-v4' });
    const radio = (await examine(site, dongle(), '--keep-gain'))['radio d'];
    const isTuned = () => Math.abs(v4.tuning().centreHz - 405_995_000) < 1000;
    if (radio.verdict === 'failed') expect(radio.code).toBe('dongle-driver-too-old');
    else expect(isTuned()).toBe(true);
  });

  onSite('is given the dongle whose serial is 00000001, not the one at index 1', async (site) => {
    const usb = busOn(site);
    const dongles = ['00000001', '00000000'].map((serial) => usb.plugIn({ serial }));
    const sources = [dongle({ device: '00000001', gainDb: 49.6 })];
    const agent = site.run('listen', { sources });
    await waitFor('samples', () => agent.stderr.includes('d is running'));
    expect(dongles[0].tuning().centreHz).toBeCloseTo(405_995_000, -3);
    expect(() => dongles[1].tuning()).toThrow('ENOENT');
    await agent.stop();
    expect(await examine(site, dongle({ device: '00000002' }))).toMatchObject({
      'radio d': { code: 'dongle-not-found', found: expect.stringContaining('00000001, 00000000') },
    });
  });

  onSite('lets the doctor find a gain, which it then approves', async (site) => {
    busOn(site).plugIn();
    const { verdict, fix } = (await examine(site, dongle({ gainDb: 5 })))['gain d'];
    expect(verdict).toBe('warning');
    const gainDb = Number(/"gainDb": ([\d.]+)/.exec(fix)![1]);
    expect(await examine(site, dongle({ gainDb }))).toMatchObject({
      status: 0,
      'level d': { verdict: 'ok' },
      'gain d': { verdict: 'ok' },
    });
  });

  onSite(
    'shows an antenna that came off while the station was stopped, in French',
    async (site) => {
      const stick = busOn(site).plugIn();
      await examine(site, dongle(), '--learn-noise', '--keep-gain');
      stick.setAntennaNoise(-100);
      const hub = await site.hub();
      const config = { mqtt: hub.mqtt(), sources: [dongle()], language: 'fr' };
      const agent = site.run('listen', config);
      const hasFallen = () =>
        hub.statuses.at(-1)?.faults?.some(({ code }) => code === 'noise-fell');
      await waitFor('the heartbeat', hasFallen);
      await waitFor('the log', () => agent.stderr.includes('l’antenne est peut-être débranchée'));
      expect((await site.run('doctor', config).ended).stdout).toMatch(
        /À VOIR +bruit d .*\(-\d+ dB\)/,
      );
      await site.run('doctor', config, '--learn-noise').ended;
      await waitFor('the new floor', () => !hasFallen());
    },
  );
});
