import { VOID, type DegreeTile } from './relief.ts';

/** Radar shadows are a few kilometres wide at most. A wider hole is ground that nobody measured. */
const WIDEST_FILLED_DEGREES = 0.1;

/**
 * Fills each void from the nearest samples along its row and column, weighted by nearness, so
 * that a slope runs on through it. Changes the tile.
 */
export function fillVoids({ size, heightsMetres }: DegreeTile): void {
  if (!heightsMetres.includes(VOID)) return;
  const reach = Math.ceil(size * WIDEST_FILLED_DEGREES);
  const sums = new Map<number, { heights: number; weights: number }>();

  function fillLine(start: number, stride: number): void {
    const heightAt = (index: number): number => heightsMetres[start + index * stride];
    for (let from = 0; from < size; from++) {
      if (heightAt(from) !== VOID) continue;
      let to = from;
      while (to < size && heightAt(to) === VOID) to++;
      const edges =
        to - from > reach ? [] : [from - 1, to].filter((edge) => edge >= 0 && edge < size);
      for (const edge of edges) {
        for (let index = from; index < to; index++) {
          const sum = sums.get(start + index * stride) ?? { heights: 0, weights: 0 };
          sum.heights += heightAt(edge) / Math.abs(index - edge);
          sum.weights += 1 / Math.abs(index - edge);
          sums.set(start + index * stride, sum);
        }
      }
      from = to;
    }
  }

  for (let line = 0; line < size; line++) {
    fillLine(line * size, 1);
    fillLine(line, size);
  }
  for (const [at, { heights, weights }] of sums) heightsMetres[at] = Math.round(heights / weights);
}
