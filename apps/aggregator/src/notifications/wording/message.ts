import type { WebhookPayload } from '@veille406/contracts';

export interface Link {
  label: string;
  url: string;
}

/** A notice in words, ready for any channel. */
export interface Message {
  title: string;
  lines: string[];
  links: Link[];
  /** The same facts on one short line. */
  brief: string;
  /** Somebody has to get up. */
  isAlarm: boolean;
  payload: WebhookPayload;
}
