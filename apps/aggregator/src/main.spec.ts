import { encodeFrame } from '@veille406/beacon';
import { HttpRecorder, HubProcess, StationFleet, waitFor } from '@veille406/testing';

const preloading = (script: string) => ({
  NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(script)}`,
});

test('an old Node is refused by name', async () => {
  const env = preloading("Object.defineProperty(process.versions, 'node', { value: '18.19.0' })");
  const hub = await HubProcess.prepare({ env: { ...env, LC_ALL: 'C' } });
  expect(await hub.command('station', 'list').ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Node 20.19 or later is needed, and this is Node 18.19.0'),
  });
  await hub.dispose();
});

test('an alert goes over a slow link to a name that has both kinds of address', async () => {
  const webhook = await HttpRecorder.start();
  const { port } = new URL(webhook.url);
  // IPv4 answers after 600 ms, and nothing listens on IPv6.
  const slowLink = preloading(`
    import dns from 'node:dns';
    const { lookup } = dns;
    const addresses = [{ address: '127.0.0.1', family: 4 }, { address: '::1', family: 6 }];
    dns.lookup = (name, ...rest) =>
      name === 'localhost' ? setImmediate(rest.at(-1), null, addresses) : lookup(name, ...rest);
    const { prototype } = process.binding('tcp_wrap').TCP, { connect } = prototype;
    prototype.connect = function (...args) {
      if (args[2] !== ${port}) return connect.apply(this, args);
      setTimeout(() => connect.apply(this, args), 600);
      return 0;
    };`);
  const hub = await HubProcess.start({
    env: { ...slowLink, VEILLE406_WEBHOOK_URL: `http://localhost:${port}` },
  });
  const fleet = await StationFleet.enrol(hub, 1);
  try {
    fleet.hear(0, encodeFrame({}), Date.now());
    await waitFor('the pre-alert', () => webhook.requests.length);
    expect(webhook.json()[0]).toMatchObject({ event: 'opened' });
  } finally {
    await fleet.stop();
    await hub.dispose();
    await webhook.stop();
  }
}, 120_000);
