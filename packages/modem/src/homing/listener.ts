// What the I/Q and the audio receivers share: their interface, their pace, and the sweeps they know.
import type { SignalHealth } from '../types.ts';
import type { Shape } from './shape.ts';
import type { HomingLook, Spell } from './signal.ts';
import type { Trace } from './sweep-search.ts';
import { ROW_SECONDS, WINDOW_SECONDS } from './tone-grid.ts';

/** A lasting carrier with no sweep. */
export interface BareCarrier {
  /** From the stream's centre. */
  frequencyOffsetHz: number;
  cn0DbHz: number;
}

/** Takes a stream's bytes cut anywhere, even inside a sample; the cuts never change the result. */
export interface HomingReceiver {
  /** The channels that it watches. Empty when the stream does not say what it is tuned to. */
  readonly channelsHz: number[];
  push(bytes: Uint8Array): HomingLook[];
  /** Ends the stream. */
  flush(): HomingLook[];
  health(): SignalHealth;
  bareCarriers(): BareCarrier[];
}

export const LOOKS_A_WINDOW = 4;
export const LOOK_SECONDS = WINDOW_SECONDS / LOOKS_A_WINDOW;
/** Derived: three of the fastest sweeps. */
export const SHORTEST_SECONDS = 0.7;
/** Chosen: longer than the 50 s between the spells of a beacon that sweeps once for each burst. */
export const MEMORY_SECONDS = 65;

/** A sweep that was heard lately, and so needs less evidence. */
export interface Known {
  shape: Shape;
  heardSeconds: number;
}

/** `startSeconds` is the middle of the grid's first row. */
export function spellsOf({ runs }: Trace, startSeconds: number): Spell[] {
  return runs.map(({ fromRow, toRow }) => ({
    fromSeconds: startSeconds + (fromRow - 0.5) * ROW_SECONDS,
    toSeconds: startSeconds + (toRow - 0.5) * ROW_SECONDS,
  }));
}
