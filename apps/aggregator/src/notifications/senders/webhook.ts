import { Webhook } from 'standardwebhooks';
import type { Message } from '../wording/message.ts';
import { httpRequest, jsonPost } from './http-request.ts';
import type { SettingsOf } from './sender.ts';

function signer(secret: string): Webhook {
  return secret.startsWith('whsec_')
    ? new Webhook(secret)
    : new Webhook(Buffer.from(secret), { format: 'raw' });
}

/** Signed as the Standard Webhooks specification says, so that its libraries can check it. */
export function sendWebhook(
  { url, secret }: SettingsOf<'webhook'>,
  { payload }: Message,
): Promise<void> {
  const body = JSON.stringify(payload);
  const now = new Date();
  return httpRequest(
    url,
    jsonPost(body, {
      'webhook-id': payload.deliveryId,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      ...(secret && { 'webhook-signature': signer(secret).sign(payload.deliveryId, now, body) }),
    }),
  );
}
