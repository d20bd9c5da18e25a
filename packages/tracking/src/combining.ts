import { SAME_CARRIER_HZ, SAME_CHANNEL_HZ } from './carrier.ts';
import { mayBeOneTransmission, type Coincident } from './membership.ts';
import { SAME_BURST_MS } from './reception.ts';
import { isInRhythm } from './rhythm.ts';

/** Seven periods of 50 s. */
export const COMBINING_SPAN_MS = 370_000;
const MAX_SUMMED = 16;

type Candidate = Coincident & { id: string; stationId: string };

function isOnFrequency(other: Candidate, burst: Candidate[]): boolean {
  const fromSameStation = burst.filter(({ stationId }) => stationId === other.stationId);
  const isSameStation = fromSameStation.length > 0;
  return (isSameStation ? fromSameStation : burst).some(({ frequencyHz }) => {
    // An FM receiver measures no frequency, but stays on the one it is tuned to.
    if (frequencyHz === null || other.frequencyHz === null)
      return isSameStation && frequencyHz === other.frequencyHz;
    const apartHz = Math.abs(frequencyHz - other.frequencyHz);
    return apartHz <= (isSameStation ? SAME_CARRIER_HZ : SAME_CHANNEL_HZ);
  });
}

/**
 * The receptions whose soft bits may be added to those of `anchor`: its own burst from any
 * station, and bursts in rhythm with it on its frequency. The anchor comes last, and receptions
 * of one transmission share a `burst` number. Whether the bits agree is for the modem to judge.
 */
export function combiningCandidates<T extends Candidate>(
  anchor: T,
  pool: readonly T[],
): { reception: T; burst: number }[] {
  const apartMs = ({ timeMs }: T): number => Math.abs(timeMs - anchor.timeMs);
  const others = pool
    .filter((other) => other.id !== anchor.id && apartMs(other) <= COMBINING_SPAN_MS)
    .sort((a, b) => apartMs(a) - apartMs(b));
  const burst = [anchor, ...others.filter((other) => mayBeOneTransmission(anchor, other))];
  const successive = others.filter(
    (other) =>
      other.kind === anchor.kind &&
      // The bits are not known yet, so neither is the beacon's schedule.
      (isInRhythm('standard', apartMs(other)) || isInRhythm('elt-dt', apartMs(other))) &&
      isOnFrequency(other, burst),
  );
  const chosen = [...burst, ...successive].slice(0, MAX_SUMMED);
  return chosen
    .map((reception) => ({
      reception,
      burst: chosen.findIndex(({ timeMs }) => Math.abs(timeMs - reception.timeMs) <= SAME_BURST_MS),
    }))
    .reverse();
}
