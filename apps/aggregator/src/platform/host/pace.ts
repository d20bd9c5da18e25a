import { setTimeout as sleep } from 'node:timers/promises';
import { giveWay } from './right-of-way.ts';

const SLICE_MS = 2;

/** Gives the items in turn, and leaves the thread to alerts after each slice of work on them. */
export async function* paced<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
): AsyncGenerator<Item> {
  let sliceStartMs = performance.now();
  for await (const item of items) {
    yield item;
    if (performance.now() - sliceStartMs < SLICE_MS) continue;
    await sleep(SLICE_MS);
    await giveWay();
    sliceStartMs = performance.now();
  }
}

export function* batchesOf<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}
