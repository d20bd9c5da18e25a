import type { FaultCode } from '@veille406/contracts';

export interface Trouble {
  code: FaultCode;
  detail: string;
  /** The rate at which the samples really come. */
  rateHz?: number;
}

export interface FeedSink {
  /** The input is open, though it may have nothing to say. */
  opened(): void;
  data(bytes: Uint8Array): void;
  /** Something is wrong, and the input goes on. */
  troubled(trouble: Trouble): void;
  /** The input is over, and why in words for the log. Only the first call counts. */
  ended(reason: string, code?: FaultCode): void;
}

/** Resolves once the device or port is free to be opened again. */
export type CloseFeed = () => Promise<void>;

/** Opens a stream of bytes: a program's output, a socket or a serial port. */
export type Feed = (sink: FeedSink) => CloseFeed;
