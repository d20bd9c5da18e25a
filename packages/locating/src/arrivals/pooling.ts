// Many bursts' lengths become one for each station, by least squares. Each burst has a constant of
// its own, and may have been timed by other stations than the last.
import type { Length, Lengths } from './bursts.ts';

/** Gauss-Jordan, which needs no pivoting on a positive definite matrix. */
function inverse(matrix: number[][]): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let pivot = 0; pivot < size; pivot++) {
    const unit = rows[pivot].map((value) => value / rows[pivot][pivot]);
    rows.forEach((row, at) => {
      rows[at] =
        at === pivot ? unit : row.map((value, column) => value - row[pivot] * unit[column]);
    });
  }
  return rows.map((row) => row.slice(size));
}

/** The largest set of stations that shared bursts tie together; the latest, of equal ones. */
function tiedStations(bursts: readonly Lengths[]): string[] {
  let groups: string[][] = [];
  for (const burst of bursts) {
    const isTied = (group: string[]): boolean => group.some((id) => burst.has(id));
    const joined = new Set([...groups.filter(isTied).flat(), ...burst.keys()]);
    groups = [[...joined], ...groups.filter((group) => !isTied(group))];
  }
  return (groups.sort((a, b) => b.length - a.length).at(0) ?? []).sort();
}

function weightedMean(lengths: Length[]): { mean: number; weight: number } {
  const weight = lengths.reduce((sum, { variance }) => sum + 1 / variance, 0);
  const total = lengths.reduce((sum, { metres, variance }) => sum + metres / variance, 0);
  return { mean: total / weight, weight };
}

/** The bursts are oldest first. */
export function pool(bursts: readonly Lengths[]): Lengths {
  const ids = tiedStations(bursts);
  const information = ids.map(() => ids.map(() => 0));
  const [pulls, weights] = [ids.map(() => 0), ids.map(() => 0)];
  for (const burst of bursts) {
    const { mean, weight } = weightedMean([...burst.values()]);
    ids.forEach((id, row) => {
      const own = burst.get(id);
      if (!own) return;
      weights[row] += 1 / own.variance;
      pulls[row] += (own.metres - mean) / own.variance;
      ids.forEach((other, column) => {
        const share = 1 / (burst.get(other)?.variance ?? Infinity) / weight;
        information[row][column] += (Number(row === column) - share) / own.variance;
      });
    });
  }
  // Only differences are known, so their sum is pinned to zero.
  const pin = Math.min(...weights);
  const covariance = inverse(information.map((row) => row.map((value) => value + pin)));
  return new Map(
    ids.map((id, row) => {
      // Two stations that never timed the same burst are less well tied than their own errors say.
      const looseness = ids.map(
        (_, column) =>
          (covariance[row][row] + covariance[column][column] - 2 * covariance[row][column]) /
          (1 / weights[row] + 1 / weights[column]),
      );
      const metres = covariance[row].reduce((sum, value, column) => sum + value * pulls[column], 0);
      return [id, { metres, variance: Math.max(1, ...looseness) / weights[row] }];
    }),
  );
}

/** Chi-squared, over the stations that the two have in common. */
export function misfit(one: Lengths, other: Lengths): { squares: number; freedom: number } {
  const gaps = [...one].flatMap(([id, { metres, variance }]) => {
    const theirs = other.get(id);
    return theirs ? { metres: metres - theirs.metres, variance: variance + theirs.variance } : [];
  });
  const { mean } = weightedMean(gaps);
  return {
    squares: gaps.reduce((sum, { metres, variance }) => sum + (metres - mean) ** 2 / variance, 0),
    freedom: Math.max(0, gaps.length - 1),
  };
}
