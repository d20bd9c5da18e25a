import type { Language } from '@veille406/beacon';
import { wordsIn, type Words } from './layout.ts';

export type RecordingErrorCode =
  | 'empty'
  | 'truncated'
  | 'malformed'
  | 'unreadable'
  /** Neither a header nor the name says what it is. */
  | 'unrecognised'
  /** A known kind of sound file, such as FLAC or MP3, that another program must turn into WAV. */
  | 'needs-conversion'
  | 'needs-format'
  | 'needs-rate'
  | 'unsupported';

/** Why a recording cannot be read. The message is for users, and leaves out the file's name. */
export class RecordingError extends Error {
  override readonly name = 'RecordingError';
  readonly code: RecordingErrorCode;
  private readonly words: Words;

  constructor(code: RecordingErrorCode, message: string | Words) {
    const words: Words = typeof message === 'string' ? [message, message] : message;
    super(words[0]);
    this.code = code;
    this.words = words;
  }

  messageIn(language: Language): string {
    return wordsIn(this.words, language);
  }
}
