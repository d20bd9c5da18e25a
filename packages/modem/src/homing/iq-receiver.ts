// Hears homing signals in I/Q, on every homing channel that the stream holds.
import { toDecibels } from '../iq/band-monitor.ts';
import { BlockTransform } from '../iq/block-transform.ts';
import { HIGHEST_IQ_RATE_HZ } from '../iq/iq-receiver.ts';
import type { SignalHealth, StreamFormat } from '../types.ts';
import { ChannelWatch, withoutGhosts } from './channel-watch.ts';
import { Channel } from './channel.ts';
import {
  LOOK_SECONDS,
  SHORTEST_SECONDS,
  type BareCarrier,
  type HomingReceiver,
} from './listener.ts';
import { HOMING_CHANNELS_HZ, reachHzOf, type HomingLook } from './signal.ts';
import { WINDOW_SECONDS } from './tone-grid.ts';

/** Derived: holds both sidebands. */
const LOWEST_RATE_HZ = 6000;
/** Chosen: how far from the centre of a stream of unknown frequency a carrier is looked for. */
const BLIND_REACH_HZ = 25_000;

export function homingChannelsIn({ centreHz, sampleRateHz }: StreamFormat): number[] {
  return HOMING_CHANNELS_HZ.filter((hz) => Math.abs(hz - (centreHz ?? 0)) < sampleRateHz / 2);
}

export class IqHomingReceiver implements HomingReceiver {
  readonly channelsHz: number[];
  private readonly blocks: BlockTransform;
  private readonly watches: ChannelWatch[];
  private readonly looks: HomingLook[] = [];
  private blockCount = 0;

  constructor(format: StreamFormat) {
    const { encoding, sampleRateHz, centreHz, channels } = format;
    if (channels !== 2) throw new RangeError(`I/Q has two channels, not ${channels}`);
    if (!(sampleRateHz >= LOWEST_RATE_HZ && sampleRateHz <= HIGHEST_IQ_RATE_HZ)) {
      throw new RangeError(
        `I/Q is read at ${LOWEST_RATE_HZ} to ${HIGHEST_IQ_RATE_HZ} samples a second, not ${sampleRateHz}`,
      );
    }
    this.channelsHz = homingChannelsIn(format);
    if (centreHz !== undefined && this.channelsHz.length === 0) {
      throw new RangeError(`No homing channel is within ${sampleRateHz / 2} Hz of ${centreHz} Hz`);
    }
    const blocks = (this.blocks = new BlockTransform(encoding, sampleRateHz, () =>
      this.addBlock(),
    ));
    this.watches =
      centreHz === undefined
        ? [new ChannelWatch(new Channel(blocks, 0, BLIND_REACH_HZ), undefined)]
        : this.channelsHz.map(
            (hz) => new ChannelWatch(new Channel(blocks, hz - centreHz, reachHzOf(hz)), hz),
          );
  }

  push(bytes: Uint8Array): HomingLook[] {
    this.blocks.push(bytes);
    return this.looks.splice(0);
  }

  flush(): HomingLook[] {
    if (this.blockCount * this.blocks.blockSeconds >= SHORTEST_SECONDS) this.look(true);
    return this.looks.splice(0);
  }

  health(): SignalHealth {
    const { meanPower, clippedFraction } = this.blocks.readMeter();
    const { noise } = this.watches[0];
    return {
      levelDbfs: toDecibels(meanPower),
      clippedFraction,
      noiseFloorDbfsPerHz: noise === undefined ? null : toDecibels(noise),
      spectrum: null,
    };
  }

  bareCarriers(): BareCarrier[] {
    return this.watches.flatMap((watch) => watch.bareCarriers());
  }

  private get blocksALook(): number {
    return Math.round(LOOK_SECONDS / this.blocks.blockSeconds);
  }

  private addBlock(): void {
    for (const { channel } of this.watches) channel.addBlock();
    const looks = ++this.blockCount / this.blocksALook;
    if (Number.isInteger(looks)) this.look(looks % 2 === 0);
  }

  /** While nothing is new, every other look is enough: the windows still overlap. */
  private look(isDue: boolean): void {
    const toSeconds = this.blockCount * this.blocks.blockSeconds;
    for (const watch of this.watches) watch.survey(toSeconds);
    if (!isDue && !this.watches.some(({ hasNews }) => hasNews)) return;
    const finds = this.watches.map((watch) => watch.find());
    // Across the channels too: a loud exercise must not pass for a faint distress.
    const real = withoutGhosts(finds.flat());
    this.watches.forEach((watch, at) =>
      watch.remember(real.filter((one) => finds[at].includes(one))),
    );
    this.looks.push({
      fromSeconds: Math.max(0, toSeconds - WINDOW_SECONDS),
      toSeconds,
      sightings: real.map(({ sighting }) => sighting),
    });
  }
}
