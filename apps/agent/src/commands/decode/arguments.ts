import { existsSync } from 'node:fs';
import {
  type DecodedFrame,
  decodeFrame,
  type FoundFrame,
  FrameInputError,
  parseFrameText,
} from '@veille406/beacon';

/** `checksumHolds` says that a checksum was typed with this ID, and matches. */
export type TypedFrame = DecodedFrame & Pick<FoundFrame, 'checksumHolds'>;

export type Input = { name: string } & (
  { kind: 'file' } | { kind: 'frames'; frames: TypedFrame[]; problems: string[] }
);

/** A folder or an extension, on one line, unless it is only hex with dots between its groups. */
const PATH = /^(?![\da-f.]+$)[^\n]*([/\\][^\n]*|\.[a-z][\w-]*)$/i;
/** These hold a slash too: a date, a portable call sign, the ID of a four-line display, a link. */
const NOT_A_PATH = /^(?:[\d/]+|\w{1,2}\d[a-z]{1,4}\/[pm]{1,2}|\/[\da-f]{15}\/|https?:\/\/.*)$/i;
/** Hex that is no word, number or call sign: beside a frame, it was meant to be another. */
const STRAY_HEX = /^(?!\d+$|\D{1,2}\d\D{2,3}$|face$|fade$|cafe$|dec$|feb$|\d+db$)[\da-f]{3,}$/i;
const LABEL = /^(?:\w{1,2}|hex|uin|balise|beacon|trame|frame|identifiant|checksum)\W*$/i;

const isFile = (word: string): boolean => word === '-' || existsSync(word);

function looksLikePath(word: string): boolean {
  if (!PATH.test(word) || NOT_A_PATH.test(word)) return false;
  // A quoted line of a log may hold a slash; a path that was not found may hold an ID.
  return !/\s/.test(word) || parseFrameText(word).frames.length === 0;
}

function whyNoFrame(text: string): string {
  const isMostlyHex = text.replace(/[^\da-f]/gi, '').length > 0.6 * text.replace(/\s/g, '').length;
  const prefix = isMostlyHex ? '' : 'no such file, nor a frame. ';
  try {
    decodeFrame(text);
    return `${prefix}There is no frame in this text.`;
  } catch (error) {
    if (error instanceof FrameInputError) return prefix + error.message;
    throw error;
  }
}

function typedFrame({ hex, kind, checksumHolds }: FoundFrame): TypedFrame {
  return { ...decodeFrame(hex, { kind }), checksumHolds };
}

function typedInput(name: string): Input {
  const { frames, problems } = parseFrameText(name);
  const causes = problems.map(({ message }) => message);
  const isBare = frames.length === 0 && (causes.length === 0 || !/\s/.test(name));
  return {
    name,
    kind: 'frames',
    frames: frames.map(typedFrame),
    problems: isBare ? [whyNoFrame(name)] : causes,
  };
}

/** The words that no frame uses, and that are no ordinary part of a log's line either. */
function straysAmong(words: string[], frames: TypedFrame[]): Set<string> {
  const used = frames.flatMap((decoded) => [decoded.frame, decoded.hexId, decoded.checksum]);
  const isUsed = (word: string): boolean => used.some((hex) => hex?.includes(word.toUpperCase()));
  const isAsTyped = frames.every(
    (decoded) => decoded.correctedBits === 0 && decoded.kind !== 'second-generation',
  );
  const unused = words.filter((word) => !isUsed(word));
  // One word of prose alone is more likely the name of a file that is not there.
  const isLoneName = unused.length === 1 && /^[a-z]{3}/i.test(unused[0]) && !LABEL.test(unused[0]);
  return new Set(
    unused.filter((word) =>
      /^[\da-f]+$/i.test(word) ? isAsTyped && STRAY_HEX.test(word) : isLoneName,
    ),
  );
}

/** The shell cuts unquoted text at its spaces: the words are read as the line that they were. */
function typedInputs(words: string[]): Input[] {
  if (words.length === 0) return [];
  const line = typedInput(words.join(' '));
  if (words.length === 1 || line.kind === 'file') return [line];

  const alone = words.map((word) => parseFrameText(word).frames);
  const isJoined = line.frames.some((decoded) =>
    alone.flat().every(({ hex, kind }) => decodeFrame(hex, { kind }).hexId !== decoded.hexId),
  );
  const isList = alone.every(
    ({ length }, at) => length > 0 || /^(?!\d+$)[\da-f]{13,}$/i.test(words[at]),
  );
  if (isList && !isJoined) return words.map(typedInput);
  if (line.frames.length === 0 || line.problems.length > 0) return [line];

  const strays = straysAmong(words, line.frames);
  const groups: string[][] = [[]];
  for (const word of words) {
    if (strays.has(word)) groups.push([word], []);
    else groups[groups.length - 1].push(word);
  }
  return groups.filter((group) => group.length > 0).map((group) => typedInput(group.join(' ')));
}

/** Sorts the command line into files to open and frames typed out, in their order. */
export function readArguments(words: string[]): Input[] {
  const inputs: Input[] = [];
  let typed: string[] = [];
  for (const word of words) {
    const isPath = isFile(word) || looksLikePath(word);
    if (!isPath && !word.includes('\n')) {
      typed.push(word);
      continue;
    }
    inputs.push(...typedInputs(typed), isPath ? { name: word, kind: 'file' } : typedInput(word));
    typed = [];
  }
  return [...inputs, ...typedInputs(typed)];
}
