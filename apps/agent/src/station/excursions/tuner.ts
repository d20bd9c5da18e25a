import type { FaultCode } from '@veille406/contracts';

/** What an open connection to `rtl_tcp` lets a station do. The server never says whether it obeyed. */
export interface TunerLink {
  tune(frequencyHz: number): void;
  /** Closes the connection. The next one sends every setting again. */
  fail(reason: string, code: FaultCode): void;
}

/** Outlives the connections: the feed puts each new one here. */
export interface Tuner {
  link?: TunerLink;
}
