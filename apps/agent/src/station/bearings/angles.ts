/** Readings farther than this from the most central one are reflections or noise. */
const AGREEMENT_DEGREES = 20;

export function wrapDegrees(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The shorter turn from one direction to another, clockwise positive. */
export function turnDegrees(from: number, to: number): number {
  return wrapDegrees(to - from + 180) - 180;
}

/** The mean direction of those that agree, or null unless they are more than half. */
export function consensus<Reading extends { degrees: number }>(
  readings: Reading[],
): { degrees: number; agreeing: Reading[] } | null {
  const near = (centre: Reading): Reading[] =>
    readings.filter(
      ({ degrees }) => Math.abs(turnDegrees(centre.degrees, degrees)) <= AGREEMENT_DEGREES,
    );
  const [agreeing = []] = readings.map(near).sort((a, b) => b.length - a.length);
  if (2 * agreeing.length <= readings.length) return null;
  const reference = agreeing[0].degrees;
  const turns = agreeing.reduce((sum, { degrees }) => sum + turnDegrees(reference, degrees), 0);
  return { degrees: wrapDegrees(reference + turns / agreeing.length), agreeing };
}
