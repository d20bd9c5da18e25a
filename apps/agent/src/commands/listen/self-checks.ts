import { once } from 'node:events';
import type { Log } from '../../base/log.ts';
import { steadyMs } from '../../base/steady.ts';
import { faultOfSelfCheck } from '../../station/sources/self-check.ts';
import type { Station } from '../../station/station.ts';

const ROUND_MS = 60_000;

/**
 * Checks each source a minute after the start, and then every so many hours. One that has not
 * passed is tried again each minute, so that neither a fault nor its end waits a day to be known.
 */
export async function checkRegularly(
  station: Pick<Station, 'sources' | 'selfCheck' | 'faults'>,
  everyHours: number,
  log: Log,
  stop: AbortSignal,
): Promise<void> {
  const passedAtMs = new Map<string, number>();
  const round = async (): Promise<void> => {
    // `doctor` may have run one that failed, even where none is run regularly.
    const failing = station.faults().filter(({ code }) => code.startsWith('self-check'));
    const due = station.sources.filter(({ name, state }) => {
      const sinceMs = steadyMs() - (passedAtMs.get(name) ?? -Infinity);
      const isTime = everyHours > 0 && sinceMs >= everyHours * 3_600_000;
      return state === 'running' && (isTime || failing.some(({ source }) => source === name));
    });
    for (const result of await station.selfCheck(due)) {
      const { source, reached, problem } = result;
      if (reached !== 'nowhere') passedAtMs.set(source, steadyMs());
      if (faultOfSelfCheck(result)) log.warn(`the self-check of ${source} failed: ${problem}`);
      else if (reached !== 'nowhere')
        log.info(`the self-check of ${source} reached the ${reached}`);
    }
  };
  const timer = setInterval(() => void round(), ROUND_MS);
  if (!stop.aborted) await once(stop, 'abort');
  clearInterval(timer);
}
