import { PING_SECONDS, type LiveEvent } from '@veille406/contracts';

/** Two pings missed, and a margin. */
export const SILENCE_LIMIT_MS = (2 * PING_SECONDS + 1) * 1000;
export const RETRY_MS = 1500;

export interface StreamListener {
  /** The stream is up, for the first time or again: anything may have changed meanwhile. */
  connected(): void;
  event(event: LiveEvent): void;
  lost(): void;
}

/**
 * Keeps one event stream open until the returned function is called. A browser notices neither a
 * link that has gone quiet nor, after a refusal, that it should try again; so this does both.
 */
export function followStream(url: string, listener: StreamListener): () => void {
  let source: EventSource;
  let timer: ReturnType<typeof setTimeout>;

  const after = (delayMs: number, step: () => void): void => {
    clearTimeout(timer);
    timer = setTimeout(step, delayMs);
  };
  const drop = (): void => {
    source.close();
    listener.lost();
    after(RETRY_MS, open);
  };
  const open = (): void => {
    let heard = false;
    source = new EventSource(url);
    source.onerror = drop;
    // Not `onopen`: a proxy that buffers the stream opens it and then delivers nothing.
    source.onmessage = ({ data }: MessageEvent<string>) => {
      after(SILENCE_LIMIT_MS, drop);
      if (!heard) listener.connected();
      heard = true;
      listener.event(JSON.parse(data) as LiveEvent);
    };
    after(SILENCE_LIMIT_MS, drop);
  };

  open();
  return () => {
    clearTimeout(timer);
    source.close();
  };
}
