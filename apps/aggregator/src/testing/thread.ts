import { readFileSync } from 'node:fs';

/** This thread's own time on a processor, where the system tells it; else the whole process's. */
function workedMs(): number {
  if (process.platform === 'linux')
    return parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8'), 10) / 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The most CPU time spent between two turns of the event loop, which a busy machine does not stretch. */
export async function workBetweenTurns<T>(
  work: () => Promise<T>,
): Promise<{ result: T; longestMs: number }> {
  let [lastMs, longestMs] = [workedMs(), 0];
  const turn = (): void => {
    const nowMs = workedMs();
    [lastMs, longestMs] = [nowMs, Math.max(longestMs, nowMs - lastMs)];
  };
  const timer = setInterval(turn, 1);
  try {
    const result = await work();
    turn();
    return { result, longestMs };
  } finally {
    clearInterval(timer);
  }
}
