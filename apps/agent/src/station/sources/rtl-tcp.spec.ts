// An rtl-sdr source with a timing reference runs the real rtl_tcp, here over a stand-in for USB.
import { describeNeeding, USB_NEEDS, UsbDongles, waitFor } from '@veille406/testing';
import { jsonLines, onSite } from '../../testing/site.ts';

const WATCH_HZ = 405_995_000;
const timingReference = { frequencyHz: 98_200_000, position: { latitude: 45.2, longitude: 5.8 } };

describeNeeding(USB_NEEDS, 'with the real rtl_tcp', () => {
  const sources = [{ type: 'rtl-sdr', name: 'd', secondGeneration: false, timingReference }];

  onSite(
    'an rtl-sdr source visits its reference, and frees the dongle if it is killed',
    async (site) => {
      const usb = new UsbDongles(site.path('usb'));
      site.env = usb.env;
      const dongle = usb.plugIn();
      const killed = site.run('listen', { sources });
      await waitFor('samples', () => killed.stderr.includes('d is running'));
      await killed.stop('SIGKILL');

      const agent = site.run('listen', { sources });
      await waitFor('samples', () => agent.stderr.includes('d is running'));
      expect(agent.stderr).not.toContain('failed');
      const { stdout } = await site.run('doctor', { sources }, '--json').ended;
      expect(jsonLines(stdout)).toContainEqual(
        expect.objectContaining({ code: 'reference-not-heard' }),
      );
      const isHome = () => Math.abs(dongle.tuning().centreHz - WATCH_HZ) < 1000;
      await waitFor('its return', isHome);
      expect(dongle.tuning().rateHz).toBe(240_000);
    },
  );

  onSite('a tuner that fails is still told', async (site) => {
    const usb = new UsbDongles(site.path('usb'));
    site.env = usb.env;
    usb.plugIn({ fault: 'tuner-fault' });
    const { stdout } = await site.run('doctor', { sources }, '--json').ended;
    expect(jsonLines(stdout)[0]).toMatchObject({ verdict: 'failed', code: 'dongle-not-tuned' });
  });
});

onSite('says that rtl_tcp is missing', async (site) => {
  site.env = { PATH: site.folder };
  const sources = [{ type: 'rtl-sdr', timingReference }];
  const { stdout } = await site.run('doctor', { sources }, '--json').ended;
  expect(jsonLines(stdout)[0]).toMatchObject({ verdict: 'failed', code: 'rtl-sdr-missing' });
});
