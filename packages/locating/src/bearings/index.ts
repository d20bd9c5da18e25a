export { crossBearings, type CrossedBearings } from './fix.ts';
export { areaWithinHorizon, type ListeningSite } from './rough-area.ts';
export type { TakenBearing } from './sites.ts';
export { bearingsClue } from './clue.ts';
