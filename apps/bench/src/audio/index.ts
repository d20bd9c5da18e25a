import type { Suite } from '../suite.ts';
import { falseFrameSuite, integritySuite } from './integrity.ts';
import { sensitivitySuite, strongSuite } from './sensitivity.ts';
import { sidebandSuite } from './sideband.ts';
import { speedSuite } from './speed.ts';

export const audioSuites: Suite[] = [
  sensitivitySuite,
  strongSuite,
  integritySuite,
  falseFrameSuite,
  sidebandSuite,
  speedSuite,
];
