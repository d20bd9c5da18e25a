import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatsFor } from './formats.ts';
import { translator, type Wording } from './translate.ts';

const source = fileURLToPath(new URL('../..', import.meta.url));
const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('wording.ts'),
);

const placeholders = (message: string) => [...new Set(message.match(/(?<=\{)\w+(?=[,}])/g))].sort();

test.each(files)('%s has the same blanks in both languages, and fills them', async (file) => {
  for (const wording of Object.values<Wording>(await import(source + file))) {
    for (const [key, [english, french]] of Object.entries(wording)) {
      expect([key, placeholders(french)]).toEqual([key, placeholders(english)]);
      const values = Object.fromEntries(placeholders(english).map((name) => [name, 2]));
      expect(
        translator(wording, 'fr')(key, values) + translator(wording, 'en')(key, values),
      ).not.toMatch(/[{}]/);
    }
  }
});

test("a person's text is put in as it is", () => {
  const t = translator({ by: ['By {name}', 'Par : {name}'] }, 'fr');
  expect(t('by', { name: '{x} <b> : #' })).toBe('Par\u00a0: {x} <b> : #');
});

test('quantities round without overflowing their unit', () => {
  const { bearing, distance, duration } = formatsFor('fr');
  const written = [
    bearing(359.7),
    bearing(7),
    distance(999.7),
    duration(-3),
    duration(3599.6),
    duration(3900),
    duration(200_000),
  ];
  expect(written.join('|').replaceAll('\u00a0', ' ')).toBe(
    '000°|007°|1,0 km|0 s|1 h|1 h 5 min|2 j',
  );
});
