// The satellites that repeat the 406 MHz band as it is. docs/satellites.md says where each figure
// comes from. The receivers try both senses of the spectrum, so none needs an inversion.

/** Where a beacon on 406.05 MHz comes down. A narrow mode is assumed to move nothing. */
export const DOWNLINKS_HZ = {
  meteosat: 1_544_500_000,
  galileo: 1_544_100_000,
  goes: 1_544_550_000,
} as const;

export type Satellite = keyof typeof DOWNLINKS_HZ;
export const SATELLITES = Object.keys(DOWNLINKS_HZ) as Satellite[];

/** Specified: the ITU keeps 1544 to 1545 MHz for distress traffic from space. */
export function isDownlink(frequencyHz: number | undefined): boolean {
  return frequencyHz !== undefined && frequencyHz >= 1544e6 && frequencyHz <= 1545e6;
}
