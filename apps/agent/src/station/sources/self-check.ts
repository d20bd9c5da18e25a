import { encodeFrame } from '@veille406/beacon';
import type { StationFault } from '@veille406/contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../base/errors.ts';
import type { Heard, Source } from './source.ts';

/** Self-test sync and a test protocol: each alone keeps it from alerting, with or without the flag. */
export const SELF_CHECK_FRAME = encodeFrame({ selfTest: true, testCoded: true });

/** A real burst in the same second can drown the synthetic one. */
const ATTEMPTS = 3;
const BETWEEN_ATTEMPTS_MS = 1500;

/** Two reasons for which a self-check proves nothing, one way or the other. */
export const NO_SAMPLES = 'there are no samples to mix it into';
export const NO_LINK = 'there is no link';

export interface SelfCheckResult {
  source: string;
  /** How far the burst went. */
  reached: 'nowhere' | 'station' | 'hub';
  problem?: string;
}

/** What a self-check has proved to be wrong. A source that is down has its own fault. */
export function faultOfSelfCheck({
  source,
  reached,
  problem,
}: SelfCheckResult): StationFault | undefined {
  if (
    !problem ||
    problem === NO_SAMPLES ||
    problem === NO_LINK ||
    problem.startsWith('the source is')
  )
    return undefined;
  const code = reached === 'nowhere' ? 'self-check-failed' : 'self-check-unconfirmed';
  return { code, source, detail: problem.slice(0, 300) };
}

/** `deliver` publishes the burst, and says how far it went. */
export async function runSelfCheck(
  source: Source,
  deliver: (heard: Heard) => Promise<Omit<SelfCheckResult, 'source'>>,
): Promise<SelfCheckResult> {
  for (let attempt = 1; ; attempt++) {
    try {
      const heard = await source.selfCheck(SELF_CHECK_FRAME);
      return { source: source.name, ...(await deliver({ ...heard, selfCheck: true })) };
    } catch (error) {
      if (attempt === ATTEMPTS || source.state !== 'running') {
        return { source: source.name, reached: 'nowhere', problem: messageOf(error) };
      }
    }
    await sleep(BETWEEN_ATTEMPTS_MS, undefined, { ref: false });
  }
}
