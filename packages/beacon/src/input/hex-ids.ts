import { decodeHex } from '../decode-hex.ts';
import type { ReadingOptions, TextProblem } from './line-reader.ts';
import { parseFrameText } from './parse-text.ts';

export interface ParsedHexIds {
  /** Each beacon once, as its receptions will name it: any position bits are at their defaults. */
  hexIds: string[];
  problems: TextProblem[];
}

/** The beacons that a typed or pasted text names, by their IDs or their frames. It never throws. */
export function parseHexIds(text: string, options: ReadingOptions = {}): ParsedHexIds {
  const { frames, problems } = parseFrameText(text, options);
  const beacons = frames
    .map(({ hex, kind }) => decodeHex(hex, { kind }))
    .filter(({ kind }) => kind !== 'argos');
  return { hexIds: [...new Set(beacons.map(({ hexId }) => hexId))], problems };
}
