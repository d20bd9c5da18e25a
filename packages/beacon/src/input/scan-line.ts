/*
 * The frames and hex IDs on one line, which may also hold times, frequencies, call signs and prose.
 *
 *   words.ts         cuts the line, and says what else each word could be
 *   candidates.ts    lists the joins of words that have a frame's length
 *   evidence.ts      weighs the digits of each: sync word, BCH, default position, country
 *   best-reading.ts  takes the likeliest reading, and notes any close rival
 *   slips.ts         picks out, from what is left, the frames that were mistyped
 */
import { hexIdChecksum, hexIdMeant } from '../checksum.ts';
import type { DecodedFrame } from '../decoded-frame.ts';
import { FrameInputError } from '../errors.ts';
import type { Phrase } from '../phrase.ts';
import { bestReading, type Choice } from './best-reading.ts';
import { BEACON_DIGITS, type Run } from './candidates.ts';
import { weigh } from './evidence.ts';
import { joinDigits } from './join-digits.ts';
import { slipsIn } from './slips.ts';
import { digitsOf, runsOf, wordsOf, type Word } from './words.ts';

export interface Found {
  hex: string;
  decoded: DecodedFrame;
  /** A checksum was given with this ID, and matches. */
  checksumHolds?: true;
}

/** Text that is a frame, or that was meant to be one. */
export type Finding = Found | Mistake;

interface Mistake {
  problem: Phrase;
  /** The digits make a frame, but their checksum or another reading speaks against it. */
  isOfChoice?: true;
}

export const NO_FRAME: Phrase = [
  'There is no frame in this text.',
  'Ce texte ne contient aucune trame.',
];

export const isFound = (finding: Finding): finding is Found => 'hex' in finding;

const LABEL = /\b(?:hex\w*[ _-]?id\w*|identifiant(?: hexa\w*)?|uin|trame|frame)\W*$/i;
const CHECKSUM =
  /\b(?:check[ -]?sum|chk\w*|somme de contr[oô]le|cl[eé](?: de contr[oô]le)?)(?![a-z])\W{0,6}(?:0x)?([0-9a-f]{5})(?![\p{L}\d])/giu;
const WEB_ADDRESS = /\b(?:https?:\/\/|www\.)\S+/gi;
/** A default position or a BCH field: evidence that a slip does not produce. */
const BEYOND_CHANCE = 15;
/** The characters between two parts of one frame: a spoilt group, and the spaces round it. */
const WIDEST_CUT = 16;

/** All of the text as one frame, whatever parts its digits. */
export function tryFrame(text: string): Finding {
  try {
    const weighed = weigh(joinDigits(text));
    return weighed instanceof Error ? { problem: weighed.phrase } : weighed;
  } catch (error) {
    if (error instanceof FrameInputError) return { problem: error.phrase };
    throw error;
  }
}

export function checksumIn(line: string): string | undefined {
  return [...line.matchAll(CHECKSUM)][0]?.[1].toUpperCase();
}

export function checked(found: Found, checksum: string): Finding {
  const typed = found.decoded.format === 'identifier' ? found.hex : found.decoded.hexId;
  const right = hexIdChecksum(typed);
  if (checksum === right) return { ...found, checksumHolds: true };
  const meant = hexIdMeant(typed, checksum);
  return {
    isOfChoice: true,
    problem: [
      `The checksum ${checksum} does not match ${typed}: the ID or its checksum is mistyped.` +
        (meant ? ` Was ${meant} meant?` : ''),
      `La somme de contrôle ${checksum} ne correspond pas à ${typed} : l’un des deux est mal saisi.` +
        (meant ? ` S’agit-il de ${meant} ?` : ''),
    ],
  };
}

function findingOf({ frame, rival, checksum }: Choice): Finding {
  if (!rival) return checksum ? checked(frame, checksum) : frame;
  return {
    isOfChoice: true,
    problem: [
      `This can be read in two ways: ${frame.hex} or ${rival.hex}. Put the ID or the frame on a line of its own.`,
      `Deux lectures sont possibles : ${frame.hex} ou ${rival.hex}. Placez l’identifiant ou la trame sur une ligne à part.`,
    ],
  };
}

function problemOf(slip: Word[]): Finding {
  const finding = tryFrame(digitsOf(slip));
  if (!isFound(finding)) return finding;
  const typed = slip.map(({ text }) => text).join(' ');
  return {
    problem: [
      `"${typed}" has the length of a frame, but nothing shows that its pieces go together. If they do, remove the spaces.`,
      `« ${typed} » a la longueur d’une trame, mais rien ne prouve que ces morceaux vont ensemble. Si c’est le cas, retirez les espaces.`,
    ],
  };
}

interface Piece {
  words: Word[];
  /** Null for a slip. */
  choice: Choice | null;
}

/** A slip can cut a frame in two, and one part may be as long as another beacon's ID. */
function isPartOfSlip({ choice }: Piece, index: number, pieces: Piece[]): boolean {
  if (!choice || choice.frame.evidence >= BEYOND_CHANCE || choice.checksum) return false;
  return [index - 1, index + 1].some((at) => {
    if (pieces[at]?.choice !== null) return false;
    const digits = digitsOf(pieces[at].words);
    const total = choice.frame.hex.length + digits.length;
    const gap = at < index ? [pieces[at], pieces[index]] : [pieces[index], pieces[at]];
    if (gap[1].words[0].start - gap[0].words[gap[0].words.length - 1].end > WIDEST_CUT)
      return false;
    const startsFrame = at < index && /^FFFE/i.test(digits) && total <= 36;
    return startsFrame || BEACON_DIGITS.includes(total) || BEACON_DIGITS.includes(total + 1);
  });
}

function piecesOf(run: Run): Piece[] {
  const choices = bestReading(run);
  const isTaken = new Uint8Array(run.words.length);
  for (const { from, to } of choices) isTaken.fill(1, from, to);
  return [
    ...choices.map((choice) => ({ words: run.words.slice(choice.from, choice.to), choice })),
    ...slipsIn(run, (index) => isTaken[index] === 1).map((words) => ({ words, choice: null })),
  ].sort((a, b) => a.words[0].start - b.words[0].start);
}

export function scanLine(typed: string): Finding[] {
  if (/^[0-9a-f]{15,}$/i.test(typed) && /[a-f]/i.test(typed)) return [tryFrame(typed)];
  const checksums = [...typed.matchAll(CHECKSUM)];
  const line = typed.replace(CHECKSUM, (match) => ';'.repeat(match.length));
  const addresses = [...line.matchAll(WEB_ADDRESS)];
  const isInAddress = ({ start }: Word): boolean =>
    addresses.some(({ index, 0: address }) => index <= start && start < index + address.length);

  const words = wordsOf(line);
  const placed = runsOf(words)
    .flatMap((run) => {
      const isLabelled = LABEL.test(line.slice(Math.max(0, run[0].start - 30), run[0].start));
      return piecesOf({ words: run, isAlone: run.length === words.length, isLabelled });
    })
    .filter((piece) => piece.choice ?? !isInAddress(piece.words[0]))
    .filter((piece, index, pieces) => !isPartOfSlip(piece, index, pieces))
    .map(({ words, choice }) => ({
      at: words[0].start,
      finding: choice ? findingOf(choice) : problemOf(words),
    }));

  for (const { index, 1: checksum } of checksums) {
    const owner = placed.findLast(({ at }) => at < index) ?? placed[0];
    if (owner && isFound(owner.finding)) {
      owner.finding = checked(owner.finding, checksum.toUpperCase());
    }
  }
  return placed.map(({ finding }) => finding);
}
