import type { Language } from '@veille406/beacon';
import { FaultLog } from '../../station/fault-log.ts';
import type { StationConfig } from '../../station/config/schema.ts';
import { Captures } from '../../station/local/captures.ts';
import { describeReception, Panel } from '../../station/local/display.ts';
import { summariseHoming, toHomingLine } from '../../station/local/homing-text.ts';
import { Hooks } from '../../station/local/hooks.ts';
import { Journal, toJsonLine } from '../../station/local/journal.ts';
import { createLog, type Log } from '../../base/log.ts';
import type { DecodedReception, HomingReception } from '../../station/receptions/reception.ts';
import type { Station } from '../../station/station.ts';

/** All that a station shows, writes and runs on its own site, hub or no hub. */
export class Outputs {
  readonly log: Log;
  frameCount = 0;
  private readonly panel: Panel | undefined;
  private readonly journal: Journal;
  private readonly captures: Captures;
  private readonly hooks: Hooks;
  private tick: NodeJS.Timeout | undefined;

  constructor(
    private readonly config: StationConfig,
    private readonly style: 'json' | 'blocks' | 'panel',
    /** Of the advice on faults; without it, none is given. */
    private readonly language: Language | undefined,
  ) {
    // A full disk under a redirected log, or a reader that has left, must not end the watch.
    for (const stream of [process.stdout, process.stderr]) {
      stream.removeAllListeners('error').on('error', () => undefined);
    }
    const panel = style === 'panel' ? new Panel(process.stdout) : undefined;
    this.panel = panel;
    this.log = createLog((line) => {
      const write = (): void => void process.stderr.write(line);
      if (panel) panel.above(write);
      else write();
    });
    this.journal = new Journal(config.dataFolder, this.log);
    this.captures = new Captures(config.dataFolder, config.captureMegabytes * 1e6, this.log);
    this.hooks = new Hooks(config, this.log);
  }

  follow(station: Station): void {
    station.on('reception', (reception) => this.add(reception));
    station.on('homing', (reception) => this.addHoming(reception));
    const faults = this.language && new FaultLog(this.language, this.log);
    this.tick = setInterval(() => {
      faults?.update(station.faults(), station.uplink?.connection.fault);
      this.panel?.showState(stateOf(station));
    }, 1000);
  }

  async close(): Promise<void> {
    clearInterval(this.tick);
    await Promise.all([this.journal.settled(), this.captures.settled(), this.hooks.settled()]);
  }

  private addHoming(reception: HomingReception): void {
    this.frameCount += 1;
    const line = toHomingLine(reception, this.config.id);
    this.hooks.addHoming(reception);
    this.journal.add(line);
    if (this.panel) this.panel.addHoming(reception);
    else process.stdout.write(this.style === 'json' ? line : `${summariseHoming(reception)}\n`);
  }

  private add(reception: DecodedReception): void {
    this.frameCount += 1;
    const line = toJsonLine(reception, this.config.id);
    this.hooks.add(reception);
    this.journal.add(line);
    this.captures.add(reception);
    if (this.panel) this.panel.add(reception);
    else process.stdout.write(this.style === 'json' ? line : describeReception(reception));
  }
}

function carriersOf(source: Station['sources'][number]): string {
  const carriers = source.status().bareCarriers ?? [];
  return carriers
    .map(({ frequencyHz }) => `, carrier on ${(frequencyHz / 1e6).toFixed(4)}`)
    .join('');
}

function stateOf({ sources, time, uplink }: Station): string {
  const link = uplink && `${uplink.connection.isUp ? 'up' : 'DOWN'}, ${uplink.spool.depth} waiting`;
  return [
    ...sources.map((source) => `${source.name}: ${source.state}${carriersOf(source)}`),
    `time: ${time.clock.source}`,
    `hub link: ${link ?? 'none'}`,
  ].join(' | ');
}
