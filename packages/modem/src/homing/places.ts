// Finds, in a channel's mean spectrum, the places where something is on the air: lines, which are
// steady carriers, and humps, which is all that an old beacon's unsteady carrier leaves.
import { gainAt } from '../dsp/baseband.ts';
import { median } from '../dsp/vectors.ts';
import { CUT_HZ, PASSBAND, type MeanSpectrum } from './channel.ts';

export interface Place {
  kind: 'line' | 'hump';
  /** From the stream's centre. */
  offsetHz: number;
  /** Above the noise. */
  power: number;
}

export interface Survey {
  /** The strongest first. */
  places: Place[];
  /** Per hertz. */
  noise: number;
  /** The noise per hertz beside a place, since a radio's passband is not flat. */
  noiseNear(offsetHz: number): number;
  /** A filter that follows the amplitude of what is on the air around a place. */
  gainsAround(offsetHz: number): (fromMiddleHz: number) => number;
}

/** Derived: 6 standard deviations of a bin over a whole window, and 5 of a hump. */
const LEAST_RISE = { line: 0.25, hump: 0.035 };
/** Derived: the main lobe of Hann's window. */
const LINE_BINS = 2;
/** Chosen: a steady carrier has a twentieth of its height two bins away. One that strays has more. */
const MOST_FOOT_SHARE = 0.3;
/** Chosen: a line is measured against the bins this near, and a hump against noise this far off. */
const LINE_SURROUND_HZ = 500;
const FLANK_HZ = { from: 3200, to: 6000 };
/** Chosen: a flank that is this much above the other holds a signal of its own. */
const MOST_SLOPE = 1.08;
/** Tuned by `homing-sensitivity`: how a filter follows the spectrum, and how far up. */
const FOLLOWED = { withinHz: 350, mostOverMean: 6, leastOverMean: 0.05 };
/** Chosen: a line with less than this share of the hump that it stands on is a ripple. */
const LEAST_LINE_SHARE = 0.03;
/** Derived: a chopped carrier's skirts fall as the square of the distance. This is well above them. */
const SKIRT_HZ = 2500;
/** Below the last bit of any converter. */
const LEAST_NOISE = 1e-22;

/** Gives the lines, and levels them in `densities`. */
function takeLines({ densities, firstHz, binHz }: MeanSpectrum): Place[] {
  const reach = Math.round(LINE_SURROUND_HZ / binHz);
  const lines: Place[] = [];
  for (let bin = LINE_BINS; bin < densities.length - LINE_BINS; bin++) {
    const peak = densities[bin];
    if (peak <= densities[bin - 1] || peak < densities[bin + 1]) continue;
    const foot = Math.max(densities[bin - LINE_BINS], densities[bin + LINE_BINS]);
    if (peak <= (1 + LEAST_RISE.line / 4) * foot) continue;
    const around = median(densities.subarray(Math.max(0, bin - reach), bin + reach + 1));
    if (peak <= (1 + LEAST_RISE.line) * around) continue;
    if (foot - around > MOST_FOOT_SHARE * (peak - around)) continue;
    let [sum, moment] = [0, 0];
    for (let near = bin - LINE_BINS; near <= bin + LINE_BINS; near++) {
      const excess = Math.max(0, densities[near] - around);
      densities[near] -= excess;
      sum += excess;
      moment += excess * near;
    }
    lines.push({ kind: 'line', offsetHz: firstHz + (moment / sum) * binHz, power: sum * binHz });
  }
  return lines;
}

function isPartOf(hump: Place, place: Place): boolean {
  if (hump.kind !== 'hump' || hump.power <= place.power) return false;
  const skirt = Math.min(1, (SKIRT_HZ / (place.offsetHz - hump.offsetHz)) ** 2);
  return place.power < hump.power * skirt * (place.kind === 'line' ? LEAST_LINE_SHARE : 1);
}

function gainsAround(
  { densities, firstHz, binHz }: MeanSpectrum,
  offsetHz: number,
  noise: number,
): (fromMiddleHz: number) => number {
  const middle = Math.round((offsetHz - firstHz) / binHz);
  const excessAround = (hz: number, withinHz: number): number => {
    const [centre, reach] = [middle + Math.round(hz / binHz), withinHz / binHz + 1];
    let sum = 0;
    for (let step = Math.ceil(-reach); step < reach; step++) {
      sum += ((densities[centre + step] ?? noise) - noise) * (1 - Math.abs(step) / reach);
    }
    return sum / reach;
  };
  const mean = Math.max(LEAST_RISE.hump * noise, excessAround(0, CUT_HZ));
  const { withinHz, leastOverMean, mostOverMean } = FOLLOWED;
  return (hz) => {
    const share = Math.max(
      leastOverMean,
      Math.min(mostOverMean, excessAround(hz, withinHz) / mean),
    );
    return Math.sqrt(share) * gainAt({ flatHz: PASSBAND.flatHz, stopHz: CUT_HZ }, hz);
  };
}

export function survey(spectrum: MeanSpectrum): Survey {
  const { firstHz, binHz } = spectrum;
  const densities = spectrum.densities.slice();
  const places = takeLines({ ...spectrum, densities });
  const noise = Math.max(LEAST_NOISE, densities.toSorted()[densities.length >> 2]);
  const sums = new Float64Array(densities.length + 1);
  densities.forEach((density, bin) => (sums[bin + 1] = sums[bin] + density));
  const within = (bin: number): number => Math.max(0, Math.min(densities.length, Math.round(bin)));
  /** NaN outside the spectrum. */
  const meanOf = (bin: number, fromHz: number, toHz: number): number => {
    const [from, to] = [within(bin + fromHz / binHz), within(bin + toHz / binHz + 1)];
    return (sums[to] - sums[from]) / (to - from);
  };
  const floorAt = (bin: number): number => {
    const below = meanOf(bin, -FLANK_HZ.to, -FLANK_HZ.from);
    const above = meanOf(bin, FLANK_HZ.from, FLANK_HZ.to);
    if (!(below + above > 0)) return below || above || noise;
    return Math.min((below + above) / 2, MOST_SLOPE * Math.min(below, above));
  };

  const { flatHz, stopHz } = PASSBAND;
  const excesses = densities.map((_, bin) => {
    const [mean, floor] = [meanOf(bin, -flatHz, flatHz), floorAt(bin)];
    return mean > (1 + LEAST_RISE.hump) * floor ? mean - floor : 0;
  });
  for (let most; (most = Math.max(...excesses)) > 0;) {
    let middle = excesses.indexOf(most);
    // The top of a hump that is narrower than the band is flat, and its centroid is its middle.
    const floor = floorAt(middle);
    let [sum, moment] = [0, 0];
    for (let bin = within(middle - stopHz / binHz); bin < within(middle + stopHz / binHz); bin++) {
      sum += densities[bin] - floor;
      moment += (densities[bin] - floor) * (bin - middle);
    }
    excesses.fill(
      0,
      within(middle - FLANK_HZ.from / binHz),
      within(middle + FLANK_HZ.from / binHz),
    );
    if (Math.abs(moment) * binHz < sum * flatHz) middle += moment / sum;
    places.push({ kind: 'hump', offsetHz: firstHz + middle * binHz, power: 2 * flatHz * most });
  }
  // Beside a strong signal the flanks are its own skirts.
  const noiseNear = (offsetHz: number): number =>
    Math.min(1.25 * noise, floorAt((offsetHz - firstHz) / binHz)) || noise;
  return {
    places: places
      .filter((place) => !places.some((hump) => isPartOf(hump, place)))
      .sort((a, b) => b.power - a.power),
    noise,
    noiseNear,
    gainsAround: (offsetHz) => gainsAround(spectrum, offsetHz, noiseNear(offsetHz)),
  };
}
