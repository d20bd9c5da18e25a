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
  ['an ID and its frequency', [IDS[1], '406.0250'], [IDS[1]]],
  ['a line of a log', `12/03/26 balise ADCC0 5819E 00401 a 14h30 de F4ABC/P`.split(' '), [IDS[1]]],
  ['an ID, then its frame', ['1B668B628CFFBFF', FRAME], ['1B668B628CFFBFF', FRAME]],
  ['an ID and its checksum', ['1C6E3', 'D809A', 'FFBFF', 'A8A5D'], ['1C6E3D809AFFBFF']],
  ['a wrong checksum', ['1C6E3D804AFFBFF', 'A8A5D'], [expect.stringMatching(/does not match/)]],
  ['a frame in two pieces', [FRAME.slice(6, 28), FRAME.slice(28)], [FRAME]],
  ['a frame and a missing file', [FRAME, 'recording'], [FRAME, expect.stringMatching(/^no such/)]],
  ['a missing file named after an ID', [`${IDS[0]}.wav`], [`file ${IDS[0]}.wav`]],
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
