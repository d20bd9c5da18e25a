import { setTimeout as sleep } from 'node:timers/promises';

/** An alert asks the database some thirty times on its way, and each answer may wait for a slice. */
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
    sliceStartMs = performance.now();
  }
}

export function* batchesOf<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}
