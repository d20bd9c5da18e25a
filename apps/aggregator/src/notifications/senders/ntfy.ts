import type { Message } from '../wording/message.ts';
import { httpRequest, jsonPost } from './http-request.ts';
import type { SettingsOf } from './sender.ts';

const PRIORITY = { alarm: 5, urgent: 4, usual: 3, quiet: 2 };
const MOST_ACTIONS = 3;

/** As JSON to the server's root, so that no text has to fit in a header. */
export function sendNtfy(
  { url, topic, secret }: SettingsOf<'ntfy'>,
  message: Message,
): Promise<void> {
  const body = {
    topic,
    title: message.title,
    message: message.lines.join('\n'),
    priority: PRIORITY[message.tone],
    tags: message.tone === 'alarm' && !message.payload.practice ? ['rotating_light'] : [],
    click: message.payload.linkUrl ?? message.links.at(-1)?.url,
    actions: message.links
      .slice(0, MOST_ACTIONS)
      .map(({ label, url }) => ({ action: 'view', label, url })),
  };
  return httpRequest(
    url,
    jsonPost(JSON.stringify(body), secret ? { authorization: `Bearer ${secret}` } : {}),
  );
}
