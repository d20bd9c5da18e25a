import { parseHertz } from '../../recordings/index.ts';
import { readArguments } from './arguments.ts';

const FRAME = 'FFFE2F8DB345B146202DDF3C71F59BAB7072';
const IDS = ['9C5F8CAAE34C2E0', 'ADCC05819E00401'];

const read = (words) =>
  readArguments(words).flatMap((input) =>
    input.kind === 'file'
      ? [`file ${input.name}`]
      : [...input.frames.map(({ frame }) => frame), ...input.problems],
  );

test.each([
  ['bytes', FRAME.match(/../g), [FRAME]],
  ['a sync word, then the rest', [FRAME.slice(0, 6), FRAME.slice(6)], [FRAME]],
  ['groups of five', IDS[0].match(/.{5}/g), [IDS[0]]],
  ['two hex IDs', IDS, IDS],
  ['two hex IDs in one word', [IDS.join('\n')], IDS],
  [
    'pieces, a file and a frame',
    ['9C5F8', 'CAAE3', '4C2E0', '-', 'gone.wav', FRAME],
    [IDS[0], 'file -', 'file gone.wav', FRAME],
  ],
  [
    'a mistake between two frames',
    [IDS[0], 'ABC', FRAME],
    [IDS[0], expect.stringMatching(/length/i), FRAME],
  ],
  ['pieces with a digit missing', FRAME.slice(1).match(/.{5}/g), [expect.stringMatching(/35/)]],
  ['a word', ['recording'], [expect.stringMatching(/^no such file/)]],
])('the command line may hold %s', (_, words, expected) => expect(read(words)).toEqual(expected));

test.each([
  ['48000', 48_000],
  ['2.4e6', 2_400_000],
  ['22.05k', 22_050],
  ['2.4 MS/s', 2_400_000],
  ['406,025 MHz', 406_025_000],
])('%s is a number of hertz', (text, hertz) => expect(parseHertz(text)).toBe(hertz));

test.each(['', '0', '-5', 'fast', '48,000', '1e999'])('"%s" is not', (text) => {
  expect(() => parseHertz(text)).toThrow(/number of hertz/);
});
