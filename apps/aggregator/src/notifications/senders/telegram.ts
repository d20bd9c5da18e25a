import type { Message } from '../wording/message.ts';
import { httpRequest, jsonPost } from './http-request.ts';
import type { SettingsOf } from './sender.ts';

/** With no `parse_mode`, Telegram takes the text as it is, whatever a label holds. */
export function sendTelegram(
  { url, chatId, secret }: SettingsOf<'telegram'>,
  { title, tone, payload }: Message,
): Promise<void> {
  const body = {
    chat_id: chatId,
    text: `${title}\n${payload.text}`,
    link_preview_options: { is_disabled: true },
    ...(tone === 'quiet' && { disable_notification: true }),
  };
  return httpRequest(
    `${url.replace(/\/+$/, '')}/bot${secret}/sendMessage`,
    jsonPost(JSON.stringify(body)),
  );
}
