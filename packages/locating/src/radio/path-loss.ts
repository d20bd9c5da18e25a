// Median loss over a terrain profile, after ITU-R P.1812 section 4.3: free space, plus Bullington's
// diffraction, plus what a smooth Earth adds to it. No ground cover, sea path, scatter or reflection.
// Distances are in km and heights in m, as in the Recommendation.

/** The first `count` points are the path, both ends included. */
export interface Profile {
  distancesKm: ArrayLike<number>;
  heightsMetres: ArrayLike<number>;
  count: number;
}

export interface Radio {
  frequencyGHz: number;
  vertical: boolean;
  effectiveRadiusKm: number;
  firstMastMetres: number;
  lastMastMetres: number;
}

/** Four thirds of the Earth's radius: the usual refraction. */
export const EFFECTIVE_RADIUS_KM = 8495;
/** The speed of light, as the Recommendation rounds it. */
const METRES_GHZ = 0.2998;

export function freeSpaceLossDb(frequencyGHz: number, distanceKm: number): number {
  return 92.4 + 20 * Math.log10(frequencyGHz * distanceKm);
}

/** `relief` is 1 for the real ground and 0 for a smooth Earth. `first` and `last` are the antennas' heights. */
function bullingtonDb(
  { distancesKm, heightsMetres, count }: Profile,
  relief: 0 | 1,
  first: number,
  last: number,
  { frequencyGHz, effectiveRadiusKm }: Radio,
): number {
  const length = distancesKm[count - 1];
  const bulge = 500 / effectiveRadiusKm;
  const slope = (last - first) / length;
  let slopeFromFirst = -Infinity;
  let slopeFromLast = -Infinity;
  for (let at = 1; at < count - 1; at++) {
    const near = distancesKm[at];
    const far = length - near;
    const height = relief * heightsMetres[at] + bulge * near * far;
    // Comparing products spares a division at every point that is not a new horizon.
    if (height - first > slopeFromFirst * near) slopeFromFirst = (height - first) / near;
    if (height - last > slopeFromLast * far) slopeFromLast = (height - last) / far;
  }

  const fresnel = (0.002 * length * frequencyGHz) / METRES_GHZ;
  const parameterAt = (distance: number, height: number): number =>
    (height - first - slope * distance) * Math.sqrt(fresnel / (distance * (length - distance)));
  let parameter = -Infinity;
  if (slopeFromFirst < slope) {
    for (let at = 1; at < count - 1; at++) {
      const near = distancesKm[at];
      const height = relief * heightsMetres[at] + bulge * near * (length - near);
      parameter = Math.max(parameter, parameterAt(near, height));
    }
  } else {
    const edge = (last - first + slopeFromLast * length) / (slopeFromFirst + slopeFromLast);
    // A ray that just grazes the ground has no edge to speak of.
    parameter = parameterAt(edge, first + slopeFromFirst * edge) || 0;
  }
  if (parameter <= -0.78) return 0;
  const knifeEdge = 6.9 + 20 * Math.log10(Math.hypot(parameter - 0.1, 1) + parameter - 0.1);
  return knifeEdge + (1 - Math.exp(-knifeEdge / 6)) * (10 + 0.02 * length);
}

/** The antennas' heights above the smooth Earth that best fits the profile. */
function smoothHeights(
  { distancesKm, heightsMetres, count }: Profile,
  first: number,
  last: number,
): [number, number] {
  const length = distancesKm[count - 1];
  const slope = (last - first) / length;
  let area = 0;
  let moment = 0;
  let highest = 0;
  let angleFromFirst = 0;
  let angleFromLast = 0;
  for (let at = 1; at < count; at++) {
    const near = distancesKm[at];
    const before = distancesKm[at - 1];
    const height = heightsMetres[at];
    const previous = heightsMetres[at - 1];
    area += (near - before) * (height + previous);
    moment += (near - before) * (height * (2 * near + before) + previous * (near + 2 * before));
    const above = height - first - slope * near;
    if (above <= 0 || at === count - 1) continue;
    if (above > highest) highest = above;
    if (above > angleFromFirst * near) angleFromFirst = above / near;
    if (above > angleFromLast * (length - near)) angleFromLast = above / (length - near);
  }
  const lowering = highest > 0 ? highest / (angleFromFirst + angleFromLast) : 0;
  const firstGround = (2 * area * length - moment) / length ** 2 - lowering * angleFromFirst;
  const lastGround = (moment - area * length) / length ** 2 - lowering * angleFromLast;
  return [
    first - Math.min(firstGround, heightsMetres[0]),
    last - Math.min(lastGround, heightsMetres[count - 1]),
  ];
}

/** The first term of diffraction round a sphere of land: permittivity 22, conductivity 0.003 S/m. */
function firstTermDb(
  radius: number,
  length: number,
  heights: [number, number],
  { frequencyGHz, vertical }: Radio,
): number {
  const conduction = 0.054 / frequencyGHz;
  const admittance =
    ((0.036 / Math.cbrt(radius * frequencyGHz)) * (vertical ? Math.hypot(22, conduction) : 1)) /
    Math.sqrt(Math.hypot(21, conduction));
  const squared = admittance * admittance;
  const beta =
    (1 + 1.6 * squared + 0.67 * squared ** 2) / (1 + 4.5 * squared + 1.53 * squared ** 2);
  const x = 21.88 * beta * length * Math.cbrt(frequencyGHz / radius ** 2);
  const distanceTerm =
    x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;
  const heightGain = (height: number): number => {
    const y = 0.9575 * beta * beta * height * Math.cbrt(frequencyGHz ** 2 / radius);
    const gain =
      y > 2
        ? 17.6 * Math.sqrt(y - 1.1) - 5 * Math.log10(y - 1.1) - 8
        : 20 * Math.log10(y + 0.1 * y ** 3);
    return Math.max(gain, 2 + 20 * Math.log10(admittance));
  };
  return -distanceTerm - heightGain(heights[0]) - heightGain(heights[1]);
}

function smoothSphereDb(length: number, heights: [number, number], radio: Radio): number {
  const [first, last] = heights;
  const radius = radio.effectiveRadiusKm;
  const roots = Math.sqrt(first) + Math.sqrt(last);
  if (length >= Math.sqrt(0.002 * radius) * roots)
    return firstTermDb(radius, length, heights, radio);

  const c = (first - last) / (first + last);
  const m = (250 * length ** 2) / (radius * (first + last));
  const b =
    2 *
    Math.sqrt((m + 1) / (3 * m)) *
    Math.cos(Math.PI / 3 + Math.acos(1.5 * c * Math.sqrt((3 * m) / (m + 1) ** 3)) / 3);
  const near = (length * (1 + b)) / 2;
  const far = length - near;
  const clearance =
    ((first - (500 * near ** 2) / radius) * far + (last - (500 * far ** 2) / radius) * near) /
    length;
  const needed = 17.456 * Math.sqrt((near * far * METRES_GHZ) / radio.frequencyGHz / length);
  if (!(clearance <= needed)) return 0;
  return (
    (1 - clearance / needed) *
    Math.max(0, firstTermDb(500 * (length / roots) ** 2, length, heights, radio))
  );
}

export function pathLossDb(profile: Profile, radio: Radio): number {
  const { distancesKm, heightsMetres, count } = profile;
  const length = distancesKm[count - 1];
  const first = heightsMetres[0] + radio.firstMastMetres;
  const last = heightsMetres[count - 1] + radio.lastMastMetres;
  const smooth = smoothHeights(profile, first, last);
  const sphereDb = smoothSphereDb(length, smooth, radio);
  const beyondDb =
    sphereDb > 0 ? sphereDb - bullingtonDb(profile, 0, smooth[0], smooth[1], radio) : 0;
  const directKm = Math.hypot(length, (first - last) / 1000);
  return (
    freeSpaceLossDb(radio.frequencyGHz, directKm) +
    bullingtonDb(profile, 1, first, last, radio) +
    Math.max(0, beyondDb)
  );
}
