import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useFolders } from '../../testing/fakes.ts';
import { ConfigFile } from './config-file.ts';
import { WORDS } from './wording.ts';

const newFolder = useFolders();
const SITE = '"position": { "latitude": 45, "longitude": 6 }';

function enrolOver(text: string, values: { id: string; letter: string }) {
  const path = join(newFolder(), 'station.json');
  writeFileSync(path, text);
  const file = new ConfigFile(path, undefined, WORDS.en);
  file.enrol(values);
  return file;
}

test.each([
  `{ ${SITE} /* roof, */ , "id": "old", "letter": "A" }`,
  `{ "id": "old", "letter": "A", ${SITE} }`,
])("a computer that becomes another station forgets the old one's position: %s", (text) => {
  expect(enrolOver(text, { id: 'old', letter: 'B' }).config.position).toBeDefined();
  expect(enrolOver(text, { id: 'new', letter: 'B' }).config.position).toBeUndefined();
});

test('a config that cannot be read is replaced, and kept', () => {
  const file = enrolOver('{ "id": ', { id: 'new', letter: 'B' });
  expect(file.config).toMatchObject({ id: 'new', letter: 'B' });
  expect(readFileSync(file.previousPath, 'utf8')).toBe('{ "id": ');
});
