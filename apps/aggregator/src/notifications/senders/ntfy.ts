import type { Message } from '../wording/message.ts';
import { httpRequest, jsonPost } from './http-request.ts';
import type { SettingsOf } from './sender.ts';

const PRIORITY = { usual: 3, highest: 5 };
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
    priority: message.isAlarm ? PRIORITY.highest : PRIORITY.usual,
    tags: message.isAlarm ? ['rotating_light'] : [],
    click: message.payload.incidentUrl,
    actions: message.links
      .slice(0, MOST_ACTIONS)
      .map(({ label, url }) => ({ action: 'view', label, url })),
  };
  return httpRequest(
    url,
    jsonPost(JSON.stringify(body), secret ? { authorization: `Bearer ${secret}` } : {}),
  );
}
