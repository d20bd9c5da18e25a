// How far a path's measured length is from the straight line: noise both ways, or a reflection,
// which only lengthens it. A beacon that stands still keeps its reflection from burst to burst.

/** With no terrain to say better. The `arrivals` benchmark is built round this share. */
export const REFLECTION_PROBABILITY = 0.25;
/**
 * A detour's length is one exponential less another: it is 1 km on average, and less often so short
 * that the path might as well be direct. Tuned by the same benchmark, on all of its models.
 */
const DETOURS = [
  { share: 1.2, meanMetres: 900 },
  { share: -0.2, meanMetres: 300 },
];
/** A wrong station position or a reflected broadcast, which err either way. A guess. */
const WILD_PROBABILITY = 0.005;
const WILD_METRES = 2000;

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
/** A table's entries are dense near zero and reach infinity: `miss / (|miss| + KNEE × error)`. */
const HALF_ENTRIES = 256;
const KNEE = 6;
const TABLES_AN_OCTAVE = 8;

/** exp(x²) erfc(x) for x ≥ 0, within 1%: it moves between the two classical bounds. */
function scaledErfc(x: number): number {
  const bound = 2 - (2 - 4 / Math.PI) * Math.exp(-0.8 * x);
  return 2 / (Math.sqrt(Math.PI) * (x + Math.sqrt(x * x + bound)));
}

/** An exponential detour plus normal noise. */
function detourDensity(miss: number, error: number, mean: number): number {
  const x = (error / mean - miss / error) / Math.SQRT2;
  const near = (Math.exp(-((miss / error) ** 2) / 2) * scaledErfc(Math.abs(x))) / (2 * mean);
  return x >= 0 ? near : Math.exp((error / mean) ** 2 / 2 - miss / mean) / mean - near;
}

function tabulate(density: (deviations: number) => number): Float64Array {
  return Float64Array.from({ length: 2 * HALF_ENTRIES + 2 }, (_, at) => {
    const warped = at / HALF_ENTRIES - 1;
    return Math.abs(warped) < 1 ? density((KNEE * warped) / (1 - Math.abs(warped))) : 0;
  });
}

const NORMAL = tabulate((deviations) => Math.exp(-(deviations ** 2) / 2) / ROOT_TWO_PI);
const detourTables = new Map<number, Float64Array>();

function detourTable(errorMetres: number): Float64Array {
  const step = Math.round(TABLES_AN_OCTAVE * Math.log2(errorMetres));
  let table = detourTables.get(step);
  if (!table) {
    const error = 2 ** (step / TABLES_AN_OCTAVE);
    table = tabulate((deviations) =>
      DETOURS.reduce(
        (sum, { share, meanMetres }) =>
          sum + share * error * detourDensity(deviations * error, error, meanMetres),
        0,
      ),
    );
    detourTables.set(step, table);
  }
  return table;
}

/** One path, as seen from one place where the beacon might be. */
export interface Miss {
  /** Measured, less the straight line. All the paths share an unknown constant. */
  metres: number;
  errorMetres: number;
  reflectionProbability: number;
}

/** Multiplies each of `products` by the path's density, were the shared constant that of `constants`. */
function weigh(
  { metres, errorMetres, reflectionProbability }: Miss,
  constants: Float64Array,
  products: Float64Array,
): void {
  const detours = detourTable(errorMetres);
  const direct = (1 - reflectionProbability) / errorMetres;
  const reflected = reflectionProbability / errorMetres;
  const wildMetres = WILD_METRES + errorMetres;
  const wild = (WILD_PROBABILITY * wildMetres) / Math.PI;
  for (let at = 0; at < constants.length; at++) {
    const miss = metres - constants[at];
    const place = HALF_ENTRIES * (1 + miss / (Math.abs(miss) + KNEE * errorMetres));
    const entry = Math.floor(place);
    const below = direct * NORMAL[entry] + reflected * detours[entry];
    const above = direct * NORMAL[entry + 1] + reflected * detours[entry + 1];
    products[at] *=
      below + (above - below) * (place - entry) + wild / (wildMetres * wildMetres + miss * miss);
  }
}

/** Each path is followed this many deviations either way; and below the shortest, for when all are reflected. */
const DEVIATIONS = [-3.5, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5];
const ALL_LATE_METRES = [300, 1000, 4000];

/** By their length. A fix weighs thousands of places, and new arrays took most of its time. */
const scratch: { constants: Float64Array; products: Float64Array }[] = [];

/** What it gives holds until the next call. */
function weighConstants(misses: readonly Miss[]): (typeof scratch)[number] {
  const count = misses.length * DEVIATIONS.length + ALL_LATE_METRES.length;
  scratch[count] ??= { constants: new Float64Array(count), products: new Float64Array(count) };
  const { constants, products } = scratch[count];
  let [at, lowest] = [0, Infinity];
  misses.forEach(({ metres, errorMetres }, path) => {
    // Staggered, so that paths which agree sample their narrower product more finely.
    const stagger = (path + 0.5) / misses.length;
    for (const deviations of DEVIATIONS)
      constants[at++] = metres + (deviations + stagger) * errorMetres;
    lowest = Math.min(lowest, metres + DEVIATIONS[0] * errorMetres);
  });
  for (const metres of ALL_LATE_METRES) constants[at++] = lowest - metres;
  constants.sort();
  products.fill(1);
  for (const miss of misses) weigh(miss, constants, products);
  return { constants, products };
}

/** The density of these misses, whatever the constant that they share. */
export function jointDensity(misses: readonly Miss[]): number {
  const { constants, products } = weighConstants(misses);
  const fineMetres =
    1.01 * misses.reduce((least, one) => Math.min(least, one.errorMetres), Infinity);
  let sum = 0;
  for (let at = 1; at < constants.length; at++) {
    const left = products[at - 1];
    const right = products[at];
    const gap = constants[at] - constants[at - 1];
    // Across a wide gap the product is exponential, and a trapezium would overstate it.
    const isSteep = gap > fineMetres && (left > 2 * right || right > 2 * left);
    sum += gap * (isSteep ? (left - right) / Math.log(left / right) : (left + right) / 2);
  }
  return sum;
}

/** The likeliest value of the constant that the misses share. */
export function sharedConstant(misses: readonly Miss[]): number {
  const { constants, products } = weighConstants(misses);
  return constants[products.indexOf(Math.max(...products))];
}
