import { toneOf, type Notice } from '../policy/notice.ts';
import { incidentContent, listContent } from './incident-content.ts';
import type { Circumstances, Content, Link, Message } from './message.ts';
import { PHRASES } from './phrases.ts';
import { channelContent, exerciseContent, hubContent, stationContent } from './warning-content.ts';
import { WARNING_PHRASES } from './warning-phrases.ts';

/** ntfy takes 4,096 bytes and Telegram 4,096 characters. This leaves room for the title and links. */
const MOST_BYTES = 3000;

/** Cuts the longest lines, since a message that a service refuses tells nobody anything. */
function fitted(lines: string[], longest = MOST_BYTES): string[] {
  const cut = lines.map((line) => {
    const characters = [...line];
    return characters.length > longest ? `${characters.slice(0, longest).join('')}…` : line;
  });
  const fits = Buffer.byteLength(cut.join('\n')) <= MOST_BYTES;
  return fits ? cut : fitted(lines, Math.floor(longest * 0.8));
}

function isFirstWithItsUrl({ url }: Link, index: number, links: Link[]): boolean {
  return links.findIndex((link) => link.url === url) === index;
}

export function compose(notice: Notice, circumstances: Circumstances): Message {
  const content = contentOf(notice, circumstances);
  const lines = fitted(content.lines);
  // A label or a name may hold a line break, and a title cannot.
  const title = content.title.replace(/[\r\n]+/g, ' ');
  const { links, brief = lines, fields } = content;
  const { deliveryId, language } = circumstances;
  const { colon } = PHRASES[language];
  const text = [
    ...lines,
    ...links.filter(isFirstWithItsUrl).map(({ label, url }) => `${label}${colon} ${url}`),
  ].join('\n');
  const tone = toneOf(notice);
  return {
    title,
    lines,
    links,
    brief: [title, ...brief].join(' - '),
    tone,
    payload: { deliveryId, event: notice.event, title, text, alarm: tone === 'alarm', ...fields },
  };
}

function contentOf(notice: Notice, circumstances: Circumstances): Content {
  if ('incident' in notice) return incidentContent(notice, circumstances);
  if ('incidents' in notice) return listContent(notice, circumstances);
  if ('station' in notice) return stationContent(notice, circumstances);
  if ('channel' in notice) return channelContent(notice, circumstances);
  if ('trouble' in notice) return hubContent(notice, circumstances);
  if ('exercise' in notice) return exerciseContent(notice, circumstances);
  const { testTitle, testText } = WARNING_PHRASES[circumstances.language];
  return { title: testTitle, lines: [testText], links: [] };
}
