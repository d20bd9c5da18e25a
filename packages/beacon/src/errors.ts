import { say, type Phrase } from './phrase.ts';
import type { Language } from './vocabulary.ts';

/** Input that is no frame, or a value that fits no field. The message is meant for the user. */
export class FrameInputError extends Error {
  override readonly name = 'FrameInputError';
  readonly phrase: Phrase;

  /** What a reader of hex may meet has both languages; what only a programmer meets, English. */
  constructor(cause: string | Phrase) {
    const phrase: Phrase = typeof cause === 'string' ? [cause, cause] : cause;
    super(phrase[0]);
    this.phrase = phrase;
  }

  messageIn(language: Language): string {
    return say(this.phrase, language);
  }
}
