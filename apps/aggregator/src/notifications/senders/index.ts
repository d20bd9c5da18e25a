import type { ChannelSettings } from '@veille406/contracts';
import type { Message } from '../wording/message.ts';
import { sendEmail } from './email.ts';
import { sendNtfy } from './ntfy.ts';
import { sendSms } from './sms.ts';
import { sendTelegram } from './telegram.ts';
import { sendWebhook } from './webhook.ts';

/** Throws unless the service took the message. What it returns is a remark for the log. */
export async function send(
  settings: ChannelSettings,
  message: Message,
  settled: string[] = [],
): Promise<string | undefined> {
  if (settings.type === 'email') return sendEmail(settings, message, settled);
  if (settings.type === 'webhook') await sendWebhook(settings, message);
  else if (settings.type === 'ntfy') await sendNtfy(settings, message);
  else if (settings.type === 'telegram') await sendTelegram(settings, message);
  else await sendSms(settings, message);
  return undefined;
}
