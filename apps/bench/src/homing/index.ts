import type { Suite } from '../suite.ts';
import { costSuite } from './cost.ts';
import { falseAlertSuite } from './false-alerts.ts';
import { sensitivitySuite } from './sensitivity.ts';

export const homingSuites: Suite[] = [sensitivitySuite, falseAlertSuite, costSuite];
