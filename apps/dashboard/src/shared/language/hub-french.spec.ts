import { describeProblems, routes } from '@veille406/contracts';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { inFrench } from './hub-french.ts';

const HUB = join(__dirname, '../../../../aggregator/src');
/** Files whose every sentence is for a person. */
const WORDY_FILES =
  /(beacon-list|csv-rows|final-check|flood-guard|daily-limit|api-error\.filter)\.ts$/;

/** Every text that the hub throws at a caller or stores of a delivery, with 7 for what varies. */
function wordsOfHub(): string[] {
  const found = new Set<string>();
  const names = readdirSync(HUB, { recursive: true, encoding: 'utf8' });
  for (const name of names.filter(
    (each) => /(?<!\.spec)\.ts$/.test(each) && !/generated|testing/.test(each),
  )) {
    const visit = (node: ts.Node, isShown: boolean): void => {
      if (ts.isCallExpression(node) && /^log\./.test(node.expression.getText())) return;
      const text = ts.isTemplateExpression(node)
        ? [node.head, ...node.templateSpans.map(({ literal }) => literal)]
            .map((part) => part.text)
            .join('7')
        : ts.isStringLiteralLike(node) && node.text;
      if (text && isShown && /[a-z]{2} [a-z]{2}/i.test(text)) found.add(text);
      const isError =
        ts.isNewExpression(node) && /(Exception|SendError)$/.test(node.expression.getText());
      ts.forEachChild(node, (child) => visit(child, isShown || isError));
    };
    const source = readFileSync(join(HUB, name), 'utf8');
    visit(ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true), WORDY_FILES.test(name));
  }
  return [...found];
}

const french = (words: string) => inFrench(words)?.replaceAll('\u00a0', ' ');

test('every error of the hub has its French in hub-phrases.ts', () => {
  const words = wordsOfHub();
  expect(words.length).toBeGreaterThan(60);
  expect(words.filter((each) => inFrench(each) === undefined)).toEqual([]);
});

test('names each line of a refused import, and leaves what was typed as it is', () => {
  const english =
    'Nothing was imported: line 2: "No such user" is not a hex ID of 15 or 23 digits (it has a letter O for a zero); ' +
    'line 3: the spreadsheet turned the hex ID into the number 1E+14; format the column as text and type it again; ' +
    'line 4: label: Too big: expected string to have <=200 characters; and 2 more';
  expect(french(english)).toBe(
    'Rien n’a été importé : ligne 2 : « No such user » n’est pas un identifiant hexa de 15 ou 23 chiffres (il contient la lettre O à la place d’un zéro) ; ' +
      'ligne 3 : le tableur a transformé l’identifiant hexa en nombre (1E+14) ; mettez la colonne au format texte et ressaisissez-le ; ' +
      'ligne 4 : libellé : 200 caractères au plus ; et 2 de plus.',
  );
});

test('names each field of a refused request', () => {
  const { error } = routes.enrolStation.body.safeParse({
    letter: 'a',
    name: 'x'.repeat(101),
    position: { latitude: 91, longitude: 'x' },
  });
  expect(french(describeProblems(error!))).toBe(
    'identifiant : ce champ est requis ; lettre : une lettre majuscule, de A à Z ; nom : 100 caractères au plus ; ' +
      'position.latitude : 90 au plus ; position.longitude : valeur non valide',
  );
});

test.each([
  ['The name $& {x} is taken.', 'Le nom $& {x} est déjà pris.'],
  ['HTTP 403 Forbidden', 'Accès refusé (HTTP 403)'],
  [
    'HTTP 400 Bad Request: chat not found',
    'Refus du service (HTTP 400 Bad Request: chat not found)',
  ],
  ['Invalid login: 535 no', undefined],
])('%s reads as %s', (english, expected) => {
  expect(french(english)).toBe(expected);
});
