import { decodeFrame } from '@veille406/beacon';
import { FRAMES } from './trials.ts';
console.log(decodeFrame(FRAMES.long.slice(6)).frame, decodeFrame(FRAMES.short.slice(6)).frame,decodeFrame(FRAMES.short+'00000000').frame);
