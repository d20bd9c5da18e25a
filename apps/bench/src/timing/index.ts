import { differencesSuite } from './differences.ts';
import { fixesSuite } from './fixes.ts';
import { latencySuite } from './latency.ts';

export const timingSuites = [fixesSuite, differencesSuite, latencySuite];
