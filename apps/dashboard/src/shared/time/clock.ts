import { useSyncExternalStore } from 'react';

/** Ages and countdowns go by the hub's clock, since a phone's may be wrong. */
let hubOffsetMs = 0;

export function setHubTime(at: string): void {
  const offsetMs = Date.parse(at) - Date.now();
  // Smaller changes are the network's jitter, and would make the seconds stutter.
  if (Math.abs(offsetMs - hubOffsetMs) > 1500) hubOffsetMs = offsetMs;
}

export function hubNow(): number {
  return Date.now() + hubOffsetMs;
}

const listeners = new Set<() => void>();
let ticker: ReturnType<typeof setInterval> | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  ticker ??= setInterval(() => listeners.forEach((tick) => tick()), 1000);
  return () => listeners.delete(listener);
}

/** The hub's time in milliseconds, rounded down to `stepSeconds`; renders again at each step. */
export function useNow(stepSeconds = 1): number {
  const stepMs = stepSeconds * 1000;
  return useSyncExternalStore(subscribe, () => Math.floor(hubNow() / stepMs) * stepMs);
}
