import { sum } from './statistics.ts';

export type Complex = [re: number, im: number];

export function powerOf([re, im]: Complex): number {
  return re * re + im * im;
}

export function angleOf([re, im]: Complex): number {
  return Math.atan2(im, re);
}

/** Its angle is that from the first to the second. */
export function turn([aRe, aIm]: Complex, [bRe, bIm]: Complex): Complex {
  return [bRe * aRe + bIm * aIm, bIm * aRe - bRe * aIm];
}

export function totalOf(values: Complex[]): Complex {
  return [sum(values.map(([re]) => re)), sum(values.map(([, im]) => im))];
}
