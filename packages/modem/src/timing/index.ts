export { measureArrivals } from './arrivals.ts';
export { makeExcerpt, planCuts, referenceCuts, type Cut } from './excerpts.ts';
export { BROADCAST_STEADY_SHARE, noiseDeviationOf, textureOf, type Texture } from './texture.ts';
export * from './types.ts';
