import { Injectable } from '@nestjs/common';
import { TIMING_REPORT_DAYS, type TimingReport } from '@veille406/contracts';
import { median } from '@veille406/locating';
import { Terrain } from '../../terrain/terrain.ts';
import type { NetworkCheck, TimedNetwork } from '../../terrain/worker/fixes.ts';
import { TimingsRepository } from '../locating/timings.repository.ts';
import { ExcerptsRepository } from './excerpts.repository.ts';

const DAY_MS = 86_400_000;

/** How each station times bursts, and how far off the network is on beacons whose position it knows. */
@Injectable()
export class TimingReporter {
  /** It takes a fix for each place. */
  private last?: { from: string; check: Promise<NetworkCheck> };

  constructor(
    private readonly excerpts: ExcerptsRepository,
    private readonly timings: TimingsRepository,
    private readonly terrain: Terrain,
  ) {}

  async report(): Promise<TimingReport> {
    const stations = await this.excerpts.outcomesSince(
      new Date(Date.now() - TIMING_REPORT_DAYS * DAY_MS),
    );
    const network = await this.timings.ofNetwork();
    const check = network.places.length > 0 ? await this.check(network) : null;
    const trials = network.places.map(({ bursts }, at) => ({
      at: new Date(bursts[0].timeMs).toISOString(),
      stationCount: new Set(
        bursts.flatMap(({ arrivals }) => arrivals.map(({ stationId }) => stationId)),
      ).size,
      ...(check?.trials[at] ?? { errorMetres: null, held: null }),
    }));
    const errors = trials.flatMap(({ errorMetres }) => errorMetres ?? []);
    return {
      stations: stations.map((station) => ({
        ...station,
        delay: check?.delays.get(station.stationId) ?? null,
      })),
      trials,
      medianErrorMetres: errors.length > 0 ? Math.round(median(errors)) : null,
    };
  }

  private check(network: TimedNetwork): Promise<NetworkCheck> {
    const from = JSON.stringify([this.terrain.version, network]);
    if (this.last?.from !== from) {
      this.last = { from, check: this.terrain.run((jobs) => jobs.checkNetwork(network)) };
      this.last.check.catch(() => (this.last = undefined));
    }
    return this.last.check;
  }
}
