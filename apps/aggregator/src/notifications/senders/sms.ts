import type { Message } from '../wording/message.ts';
import { httpRequest } from './http-request.ts';
import type { SettingsOf } from './sender.ts';

/** One character outside the GSM alphabet more than doubles the number of parts. */
function plainAscii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/’/g, "'")
    .replace(/« ?| ?»|[“”]/g, '"')
    .replace(/±/g, '+/-')
    .replace(/œ/g, 'oe')
    .replace(/Œ/g, 'OE')
    .replace(/[^ -~]+/g, ' ');
}

/** On one line: Free Mobile has been seen to cut a message at its first line feed. */
export function sendSms(
  { url, method, secret = '' }: SettingsOf<'sms'>,
  { brief }: Message,
): Promise<void> {
  const filled = url.replace(/\{(message|secret)\}/g, (_, name) =>
    encodeURIComponent(name === 'secret' ? secret : plainAscii(brief)),
  );
  if (method === 'GET') return httpRequest(filled, { method });
  const target = new URL(filled);
  const body = new URLSearchParams(target.search);
  target.search = '';
  return httpRequest(target.href, { method, body });
}
