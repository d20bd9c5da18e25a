import type { SourceStatus, StationFault } from '@veille406/contracts';
import { RelayRation } from '../relay/ration.ts';
import type { Heard, OnHeard, Source } from './source.ts';

/** Doppler and two oscillators have moved the carrier, so the beacon's own frequency is unknown. */
function asRelayed(heard: Heard): Heard {
  return { ...heard, relayed: true, frequencyHz: undefined, excerpt: undefined };
}

/** A source that hears a satellite's repeater, and says so in all that it gives. */
export class RelayedSource implements Source {
  private readonly ration = new RelayRation();

  constructor(private readonly source: Source) {}

  get name(): string {
    return this.source.name;
  }

  get state(): Source['state'] {
    return this.source.state;
  }

  get noise(): Source['noise'] {
    return this.source.noise;
  }

  faults(): StationFault[] {
    return this.source.faults?.().filter(({ code }) => code !== 'off-band') ?? [];
  }

  start(onHeard: OnHeard): void {
    this.source.start((heard) => {
      if (this.ration.admits(heard)) onHeard(asRelayed(heard));
    });
  }

  stop(): Promise<void> {
    return this.source.stop();
  }

  status(): SourceStatus {
    return { ...this.source.status(), role: 'relay' };
  }

  async selfCheck(frame: string): Promise<Heard> {
    return asRelayed(await this.source.selfCheck(frame));
  }
}
