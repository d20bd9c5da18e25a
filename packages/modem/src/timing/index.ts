export { measureArrivals } from './arrivals.ts';
export * from './types.ts';
