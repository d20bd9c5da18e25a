// A probability over hundreds of kilometres, known to metres where it matters: square cells, of which
// the heaviest are quartered again and again. There is no chance in it, so a fix does not jitter.
import type { Point } from '../bearings/plane.ts';

export interface Cell extends Point {
  side: number;
  /** Its mean over the cell, less a constant factor. */
  density: number;
  /** The peak that it belongs to. Quarters inherit it. */
  peak?: Cell;
  quarters?: Cell[];
}

/** Must blur what it knows over the square, or a narrow peak would hide between two middles. */
export type Density = (middle: Point, side: number) => number;

const FIRST_SPLITS = 4;
const LEAST_SIDE_METRES = 4;
const SPLITS_A_ROUND = 50;
/** A peak stands alone when the pass to a higher one is this far below it. */
const PROMINENCE = 20;

export function massOf({ density, side }: Cell): number {
  return density * side * side;
}

export class Cells {
  leaves: Cell[];
  private readonly root: Cell;

  constructor(middle: Point, side: number) {
    this.root = { x: middle.x, y: middle.y, side, density: 0 };
    this.leaves = [this.root];
    for (let split = 0; split < FIRST_SPLITS; split++)
      this.leaves = this.leaves.flatMap((cell) => quarter(cell, () => 0));
  }

  /** Weighs every cell anew, then quarters the heaviest. Yields often, so that its caller can see to other work. */
  *refine(density: Density, rounds: number): Generator<number, void> {
    for (const [at, cell] of this.leaves.entries()) {
      cell.density = density(cell, cell.side);
      if (at % (4 * SPLITS_A_ROUND) === 0) yield 0;
    }
    for (let round = 0; round < rounds; round++) {
      const weightOf = (cell: Cell): number => (cell.side > LEAST_SIDE_METRES ? massOf(cell) : 0);
      const weights = new Float64Array(this.leaves.map(weightOf)).sort();
      const least = Math.max(Number.MIN_VALUE, weights[weights.length - SPLITS_A_ROUND]);
      const added = this.leaves
        .filter((cell) => weightOf(cell) >= least)
        .flatMap((cell) => quarter(cell, density));
      this.leaves = this.leaves.filter(({ quarters }) => !quarters).concat(added);
      yield round / rounds;
    }
  }

  /** Floods from the top down, and gives each cell the peak that it drains from. */
  findPeaks(): void {
    const topOf = (cell: Cell): Cell =>
      cell.peak && cell.peak !== cell ? (cell.peak = topOf(cell.peak)) : cell;
    for (const cell of this.leaves.toSorted((a, b) => b.density - a.density)) {
      const higher = this.neighboursOf(cell).filter(({ peak }) => peak);
      const highest = (cells: Cell[]): Cell =>
        cells.reduce((best, one) => (one.density > best.density ? one : best), cells[0] ?? cell);
      const tops = higher.map(topOf);
      for (const top of tops) if (top.density < PROMINENCE * cell.density) top.peak = highest(tops);
      cell.peak = highest(higher);
    }
    for (const cell of this.leaves) cell.peak = topOf(cell);
  }

  /** The leaves that touch a cell, itself included. */
  private neighboursOf(cell: Cell, within = this.root, found: Cell[] = []): Cell[] {
    const reach = 0.501 * (cell.side + within.side);
    if (Math.abs(cell.x - within.x) > reach || Math.abs(cell.y - within.y) > reach) return found;
    if (!within.quarters) found.push(within);
    else for (const part of within.quarters) this.neighboursOf(cell, part, found);
    return found;
  }
}

function quarter(cell: Cell, density: Density): Cell[] {
  const side = cell.side / 2;
  cell.quarters = [0, 1, 2, 3].map((at) => {
    const [x, y] = [cell.x + ((at & 1) - 0.5) * side, cell.y + ((at >> 1) - 0.5) * side];
    return { x, y, side, density: density({ x, y }, side), peak: cell.peak, quarters: undefined };
  });
  return cell.quarters;
}
