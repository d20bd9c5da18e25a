export { METRES_A_SECOND } from './arrivals/bursts.ts';
export type {
  Arrival,
  Arrivals,
  Delay,
  Place,
  TimedBurst,
  TimedStation,
} from './arrivals/bursts.ts';
export * from './arrivals/delays.ts';
export { MOST_BURSTS } from './arrivals/steadiness.ts';
export * from './bearings/index.ts';
export * from './estimate/locate.ts';
export * from './estimate/trials.ts';
export { bearingDegrees, distanceMetres } from './geometry.ts';
export * from './probability/areas.ts';
export * from './probability/probability-map.ts';
export * from './radio/calibration.ts';
export * from './radio/coverage.ts';
export * from './radio/link.ts';
export * from './radio/path-loss.ts';
export * from './terrain/grid.ts';
export * from './terrain/relief.ts';
export * from './terrain/voids.ts';
