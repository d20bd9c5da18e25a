import { randomUUID } from 'node:crypto';
import type { NewRecord } from '../record.ts';
import { currentTimeline, steadyMs } from '../../../base/steady.ts';

/** `label` is kept in the message, so that a test can tell records apart. */
export function recordOf(label: string, priority: number, message: object = {}): NewRecord {
  return {
    channel: 'receptions',
    priority,
    beacon: label.replace(/\d+$/, ''),
    steady: { atMs: steadyMs(), uncertaintyMs: 0, ...currentTimeline() },
    message: {
      id: randomUUID(),
      time: '2026-02-01T12:00:00Z',
      timeSource: 'gps',
      label,
      ...message,
    },
  };
}
