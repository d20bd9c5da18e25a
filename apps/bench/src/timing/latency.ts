// Four stand-in rtl_tcp servers, four real stations and a real hub, all in real time.
import { encodeFrame } from '@veille406/beacon';
import type { BearingFix } from '@veille406/contracts';
import { judgeFix } from '@veille406/locating';
import { Air, drawTimingScene, Random, SimulatedDongle } from '@veille406/simulator';
import { airSeconds, HubProcess, TimingStations, waitFor } from '@veille406/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Row, Suite } from '../suite.ts';
import { quantile } from './trials.ts';

const TARGET_SECONDS = 5;
const GIVE_UP_MS = 12_000;
const KINDS = [
  { protocol: undefined, name: 'first generation', seconds: 0.52 },
  { protocol: 'second-generation', name: 'second generation', seconds: 1 },
] as const;

async function wholeFix(hub: HubProcess): Promise<BearingFix | undefined> {
  const { items } = await hub.api<{ items: { id: string }[] }>('/incidents');
  const { fix } = await hub.api<{ fix?: BearingFix }>(`/incidents/${items[0].id}`);
  return fix?.status === 'fix' && fix.arrivalTimes?.stations.length === 4 ? fix : undefined;
}

/** A new network for each burst: no station then waits for a beacon that it heard before. */
async function timeOne(
  kind: (typeof KINDS)[number],
  random: Random,
): Promise<{ seconds: number; errorMetres: number; awaySeconds: number }> {
  const frame = encodeFrame({ protocol: kind.protocol });
  const { sites, burst, broadcasts } = drawTimingScene(random, { frame, cn0DbHz: 60 });
  const air = new Air();
  air.broadcast(broadcasts[0]);
  const { frequencyHz, position } = broadcasts[0];
  const hub = await HubProcess.start();
  const stations = new TimingStations();
  try {
    const dongles = sites.map((site) => new SimulatedDongle(air, site));
    await stations.start(hub, dongles, { timingReference: { frequencyHz, position } });
    await sleep(5000);
    const startSeconds = airSeconds() + 1;
    air.transmit({ ...burst, startSeconds });
    await sleep(3000);
    const fix = await waitFor('the fix', () => wholeFix(hub), GIVE_UP_MS).catch(() => null);
    const stays = stations.servers.map(({ tunings: [, away, back] }) =>
      back ? back.atSeconds - away.atSeconds : 0,
    );
    return {
      seconds: fix ? airSeconds() - startSeconds - kind.seconds : Infinity,
      errorMetres: (fix && judgeFix(fix, burst.position)?.errorMetres) ?? Infinity,
      awaySeconds: Math.max(...stays),
    };
  } finally {
    await stations.stop();
    await hub.dispose();
  }
}

export const latencySuite: Suite = {
  name: 'timing-latency',
  about: 'from the end of a burst to its fix, through four real stations and a real hub',
  async run({ quick, seed, report }) {
    const random = new Random(seed);
    const rows: Row[] = [];
    let slowest = 0;
    for (const kind of KINDS) {
      const runs = [];
      for (let run = 0; run < (quick ? 1 : 5); run++) runs.push(await timeOne(kind, random));
      const seconds = runs.map((run) => run.seconds);
      slowest = Math.max(slowest, ...seconds);
      rows.push({
        burst: kind.name,
        'fixes from all four': `${seconds.filter(Number.isFinite).length} of ${runs.length}`,
        median: `${quantile(seconds, 0.5).toFixed(1)} s`,
        slowest: `${Math.max(...seconds).toFixed(1)} s`,
        'median error': `${quantile(
          runs.map((run) => run.errorMetres),
          0.5,
        )} m`,
        'longest retune': `${Math.max(...runs.map((run) => run.awaySeconds)).toFixed(2)} s`,
      });
    }
    report.table('The first burst that a new hub hears, at 60 dB-Hz', rows);
    report.target(
      `The fix comes within ${TARGET_SECONDS} s of the burst`,
      `${slowest.toFixed(1)} s`,
      slowest < TARGET_SECONDS,
    );
  },
};
