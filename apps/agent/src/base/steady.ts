import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';

/**
 * Milliseconds on a clock that nothing sets, shared by all processes until the next boot. Events
 * are timed on it, and turned into UTC by `StationClock`.
 */
export function steadyMs(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** Steady times can be compared only within one timeline: one boot, with no sleep between them. */
export interface Timeline {
  bootId: string;
  sleptMs: number;
}

const SLEEP_TOLERANCE_MS = 2000;
let bootId: string | undefined;

export function currentTimeline(): Timeline {
  bootId ??= readBootId();
  // Uptime goes on while the machine sleeps; the steady clock does not.
  return { bootId, sleptMs: Math.round(uptime() * 1000 - steadyMs()) };
}

export function isSameTimeline(a: Timeline, b: Timeline): boolean {
  return a.bootId === b.bootId && Math.abs(a.sleptMs - b.sleptMs) < SLEEP_TOLERANCE_MS;
}

function readBootId(): string {
  try {
    return readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  } catch {
    return randomUUID();
  }
}
