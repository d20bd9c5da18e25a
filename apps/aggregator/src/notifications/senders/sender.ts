import type { ChannelSettings } from '@veille406/contracts';

export const SEND_TIMEOUT_MS = 15_000;

export type SettingsOf<Type extends ChannelSettings['type']> = Extract<
  ChannelSettings,
  { type: Type }
>;

interface Hints {
  retryAfterSeconds?: number;
  /** The recipients who did get this e-mail. */
  settled?: string[];
  /** The new id of a Telegram group. */
  movedTo?: string;
}

/** Its message is shown to every viewer, so it never holds a URL or a secret. */
export class SendError extends Error {
  constructor(
    message: string,
    readonly hints: Hints = {},
  ) {
    super(message);
  }
}
