/** C/S T.018 section 2.3.3 accepts the first two. Simple generators send the third. */
export const CHIP_PULSES = ['half-sine', 'root-raised-cosine', 'rectangular'] as const;
export type ChipPulse = (typeof CHIP_PULSES)[number];

export interface PulseShape {
  /** The pulse is zero further than this from its middle. */
  reachChips: number;
  /** The level at a time from the middle, in chips. Its square integrates to 1. */
  at(chips: number): number;
}

/** Specified: C/S T.018, 2.3.3. */
const ROLL_OFF = 0.8;

function rootRaisedCosine(chips: number): number {
  const scaled = 4 * ROLL_OFF * chips;
  // The formula is 0/0 at three points, through which the pulse is smooth.
  if (Math.abs(chips * (1 - scaled * scaled)) < 1e-9) return rootRaisedCosine(chips + 1e-6);
  const angle = Math.PI * chips;
  return (
    (Math.sin(angle * (1 - ROLL_OFF)) + scaled * Math.cos(angle * (1 + ROLL_OFF))) /
    (angle * (1 - scaled * scaled))
  );
}

export const PULSE_SHAPES: Record<ChipPulse, PulseShape> = {
  'half-sine': { reachChips: 0.5, at: (chips) => Math.SQRT2 * Math.cos(Math.PI * chips) },
  'root-raised-cosine': { reachChips: 4, at: rootRaisedCosine },
  rectangular: { reachChips: 0.5, at: () => 1 },
};
