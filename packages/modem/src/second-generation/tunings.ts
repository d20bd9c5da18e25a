// Decides at which frequencies, and how deep, each block is searched for the code.
import type { ReceiverOptions, StreamFormat } from '../types.ts';
import type { Lookout } from './lookout.ts';
import { MOST_DELAYS } from './search.ts';
import { SECOND_GENERATION_CARRIER_HZ } from './waveform.ts';

export interface SecondGenerationOptions extends ReceiverOptions {
  /**
   * `always`, the default, searches all the time, for the weakest bursts. `when-evident` searches
   * at the start of the stream, and then only where the spectrum shows a burst.
   */
  search?: 'always' | 'when-evident';
}

/** Where to search a block, and how deep. */
export interface Tuning {
  offsetHz: number;
  delays: number;
}

/** Chosen: a quarter of the work of a full search, for 3 dB less. */
const QUICK_DELAYS = 2;
/** Chosen: so much of a burst on either side of its carrier must lie within the stream. */
const LEAST_HALF_WIDTH_HZ = 15_000;
/** Chosen: carriers this close are one tuning: the capture range leaves room for their errors. */
const SAME_TUNING_HZ = 3000;
/**
 * Chosen: what the lookout reports may be this far from the carrier and still be the same burst.
 */
const SAME_BURST_HZ = 8000;
/**
 * Chosen: the lookout's reports count within this of where the carrier should be, or of its mirror.
 */
const WATCHED_HZ = 150_000;
/**
 * Chosen: the lookout has no floor to compare with at the start, nor between bursts sent end to
 * end.
 */
const BLIND_BLOCKS = 2;

/** Where the carrier should be: where asked, else at 406.05 MHz, else in the middle of the stream. */
function expectedOffsetHz({ centreHz, sampleRateHz }: StreamFormat, watchHz?: number): number {
  if (centreHz === undefined) return 0;
  const offsetHz = (watchHz ?? SECOND_GENERATION_CARRIER_HZ) - centreHz;
  return Math.abs(offsetHz) + LEAST_HALF_WIDTH_HZ <= sampleRateHz / 2 ? offsetHz : 0;
}

/** Decides where each block is searched. */
export class TuningPlan {
  private readonly standing: Tuning[];
  private readonly isWatched: (offsetHz: number) => boolean;
  private blind: { offsetsHz: number[]; blocksLeft: number };

  constructor(
    format: StreamFormat,
    { watchHz, search = 'always' }: SecondGenerationOptions,
    private readonly lookout: Lookout,
  ) {
    const offsetHz = expectedOffsetHz(format, watchHz);
    const usual = [{ offsetHz, delays: MOST_DELAYS }];
    // Swapping I and Q mirrors the spectrum about the stream's centre.
    if (2 * Math.abs(offsetHz) > SAME_TUNING_HZ) {
      usual.push({ offsetHz: -offsetHz, delays: QUICK_DELAYS });
    }
    this.isWatched = (hertz) => Math.abs(Math.abs(hertz) - Math.abs(offsetHz)) <= WATCHED_HZ;
    this.standing = search === 'always' ? usual : [];
    this.blind = { offsetsHz: usual.map((tuning) => tuning.offsetHz), blocksLeft: BLIND_BLOCKS };
  }

  tuningsFor(blockStartSeconds: number): Tuning[] {
    const tunings = [...this.standing];
    const add = (offsetHz: number, toleranceHz: number): void => {
      if (tunings.some((tuning) => Math.abs(tuning.offsetHz - offsetHz) <= toleranceHz)) return;
      tunings.push({ offsetHz, delays: QUICK_DELAYS });
    };
    if (this.blind.blocksLeft-- > 0) {
      for (const offsetHz of this.blind.offsetsHz) add(offsetHz, SAME_TUNING_HZ);
    }
    const evidentHz = this.lookout.look(blockStartSeconds, this.isWatched);
    if (evidentHz !== null) add(evidentHz, SAME_BURST_HZ);
    return tunings;
  }

  burstFoundAt(offsetHz: number): void {
    this.blind = { offsetsHz: [offsetHz], blocksLeft: BLIND_BLOCKS };
  }
}
