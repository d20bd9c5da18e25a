import { AGENT_PROGRAM, outputOf, runAgent, Running, waitFor } from '@veille406/testing';
import { readFileSync } from 'node:fs';
import {
  AUDIO,
  DISTRESS,
  DONGLE,
  jsonLines,
  onSite,
  samples,
  wav,
  type Site,
} from './testing/site.ts';

const preloading = (site: Site, script: string) => ({
  NODE_OPTIONS: `--require ${site.write('preload.cjs', script)}`,
});

function underLimit(site: Site, ...args: string[]): Running {
  const agent = new Running('sh', [
    '-c',
    'ulimit -v 4000000; exec "$@"',
    'sh',
    process.execPath,
    AGENT_PROGRAM,
    ...args,
  ]);
  site.atEnd(() => agent.stop());
  return agent;
}

function dongleConfig(site: Site): string {
  const command = site.player(samples(DONGLE, 2, { frequencyOffsetHz: 33_000 }), 480_000);
  const sources = [{ type: 'command', command, format: 'cu8', rateHz: 240_000 }];
  return site.write('station.json', JSON.stringify({ id: 'col', letter: 'A', sources }));
}

describe('an old Node', () => {
  for (const [version, LC_ALL, words] of [
    ['18.19.0', 'C', 'Node 20.19 or later is needed, and this is Node 18.19.0'],
    ['20.9.0', 'fr_FR.UTF-8', 'il faut Node 20.19'],
  ]) {
    onSite(`is refused by name at ${version}`, async (site) => {
      const script = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
      const ended = await runAgent(['doctor'], { ...preloading(site, script), LC_ALL }).ended;
      expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
    });
  }
});

onSite('connects over a slow link to a name that has both kinds of address', async (site) => {
  const hub = await site.hub();
  // IPv4 answers after 600 ms, and nothing listens on IPv6.
  const slowLink = `
    const addresses = [{ address: '127.0.0.1', family: 4 }, { address: '::1', family: 6 }];
    require('dns').lookup = (_name, _options, done) => setImmediate(done, null, addresses);
    const { prototype } = process.binding('tcp_wrap').TCP, { connect } = prototype;
    prototype.connect = function (...args) {
      setTimeout(() => connect.apply(this, args), 600);
      return 0;
    };`;
  site.env = preloading(site, slowLink);
  site.program('rtl_sdr', 'exec sleep 60');
  const agent = site.run('listen', {
    mqtt: { ...hub.mqtt(), url: `mqtt://localhost:${hub.port}` },
  });
  await waitFor('the link or its failure', () => /connected to|no link/.test(agent.stderr));
  expect(agent.stderr).not.toContain('no link');
});

describe('address space', () => {
  onSite('of 4 GB is enough to decode audio and I/Q', async (site) => {
    const files = [
      site.write('audio.wav', wav(AUDIO, samples(AUDIO, 2, {}))),
      site.write('g001_406.025M_240k.cu8', samples(DONGLE, 2, {})),
    ];
    const decoded = await outputOf(underLimit(site, 'decode', '--json', ...files));
    expect(jsonLines(decoded)).toMatchObject([{ frame: DISTRESS }, { frame: DISTRESS }]);
    expect((await underLimit(site, 'decode', site.path('absent.wav')).ended).status).toBe(2);
  });

  onSite('of 4 GB is enough for a station, which stops cleanly', async (site) => {
    const agent = underLimit(site, 'listen', '--json', '--config', dongleConfig(site));
    await waitFor('two bursts', () => jsonLines(agent.stdout).length > 1);
    expect(await agent.stop()).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('failed'),
    });
  });

  onSite('taken by a dongle leaves room for eight in the 512 GiB of a Pi', async (site) => {
    const agent = runAgent(['listen', '--json', '--config', dongleConfig(site)]);
    site.atEnd(() => agent.stop());
    await waitFor('two bursts', () => jsonLines(agent.stdout).length > 1);
    const [, kib] = /VmSize:\s*(\d+)/.exec(
      readFileSync(`/proc/${agent.child.pid}/status`, 'utf8'),
    )!;
    expect(+kib / 2 ** 20).toBeLessThan(512 / 8);
  });
});
