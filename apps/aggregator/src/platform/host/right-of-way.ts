// An alert asks the database some thirty times on its way, and each answer waits for whatever else
// has the thread. So backlogs, imports and exports stand aside until it has left.
import { setTimeout as sleep } from 'node:timers/promises';

/** From one stage to the next, as from a commit to the dispatcher that it wakes. */
const HANDOVER_MS = 8;
/** Under an unbroken run of alerts, or one that is stuck, bulk work still gets a turn this often. */
const LONGEST_WAIT_MS = 150;
const LOOK_EVERY_MS = 2;

let stagesUnderWay = 0;
let lastEndedMs = -Infinity;

/** Runs one stage of a live alert's way. */
export async function withRightOfWay<T>(stage: () => Promise<T>): Promise<T> {
  stagesUnderWay++;
  try {
    return await stage();
  } finally {
    stagesUnderWay--;
    lastEndedMs = performance.now();
  }
}

/** Bulk work calls this between its slices. `isCalledAway` ends the wait early. */
export async function giveWay({
  mostMs = LONGEST_WAIT_MS,
  isCalledAway = (): boolean => false,
} = {}): Promise<void> {
  const deadlineMs = performance.now() + mostMs;
  const isBusy = (): boolean => stagesUnderWay > 0 || performance.now() - lastEndedMs < HANDOVER_MS;
  while (isBusy() && !isCalledAway() && performance.now() < deadlineMs) await sleep(LOOK_EVERY_MS);
}
