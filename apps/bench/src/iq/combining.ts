import {
  BCH_1,
  BCH_2,
  bitsToHex,
  hasSecondBchField,
  hexToBits,
  LONG_FRAME_BITS,
  writeParity,
} from '@veille406/beacon';
import { combineSoftBits, type SoftReception } from '@veille406/modem';
import { Random } from '@veille406/simulator';
import { percent, type Suite } from '../suite.ts';
import { drawFrame, isRight, runTrials } from './trials.ts';

const LEVEL_DB_HZ = 26;

/** What the receiver made of a burst. Null if unheard. */
type Imprint = {
  /** How many bits late it placed bit 1. */
  slip: number;
  /** Each sign turned so that positive is right, for the bit that was really there. */
  softBits: Int8Array;
} | null;

/**
 * The channel treats ones and zeros alike, so what it did to one frame can be laid on any other.
 * A few thousand real receptions then give as many different groups as are wanted.
 */
export function recordImprints(cn0DbHz: number, count: number, seed: number): Imprint[] {
  return Array.from(runTrials({ cn0DbHz }, count, seed), ({ sent, heard, bitsSeconds }) => {
    if (!heard) return null;
    const slip = Math.round((heard.offsetSeconds - bitsSeconds) * heard.bitsPerSecond);
    return { slip, softBits: layOn(sent.frame, { slip, softBits: heard.softBits }) };
  });
}

function layOn(frame: string, { slip, softBits }: NonNullable<Imprint>): Int8Array {
  const bits = hexToBits(frame);
  return softBits.map((soft, i) => (bits[i + slip] === 0 ? -soft : soft));
}

/** A standard-location frame, whose position fills bits 65 to 85 and 113 to 132. */
function drawLocationFrame(random: Random): string {
  const bits = hexToBits(drawFrame(random));
  bits[25] = 0;
  bits.set([0, 1, 1, 1], 36);
  writeParity(BCH_1, bits);
  return bitsToHex(bits);
}

/** Draws bits `first` to `last` anew, so that at least one changes. */
function vary(frame: string, first: number, last: number, random: Random): string {
  const bits = hexToBits(frame);
  bits.set(random.bits(last - first + 1), first - 1);
  writeParity(BCH_1, bits);
  if (hasSecondBchField(bits)) writeParity(BCH_2, bits);
  const varied = bitsToHex(bits.subarray(0, LONG_FRAME_BITS));
  return varied === frame ? vary(frame, first, last, random) : varied;
}

interface Case {
  /** The frames of the receptions, oldest first. */
  frames(frame: string, random: Random): string[];
  isOneBurst?: boolean;
  count: number;
}

const times = (count: number, frame: string): string[] => new Array(count).fill(frame);

export const CASES: Record<string, Case> = {
  'one burst, four stations': {
    frames: (frame) => times(4, frame),
    isOneBurst: true,
    count: 10_000,
  },
  'four bursts, one station': { frames: (frame) => times(4, frame), count: 10_000 },
  'two bursts': { frames: (frame) => times(2, frame), count: 5000 },
  'four bursts, each a few steps further': {
    frames: (frame, random) => times(4, frame).map(() => vary(frame, 119, 122, random)),
    count: 1000,
  },
  'four bursts, the last with its first fix': {
    frames: (frame, random) => [...times(3, frame), vary(frame, 65, 132, random)],
    count: 1000,
  },
  'two beacons of close serial numbers, twice each': {
    frames(frame, random) {
      const other = vary(frame, 62, 64, random);
      return [other, frame, other, frame];
    },
    count: 2500,
  },
  'three bursts from one place, then one a step away': {
    frames: (frame, random) => [...times(3, frame), vary(frame, 122, 122, random)],
    count: 1000,
  },
  'four beacons of close serial numbers': {
    frames: (frame, random) => times(4, frame).map(() => vary(frame, 59, 64, random)),
    count: 2500,
  },
};

export interface Outcome {
  verified: number;
  partial: number;
  /** The frame of another of the receptions, not of the last. */
  misplaced: number;
  /** A frame that nobody sent. */
  invented: number;
}

export function runCase(
  { frames, isOneBurst }: Case,
  imprints: Imprint[],
  count: number,
  seed: number,
): Outcome {
  const random = new Random(seed);
  const outcome = { verified: 0, partial: 0, misplaced: 0, invented: 0 };
  for (let trial = 0; trial < count; trial++) {
    // The same noise twice in a group would be an artefact of drawing from so few.
    const left = [...imprints];
    const heard = frames(drawLocationFrame(random), random).flatMap((frame, i) => {
      const [imprint] = left.splice(random.integer(left.length), 1);
      const reception: SoftReception | null = imprint && {
        softBits: layOn(frame, imprint),
        burst: isOneBurst ? 0 : i,
      };
      return reception ? [{ ...reception, frame }] : [];
    });
    const result = combineSoftBits(heard);
    if (!result) continue;
    if (isRight(heard[heard.length - 1].frame, result)) outcome[result.integrity]++;
    else if (heard.some(({ frame }) => isRight(frame, result))) outcome.misplaced++;
    else outcome.invented++;
  }
  return outcome;
}

export const suite: Suite = {
  name: 'combining',
  about: `sums of receptions at ${LEVEL_DB_HZ} dB-Hz, each too weak to read`,
  run({ quick, seed, report }) {
    const imprints = recordImprints(LEVEL_DB_HZ, quick ? 100 : 2000, seed);
    const results = Object.entries(CASES).map(([name, one], i) => {
      const count = quick ? one.count / 100 : one.count;
      return { name, count, ...runCase(one, imprints, count, seed + 10 + i) };
    });
    report.table(
      `Groups drawn from ${imprints.length} receptions`,
      results.map(({ name, count, verified, partial, misplaced, invented }) => ({
        receptions: name,
        groups: count,
        verified: percent(verified, count),
        partial: percent(partial, count),
        "another reception's frame": misplaced,
        'a frame nobody sent': invented,
      })),
    );
    for (const { name, count, verified } of results.slice(0, 2)) {
      report.target(`90% verified from ${name}`, percent(verified, count), verified >= 0.9 * count);
    }
    const groups = results.reduce((sum, { count }) => sum + count, 0);
    const wrong = results.reduce((sum, { misplaced, invented }) => sum + misplaced + invented, 0);
    report.target('under 1 wrong in 10,000', `${wrong} in ${groups}`, wrong < groups / 10_000);
  },
};
