import type { Language } from '@veille406/beacon';
import type { WebhookPayload } from '@veille406/contracts';
import type { Tone } from '../policy/notice.ts';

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
  tone: Tone;
  payload: WebhookPayload;
}

export interface Circumstances {
  language: Language;
  deliveryId: string;
  publicUrl: string;
  /** The secret of this message's acknowledgement link; empty for no link. */
  linkToken: string;
  nowMs: number;
}

/** What differs from one kind of notice to another. */
export interface Content {
  title: string;
  lines: string[];
  links: Link[];
  brief?: string[];
  fields?: Partial<WebhookPayload>;
}
