import { Injectable } from '@nestjs/common';
import { chainLinks, type Chain, type Station } from '@veille406/contracts';
import { watchesBand } from '@veille406/tracking';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { ChannelHealth } from '../../notifications/channel-health.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { roomIn } from '../../platform/host/disk.ts';
import { Metrics } from '../../platform/observability/metrics.ts';
import { Readiness, within } from '../../platform/readiness/readiness.ts';
import { ChainRepository } from './chain.repository.ts';

/** Each proof is a write, and the disk may be a memory card. /healthz asks for a newer one. */
const PROOF_TRUSTED_MS = 10_000;
/** Every open Watch page asks, so those who ask together share one look. */
const LOOK_SHARED_MS = 500;
const ANSWER_WITHIN_MS = 3000;

type Findings = Omit<Chain, 'whole' | 'listening' | 'storing' | 'delivering'>;

function canHear({ health, status }: Station): boolean {
  return ['listening', 'degraded'].includes(health) && watchesBand(status);
}

function countOf(stations: Station[]): Chain['stations'] {
  const healths = stations.map(({ health }) => health).filter((health) => health !== 'revoked');
  return {
    enrolled: healths.length,
    seen: healths.filter((health) => health !== 'never-seen').length,
    hearing: stations.filter(canHear).length,
  };
}

/** Says whether a burst now would be heard, stored and delivered. What is not shown does not hold. */
@Injectable()
export class ChainService {
  private look?: { findings: Promise<Findings>; endedAtMs: number };

  constructor(
    private readonly config: HubConfig,
    private readonly readiness: Readiness,
    private readonly stations: StationHealthService,
    private readonly channels: ChannelHealth,
    private readonly repository: ChainRepository,
    metrics: Metrics,
  ) {
    readiness.addToHealthCheck(async () => ({ chain: chainLinks.parse(await this.report()) }));
    const gauge = (name: string, help: string, read: (chain: Chain) => unknown): unknown =>
      metrics.gauge(name, help, async () => Number(read(await this.report()) ?? NaN));
    gauge(
      'chain_whole',
      'Whether a burst now would be heard, stored and delivered',
      (c) => c.whole,
    );
    gauge('chain_listening', 'Whether a station can hear', (c) => c.listening);
    gauge('chain_storing', 'Whether this aggregator can receive and store', (c) => c.storing);
    gauge('chain_delivering', 'Whether a distress channel works', (c) => c.delivering);
    gauge('disk_free_bytes', "Free room on the data folder's disk", (c) => c.diskFreeBytes);
  }

  async report(): Promise<Chain> {
    const [{ ready: storing }, findings] = await Promise.all([
      this.readiness.report(PROOF_TRUSTED_MS),
      this.findings(),
    ]);
    const listening = Boolean(findings.stations?.hearing);
    const isAllUnheeded =
      listening && findings.unheededStations.length === findings.stations?.hearing;
    const delivering = Boolean(findings.channels?.working) && !isAllUnheeded;
    return {
      whole: listening && storing && delivering,
      listening,
      storing,
      delivering,
      ...findings,
    };
  }

  private findings(): Promise<Findings> {
    if (!this.look || performance.now() - this.look.endedAtMs > LOOK_SHARED_MS) {
      const findings = this.find().finally(() => (look.endedAtMs = performance.now()));
      const look: { findings: Promise<Findings>; endedAtMs: number } = {
        findings,
        endedAtMs: Infinity,
      };
      this.look = look;
    }
    return this.look.findings;
  }

  private async find(): Promise<Findings> {
    const [stations, channels, room, practisedAt] = await Promise.all([
      within(ANSWER_WITHIN_MS, this.stations.list(), null),
      within(ANSWER_WITHIN_MS, this.channels.ofDistressChannels(), null),
      within(ANSWER_WITHIN_MS, roomIn(this.config.dataFolder), null),
      within(ANSWER_WITHIN_MS, this.repository.practisedAt(), null),
    ]);
    const hearing = stations?.items.filter(canHear) ?? [];
    const unheeded =
      channels && (await within(ANSWER_WITHIN_MS, this.channels.unheeded(hearing), null));
    return {
      stations: stations && countOf(stations.items),
      channels: unheeded && channels,
      unheededStations: unheeded?.map(({ id, name }) => name || id) ?? [],
      diskLow: room?.isLow ?? false,
      diskFreeBytes: room?.freeBytes ?? null,
      practisedAt: practisedAt?.toISOString() ?? null,
    };
  }
}
