import { Injectable } from '@nestjs/common';
import type { Chain } from '@veille406/contracts';
import { HubWarnings } from '../../notifications/hub-warnings.ts';
import { logger } from '../../platform/observability/logger.ts';
import { ChainRepository } from './chain.repository.ts';

interface Rule {
  /** Undefined when it cannot be known just now. */
  holds: (chain: Chain) => boolean | undefined;
  /** How long it must last, and how long its end must last, before people are told. */
  afterMs: number;
  overAfterMs: number;
}

const TROUBLES = {
  /** Longer than a restart of the database or the broker. */
  'cannot-store': { holds: ({ storing }) => !storing, afterMs: 15_000, overAfterMs: 30_000 },
  'disk-low': {
    holds: ({ diskLow, diskFreeBytes }) => (diskFreeBytes === null ? undefined : diskLow),
    afterMs: 0,
    overAfterMs: 600_000,
  },
  /** Longer than a station's reboot. A hub that is still being set up has lost nothing. */
  'no-station': {
    holds: ({ storing, stations, listening }) =>
      storing && stations && (listening || stations.seen > 0) ? !listening : undefined,
    afterMs: 300_000,
    overAfterMs: 60_000,
  },
} satisfies Record<string, Rule>;
type Trouble = keyof typeof TROUBLES;

const log = logger('chain');

/** Tells the channels once when a trouble has lasted, and once when it is over. */
@Injectable()
export class TroubleNews {
  private readonly seen = new Map<Trouble, { holds?: boolean; sinceMs: number }>();
  private readonly told = new Map<Trouble, boolean>();

  constructor(
    private readonly warnings: HubWarnings,
    private readonly repository: ChainRepository,
  ) {}

  async follow(chain: Chain, nowMs = performance.now()): Promise<void> {
    const news = (Object.keys(TROUBLES) as Trouble[]).map(async (trouble) => {
      const rule: Rule = TROUBLES[trouble];
      const holds = rule.holds(chain);
      const last = this.seen.get(trouble);
      const sinceMs = last && last.holds === holds ? last.sinceMs : nowMs;
      this.seen.set(trouble, { holds, sinceMs });
      if (holds === undefined || holds === this.told.get(trouble)) return;
      if (nowMs - sinceMs >= (holds ? rule.afterMs : rule.overAfterMs))
        await this.tell(trouble, holds, chain);
    });
    await Promise.all(news);
  }

  private async tell(trouble: Trouble, holds: boolean, chain: Chain): Promise<void> {
    const wasTold = this.told.get(trouble) ?? false;
    this.told.set(trouble, holds);
    // Only the database can say that another aggregator, or an earlier run, has already told it.
    const isNews =
      trouble === 'cannot-store'
        ? holds !== wasTold
        : await this.repository.record(trouble, holds).catch(() => holds !== wasTold);
    if (!isNews) return;
    const freeBytes = chain.diskLow ? (chain.diskFreeBytes ?? undefined) : undefined;
    if (trouble === 'disk-low' && holds) log.warn({ freeBytes }, 'The disk is nearly full');
    await this.warnings.announce({ trouble, over: !holds, freeBytes });
  }
}
