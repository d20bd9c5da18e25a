// Hears homing signals in an AM receiver's audio, where the sweep is a plain tone.
import { toDecibels } from '../iq/band-monitor.ts';
import { SampleDecoder } from '../samples/encoding.ts';
import type { SignalHealth, StreamFormat } from '../types.ts';
import {
  LOOKS_A_WINDOW,
  MEMORY_SECONDS,
  SHORTEST_SECONDS,
  spellsOf,
  type BareCarrier,
  type HomingReceiver,
  type Known,
} from './listener.ts';
import { toSweep } from './shape.ts';
import { homingChannelAt, type HomingLook } from './signal.ts';
import { findTraces, isAlike } from './sweep-search.ts';
import { COLUMNS, ROW_SECONDS, ToneMeter, WINDOW_ROWS } from './tone-grid.ts';

/** Derived: holds the highest tone. */
const LOWEST_RATE_HZ = 4000;
/** Chosen: samples are averaged down to no less than this, which spares the tones. */
const LEAST_WORKING_HZ = 8000;
const ROWS_A_LOOK = WINDOW_ROWS / LOOKS_A_WINDOW;
const CLIPPING_LEVEL = 0.99;
const MOST_KNOWN = 3;

export class AudioHomingReceiver implements HomingReceiver {
  readonly channelsHz: number[];
  private readonly decoder: SampleDecoder;
  private readonly factor: number;
  private readonly rateHz: number;
  private readonly meter: ToneMeter;
  /** The frame being filled, from the first channel and the last. */
  private readonly frame: [left: Float32Array, right: Float32Array];
  private filled = 0;
  private partial = { count: 0, left: 0, right: 0 };
  private readonly powers = new Float32Array((WINDOW_ROWS + ROWS_A_LOOK) * COLUMNS);
  private heldRows = 0;
  private rowCount = 0;
  private known: Known[] = [];
  private readonly looks: HomingLook[] = [];
  private level = { values: 0, energy: 0, clipped: 0 };

  constructor(private readonly format: StreamFormat) {
    const { encoding, channels, sampleRateHz, centreHz } = format;
    if (!(sampleRateHz >= LOWEST_RATE_HZ && Number.isFinite(sampleRateHz))) {
      throw new RangeError(
        `Audio needs ${LOWEST_RATE_HZ} samples a second or more, not ${sampleRateHz}`,
      );
    }
    this.channelsHz = [homingChannelAt(centreHz) ?? []].flat();
    this.decoder = new SampleDecoder(encoding, channels);
    this.factor = Math.max(1, Math.floor(sampleRateHz / LEAST_WORKING_HZ));
    this.rateHz = sampleRateHz / this.factor;
    this.meter = new ToneMeter(this.rateHz);
    this.frame = [
      new Float32Array(this.meter.frameLength),
      new Float32Array(this.meter.frameLength),
    ];
  }

  push(bytes: Uint8Array): HomingLook[] {
    const values = this.decoder.decode(bytes);
    const { factor, frame, level } = this;
    const { channels } = this.format;
    let { count, left, right } = this.partial;
    for (let at = 0; at < values.length; at += channels) {
      left += values[at];
      right += values[at + channels - 1];
      if (++count < factor) continue;
      const peak = Math.max(Math.abs(values[at]), Math.abs(values[at + channels - 1]));
      level.values++;
      level.energy += peak * peak;
      if (peak >= CLIPPING_LEVEL) level.clipped++;
      frame[0][this.filled] = left;
      frame[1][this.filled] = right;
      count = left = right = 0;
      if (++this.filled === frame[0].length) this.addRow();
    }
    this.partial = { count, left, right };
    return this.looks.splice(0);
  }

  flush(): HomingLook[] {
    const isUnseen = this.rowCount % ROWS_A_LOOK !== 0;
    if (isUnseen && this.rowCount * ROW_SECONDS >= SHORTEST_SECONDS) this.look();
    return this.looks.splice(0);
  }

  health(): SignalHealth {
    const { values, energy, clipped } = this.level;
    this.level = { values: 0, energy: 0, clipped: 0 };
    return {
      levelDbfs: toDecibels(energy / (values || 1)),
      clippedFraction: clipped / (values || 1),
      noiseFloorDbfsPerHz: null,
      spectrum: null,
    };
  }

  /** A bare carrier makes no sound. */
  bareCarriers(): BareCarrier[] {
    return [];
  }

  private addRow(): void {
    this.meter.addBoth(...this.frame, 0, this.powers, this.heldRows++);
    const startOf = (row: number): number => Math.round(row * ROW_SECONDS * this.rateHz);
    const step = startOf(this.rowCount + 1) - startOf(this.rowCount);
    for (const side of this.frame) side.copyWithin(0, step);
    this.filled -= step;
    if (++this.rowCount % ROWS_A_LOOK === 0) this.look();
  }

  private look(): void {
    const surplus = Math.max(0, this.heldRows - WINDOW_ROWS);
    this.powers.copyWithin(0, surplus * COLUMNS);
    this.heldRows -= surplus;
    const fromSeconds = (this.rowCount - this.heldRows) * ROW_SECONDS;
    const toSeconds = (this.rowCount + 1) * ROW_SECONDS;
    const traces = findTraces(
      this.powers.subarray(0, this.heldRows * COLUMNS),
      // Audio does not show what else is on the air.
      { known: this.known.map(({ shape }) => shape), search: 'quick', isCrowded: true },
    );
    const sightings = traces.map((trace) => ({
      channelHz: this.channelsHz.at(0),
      frequencyOffsetHz: null,
      cn0DbHz: null,
      sweep: toSweep(trace.shape),
      spells: spellsOf(trace, fromSeconds + ROW_SECONDS),
    }));
    const silent = this.known.filter(
      (one) =>
        toSeconds - one.heardSeconds < MEMORY_SECONDS &&
        !traces.some(({ shape }) => isAlike(shape, one.shape)),
    );
    const heard = traces.map(({ shape }) => ({ shape, heardSeconds: toSeconds }));
    this.known = [...heard, ...silent].slice(0, MOST_KNOWN);
    this.looks.push({ fromSeconds, toSeconds, sightings });
  }
}
