import { enrolCommand, formatEnrolmentLink, parseEnrolmentLink } from './enrolment-links.ts';

const parts = { hubUrl: 'http://[fd00::7]:8406', secret: 'ab'.repeat(24), pin: 'c0'.repeat(16) };
const link = formatEnrolmentLink(parts);

test.each([
  ['as printed', link],
  ['in the quotes of a word processor', `‘${link}’`],
  ['in French quotes', `«\u00a0${link}\u00a0»`],
  ['at the end of a sentence', `<${link}>.`],
  ['wrapped by a mail client', `${link.slice(0, 60)}\r\n${link.slice(60)}`],
  ['with a zero-width space', `${link}\u200b`],
  ['with its # escaped', link.replace('#', '%23')],
  ['with a tracking parameter', link.replace('#', '?fbclid=1#')],
  ['with no final slash', link.replace('/#', '#')],
])('a link reads the same %s', (_, typed) => {
  expect(parseEnrolmentLink(typed)).toEqual(parts);
});

test.each([
  ['cut short', link.slice(0, -1)],
  ['with no secret', link.split('#')[0]],
  ["a user's link", link.replace('enrol', 'welcome')],
  ['not HTTP', link.replace('http', 'ftp')],
  ['empty', ''],
])('a link that is %s is refused', (_, typed) => {
  expect(parseEnrolmentLink(typed)).toBeUndefined();
});

test('a link stays one word in a shell', () => {
  expect(enrolCommand("http://a'b/#c", 'fr')).toBe(
    `sudo veille406 enrol 'http://a'\\''b/#c' --lang fr`,
  );
});
