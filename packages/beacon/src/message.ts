import type { FrameFormat } from './decoded-frame.ts';
import type { Reading } from './layout/layout.ts';
import type { FrameKind, Integrity } from './vocabulary.ts';

/** How much of the frame's start, which no code protects, is known. */
export type Mode = 'normal' | 'self-test' | 'not-given' | 'damaged' | 'in-doubt';

/** A frame of any kind, checked and read, before its class and position are worked out. */
export interface Message extends Reading {
  kind: FrameKind;
  format: FrameFormat;
  frame: string;
  /** The bits that `steps` refer to, as 0 and 1. */
  binary: string;
  hexId: string;
  integrity: Integrity;
  hasParity: boolean;
  correctedBits: number;
  mode: Mode;
  /** The frame should have a second protected field, and none can be used. */
  lacksSecondField: boolean;
  /** Every readable fixed bit of a cancellation is right. */
  hasCancellationPattern: boolean;
  /** Second generation: the digits could as well hold another message, two bits along. */
  isAlignmentInDoubt?: boolean;
}

export interface CheckOptions {
  correct: boolean;
  /** The best integrity that may be reported. */
  ceiling: Integrity;
  /** A receiver has judged these bits already. */
  hasVerdict: boolean;
  selfTestCode: boolean;
  syncInDoubt: boolean;
}

/** What can be said of a hex ID given alone. */
export function identifierOnly(
  hex: string,
  binary: string,
  reading: Reading,
): Omit<Message, 'kind' | 'hexId'> {
  return {
    ...reading,
    format: 'identifier',
    frame: hex,
    binary,
    integrity: 'unverified',
    hasParity: false,
    correctedBits: 0,
    mode: 'not-given',
    lacksSecondField: false,
    hasCancellationPattern: false,
  };
}
