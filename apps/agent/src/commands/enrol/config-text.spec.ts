import { parseConfig } from '../../station/config/load.ts';
import { keysOf, withKeys } from './config-text.ts';

test.each([
  ['an empty object', '{}'],
  ['one line', '{"id":"old","letter":"Z"}'],
  ['a trailing comma', '{\n  "letter": "Z",\n}'],
  ['a final comment', '{\r\n  "letter": "Z" // réglé à Noël 🎄\r\n}'],
  ['a key inside a comment', '// "id": "no"\n{ /* "letter": "Y", */ "letter": "Z" }'],
])('keys are set in %s, and its comments stay', (_, text) => {
  const position = { latitude: 1, longitude: 2 };
  const edited = withKeys(text, { id: 'new', letter: 'A', position, gps: undefined });
  expect(parseConfig(edited, '/')).toMatchObject({ id: 'new', letter: 'A', position });
  expect(keysOf(edited).sort()).toEqual(['id', 'letter', 'position']);
  for (const comment of text.match(/\/\/.*|\/\*.*?\*\//g) ?? []) expect(edited).toContain(comment);
});
