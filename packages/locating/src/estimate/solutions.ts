// From weighed cells to one solution or two, each with the ellipse that holds 95% of its probability.
import { ZERO, addOuter, axesOf, deviationsBetween, scale } from '../bearings/covariance.ts';
import type { Crossing } from '../bearings/crossing.ts';
import { CONFIDENCE, NORMAL_DEVIATIONS } from '../bearings/ellipse.ts';
import { distance, type Point } from '../bearings/plane.ts';
import { massOf, type Cell } from './cells.ts';

/** The position is the middle of this densest part. The tails are reflections, and would drag a mean. */
const CORE_SHARE = 0.3;
const SHAPE_ROUNDS = 3;

function totalMass(cells: Cell[]): number {
  return cells.reduce((sum, cell) => sum + massOf(cell), 0);
}

/** The first cells in the order of `rank` that together hold `share`. */
function firstHolding(cells: Cell[], share: number, rank: (cell: Cell) => number): Cell[] {
  const ranked = cells.map((cell) => ({ cell, rank: rank(cell) })).sort((a, b) => a.rank - b.rank);
  let left = share * totalMass(cells);
  const last = ranked.findIndex(({ cell }) => (left -= massOf(cell)) <= 0);
  return ranked.slice(0, last + 1).map(({ cell }) => cell);
}

function coreOf(cells: Cell[]): Point {
  const core = firstHolding(cells, CORE_SHARE, ({ density }) => -density);
  const mass = totalMass(core);
  const meanOf = (axis: 'x' | 'y'): number =>
    core.reduce((sum, cell) => sum + (cell[axis] * massOf(cell)) / mass, 0);
  return { x: meanOf('x'), y: meanOf('y') };
}

function solutionAt(point: Point, cells: Cell[]): Crossing {
  let covariance = { ...ZERO, xx: 1, yy: 1 };
  let held = cells;
  const deviationsOf = (cell: Cell): number => deviationsBetween(point, cell, covariance);
  for (let round = 0; round < SHAPE_ROUNDS; round++) {
    held = firstHolding(cells, CONFIDENCE, deviationsOf);
    const mass = totalMass(held);
    covariance = held.reduce((sum, cell) => {
      const [weight, own] = [massOf(cell) / mass, cell.side ** 2 / 12];
      const { xx, xy, yy } = addOuter(sum, { x: cell.x - point.x, y: cell.y - point.y }, weight);
      return { xx: xx + weight * own, xy, yy: yy + weight * own };
    }, ZERO);
  }
  held = firstHolding(cells, CONFIDENCE, deviationsOf);
  const edge = Math.max(1, deviationsOf(held[held.length - 1]));
  return { point, covariance: scale(covariance, (edge / NORMAL_DEVIATIONS) ** 2) };
}

function areaOf({ covariance }: Crossing): number {
  const { major, minor } = axesOf(covariance);
  return major * minor;
}

function holds({ point, covariance }: Crossing, other: Point): boolean {
  return deviationsBetween(point, other, covariance) <= NORMAL_DEVIATIONS;
}

/** The likelier first. A second is given when it stands apart and has `leastShare` of the probability. */
export function solutionsOf(leaves: Cell[], leastShare: number): Crossing[] {
  const total = totalMass(leaves);
  if (!(total > 0)) return [];
  const byPeak = new Map<Cell | undefined, Cell[]>();
  for (const cell of leaves) if (!byPeak.get(cell.peak)?.push(cell)) byPeak.set(cell.peak, [cell]);
  const [first, ...others] = [...byPeak.values()]
    .map((cells) => ({ cells, share: totalMass(cells) / total }))
    .sort((a, b) => b.share - a.share);
  const best = coreOf(first.cells);
  const whole = solutionAt(best, leaves);

  for (const { cells } of others.filter(({ share }) => share >= leastShare).slice(0, 3)) {
    const other = coreOf(cells);
    const isOthers = (cell: Cell): boolean =>
      cell.peak === cells[0].peak ||
      (cell.peak !== first.cells[0].peak && distance(cell, other) < distance(cell, best));
    const pair = [
      solutionAt(
        best,
        leaves.filter((cell) => !isOthers(cell)),
      ),
      solutionAt(other, leaves.filter(isOthers)),
    ];
    const standApart = !holds(pair[0], other) && !holds(pair[1], best);
    // Two peaks that one ellipse holds about as tightly are one place to search.
    if (standApart && (!holds(whole, other) || areaOf(pair[0]) + areaOf(pair[1]) < areaOf(whole)))
      return pair;
  }
  return [whole];
}
