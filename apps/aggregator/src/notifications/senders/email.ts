import { createTransport } from 'nodemailer';
import type { Message } from '../wording/message.ts';
import { SEND_TIMEOUT_MS, SendError, type SettingsOf } from './sender.ts';

const PRIORITY = { alarm: 'high', urgent: 'high', usual: 'normal', quiet: 'low' } as const;

interface Rejection {
  recipient?: string;
  responseCode?: number;
}

function isTemporary({ responseCode = 400 }: Rejection): boolean {
  return responseCode < 500;
}

/**
 * Recipients in `settled` are skipped. One whom the server defers is tried again alone; one whom it
 * refuses for good is named in the returned remark.
 */
export async function sendEmail(
  settings: SettingsOf<'email'>,
  message: Message,
  settled: string[],
): Promise<string | undefined> {
  const { host, port, security, username, secret, from } = settings;
  const to = settings.to.filter((address) => !settled.includes(address.toLowerCase()));
  if (to.length === 0) return undefined;
  const transport = createTransport({
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: username ? { user: username, pass: secret } : undefined,
    dnsTimeout: SEND_TIMEOUT_MS,
    connectionTimeout: SEND_TIMEOUT_MS,
    greetingTimeout: SEND_TIMEOUT_MS,
    socketTimeout: SEND_TIMEOUT_MS,
  });
  const { accepted, rejectedErrors = [] } = await transport
    .sendMail({
      from: { name: 'Veille406', address: from },
      to,
      subject: message.title,
      text: message.payload.text,
      priority: PRIORITY[message.tone],
      headers: { 'Auto-Submitted': 'auto-generated' },
    })
    .catch((error: Error) => {
      throw new SendError(error.message);
    });

  const rejections: Rejection[] = rejectedErrors;
  if (rejections.length === 0) return undefined;
  const remark = `Not accepted for ${rejections.map(({ recipient, responseCode }) => `${recipient} (${responseCode})`).join(', ')}`;
  if (!rejections.some(isTemporary)) return remark;
  throw new SendError(remark, {
    settled: accepted.map((address) => String(address).toLowerCase()),
  });
}
