import { cellSquareKm } from '../terrain/grid.ts';
import { BLOCK_CELLS, middleOfBlock, type ProbabilityMap } from './probability-map.ts';

/** The smallest set of blocks that holds the beacon with a given probability. */
export interface Area {
  /** Likeliest first. */
  blocks: number[];
  /** A block is in the area when its probability is at least this. */
  threshold: number;
  squareKm: number;
}

export function smallestArea(map: ProbabilityMap, probability: number): Area {
  const { probabilities } = map;
  const sorted = probabilities.toSorted().reverse();
  let held = 0;
  const threshold = sorted.find((one) => (held += one) >= probability) ?? Number.MIN_VALUE;
  const blocks = Array.from(probabilities.keys())
    .filter((block) => probabilities[block] >= threshold)
    .sort((a, b) => probabilities[b] - probabilities[a]);
  const squareKm =
    blocks.length * BLOCK_CELLS ** 2 * cellSquareKm(middleOfBlock(map, blocks[0]).latitude);
  return { blocks, threshold, squareKm };
}
