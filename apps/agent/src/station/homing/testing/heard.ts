import type { HomingReport } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';

/** What a homing report adds to a `Heard`. */
export function homingHeard(
  durationSeconds: number,
  more: Partial<HomingReport> = {},
): { frame: string; faint: true; homing: HomingReport } {
  const sweep = { perSecond: 3, lowHz: 400, highHz: 1400, direction: 'down' } as const;
  const homing = {
    signalId: randomUUID(),
    channelHz: 121_500_000,
    durationSeconds,
    sweep,
    pauses: [],
  };
  return { frame: '0'.repeat(30), faint: true, homing: { ...homing, ...more } };
}
