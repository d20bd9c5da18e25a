import { existsSync } from 'node:fs';
import { type DecodedFrame, decodeFrame, FrameInputError, parseFrameText } from '@veille406/beacon';

export type Input = { name: string } & (
  { kind: 'file' } | { kind: 'frames'; frames: DecodedFrame[]; problems: string[] }
);

/** A folder or an extension, on one line, unless it is only hex with dots between its groups. */
const PATH = /^(?![\da-f.]+$)[^\n]*([/\\][^\n]*|\.[a-z][\w-]*)$/i;

function isFile(word: string): boolean {
  return word === '-' || existsSync(word);
}

function tryDecoding(text: string): DecodedFrame | FrameInputError {
  try {
    return decodeFrame(text);
  } catch (error) {
    if (error instanceof FrameInputError) return error;
    throw error;
  }
}

function isFrame(text: string): boolean {
  return !(tryDecoding(text) instanceof Error);
}

function typedInput(name: string): Input {
  const decoded = tryDecoding(name);
  // It may be a list, or a paste from a log with words around the frames.
  const pasted = parseFrameText(name);
  if (!(decoded instanceof Error) && pasted.frames.length <= 1) {
    return { name, kind: 'frames', frames: [decoded], problems: [] };
  }
  if (!(decoded instanceof Error) || pasted.frames.length > 0) {
    const frames = pasted.frames.map(({ hex, kind }) => decodeFrame(hex, { kind }));
    return {
      name,
      kind: 'frames',
      frames,
      problems: pasted.problems.map(({ message }) => message),
    };
  }
  if (PATH.test(name)) return { name, kind: 'file' };
  const isMostlyHex = name.replace(/[^\da-f]/gi, '').length > 0.6 * name.replace(/\s/g, '').length;
  const problem = isMostlyHex ? decoded.message : `no such file, nor a frame. ${decoded.message}`;
  return { name, kind: 'frames', frames: [], problems: [problem] };
}

/**
 * The shell cuts unquoted hex at its spaces. Pieces are put together again, all or none: a part of
 * a mistyped frame could pass for a shorter one.
 */
function typedInputs(words: string[]): Input[] {
  const whole = tryDecoding(words.join(' '));
  if (!(whole instanceof Error) && whole.integrity === 'verified' && whole.correctedBits === 0) {
    return [typedInput(words.join(' '))];
  }
  const groups: string[][] = [[]];
  for (const word of words) {
    if (isFrame(word) || word.length > 30 || PATH.test(word)) groups.push([word], []);
    else groups[groups.length - 1].push(word);
  }
  return groups.filter((group) => group.length > 0).map((group) => typedInput(group.join(' ')));
}

/** Sorts the command line into files to open and frames typed out, in their order. */
export function readArguments(words: string[]): Input[] {
  const inputs: Input[] = [];
  let typed: string[] = [];
  for (const word of words) {
    if (!isFile(word)) {
      typed.push(word);
      continue;
    }
    inputs.push(...typedInputs(typed), { name: word, kind: 'file' });
    typed = [];
  }
  return [...inputs, ...typedInputs(typed)];
}
