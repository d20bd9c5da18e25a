import type { Position } from '@veille406/beacon';
import type { ProbabilityMapView } from '@veille406/contracts';
import { BLOCK_CELLS, boundsOf, COLUMNS_A_DEGREE, middleOfBlock } from '@veille406/locating';
import { ROWS_A_DEGREE, smallestArea, type ProbabilityMap } from '@veille406/locating';
import { contours } from 'd3-contour';

export type DrawnMap = Pick<
  ProbabilityMapView,
  'areas' | 'airborneProbability' | 'shareWithoutData'
> & {
  /** The likeliest patches of 3 km, for naming their towns. */
  patches: (Position & { probability: number })[];
};

const PATCH_BLOCKS = 3;
const MOST_PATCHES = 300;

function patchesOf(map: ProbabilityMap, blocks: number[]): DrawnMap['patches'] {
  const patches = new Map<string, DrawnMap['patches'][number]>();
  for (const block of blocks) {
    const key = [block / map.blockColumns, block % map.blockColumns]
      .map((index) => Math.floor(index / PATCH_BLOCKS))
      .join();
    const patch = patches.get(key) ?? { ...middleOfBlock(map, block), probability: 0 };
    patch.probability += map.probabilities[block];
    patches.set(key, patch);
  }
  return [...patches.values()].sort((a, b) => b.probability - a.probability).slice(0, MOST_PATCHES);
}

export function drawMap(map: ProbabilityMap): DrawnMap {
  const { south, west } = boundsOf(map.grid);
  const degrees = (origin: number, blocks: number, perDegree: number): number =>
    Number((origin + (blocks * BLOCK_CELLS) / perDegree).toFixed(3));
  const tracer = contours().size([map.blockColumns, map.blockRows]).smooth(false);
  const values = Array.from(map.probabilities);
  const smallest = [0.5, 0.9].map((probability) => ({
    probability,
    ...smallestArea(map, probability),
  }));
  return {
    areas: smallest.map(({ probability, squareKm, threshold }) => ({
      probability,
      squareKm: Math.round(squareKm),
      outline: tracer
        .contour(values, threshold)
        .coordinates.map((polygon) =>
          polygon.map((ring) =>
            ring.map(([x, y]): [number, number] => [
              degrees(west, x, COLUMNS_A_DEGREE),
              degrees(south, y, ROWS_A_DEGREE),
            ]),
          ),
        ),
    })),
    airborneProbability: map.airborneProbability,
    shareWithoutData: map.shareWithoutData,
    patches: patchesOf(map, smallest[1].blocks),
  };
}
