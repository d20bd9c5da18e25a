import { toneOf, type Notice } from '../policy/notice.ts';
import { incidentContent, listContent } from './incident-content.ts';
import type { Circumstances, Content, Message } from './message.ts';
import { PHRASES } from './phrases.ts';
import { channelContent, exerciseContent, hubContent, stationContent } from './warning-content.ts';
import { WARNING_PHRASES } from './warning-phrases.ts';

export function compose(notice: Notice, circumstances: Circumstances): Message {
  const { title, lines, links, brief = lines, fields } = contentOf(notice, circumstances);
  const { deliveryId, language } = circumstances;
  const { colon } = PHRASES[language];
  const text = [...lines, ...links.map(({ label, url }) => `${label}${colon} ${url}`)].join('\n');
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
