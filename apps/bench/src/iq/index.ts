import type { Suite } from '../suite.ts';
import { suite as combining } from './combining.ts';
import { suite as conditions } from './conditions.ts';
import { falseFrameSuite, integritySuite } from './integrity.ts';
import { suite as realPaths } from './real-paths.ts';
import { suite as sensitivity } from './sensitivity.ts';
import { suite as speed } from './speed.ts';

export const iqSuites: Suite[] = [
  sensitivity,
  conditions,
  realPaths,
  integritySuite,
  falseFrameSuite,
  speed,
  combining,
];
