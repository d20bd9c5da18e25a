/** Air bends radio waves as if the Earth were a third larger. */
const EFFECTIVE_RADIUS_KM = (6371 * 4) / 3;
const BEACON_HEIGHT_METRES = 1;
const MOST_POINTS = 200;

export interface ProfilePoint {
  km: number;
  groundMetres: number;
  /** Of the straight line from the antenna to the beacon. */
  sightMetres: number;
}

interface Path {
  distanceKm: number;
  mastMetres: number;
  heightsMetres: number[];
}

/** Few enough points to draw. Each stretch keeps its highest, since ridges are what matters. */
export function profileOf({ distanceKm, mastMetres, heightsMetres }: Path): ProfilePoint[] {
  const last = heightsMetres.length - 1;
  if (last < 1) return [];
  const from = heightsMetres[0] + mastMetres;
  const to = heightsMetres[last] + BEACON_HEIGHT_METRES;
  const stride = Math.ceil(last / MOST_POINTS);
  const kept = [0];
  for (let start = 1; start < last; start += stride) {
    const stretch = heightsMetres.slice(start, Math.min(start + stride, last));
    kept.push(start + stretch.indexOf(Math.max(...stretch)));
  }
  return [...kept, last].map((index) => {
    const km = (distanceKm * index) / last;
    const bulgeMetres = (1000 * km * (distanceKm - km)) / (2 * EFFECTIVE_RADIUS_KM);
    return {
      km,
      groundMetres: Math.round(heightsMetres[index] + bulgeMetres),
      sightMetres: Math.round(from + ((to - from) * index) / last),
    };
  });
}
