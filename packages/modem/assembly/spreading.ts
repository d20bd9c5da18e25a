// The per-sample loops of the second-generation receiver. Arguments of type usize are addresses.
// A complex array is its real parts, as f32, and its imaginary parts `apart` bytes further on.

import { sumOfLanes } from './common/lanes';
export { fft, fillTwiddles } from './spectrum';

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** to = a × conjugate of b. The count is a multiple of 4. */
export function multiplyConjugate(to: usize, a: usize, b: usize, apart: usize, count: i32): void {
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const aRe = v128.load(a + p);
    const aIm = v128.load(a + p + apart);
    const bRe = v128.load(b + p);
    const bIm = v128.load(b + p + apart);
    v128.store(to + p, addProduct(f32x4.mul(aRe, bRe), aIm, bIm));
    v128.store(to + p + apart, f32x4.sub(f32x4.mul(aIm, bRe), f32x4.mul(aRe, bIm)));
  }
}

/** Takes the mean off real values, and gives the sum of their squares. The count is a multiple of 4. */
export function centre(values: usize, count: i32): f32 {
  let sums = f32x4.splat(0);
  for (let p: usize = 0; p < <usize>count * 4; p += 16)
    sums = f32x4.add(sums, v128.load(values + p));
  const mean = f32x4.splat(sumOfLanes(sums) / <f32>count);
  let energies = f32x4.splat(0);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const value = f32x4.sub(v128.load(values + p), mean);
    v128.store(values + p, value);
    energies = addProduct(energies, value, value);
  }
  return sumOfLanes(energies);
}

/**
 * Moves a frequency, in turns a sample, to zero. The count is a multiple of 4, and some tens of
 * thousands at most, since the phasors are of single precision.
 */
export function mixDown(to: usize, from: usize, apart: usize, count: i32, turns: f64): void {
  const radians = -2 * Math.PI * turns;
  const stepRe = f32x4.splat(<f32>Math.cos(4 * radians));
  const stepIm = f32x4.splat(<f32>Math.sin(4 * radians));
  for (let lane = 0; lane < 4; lane++) {
    store<f32>(to + 4 * lane, <f32>Math.cos(lane * radians));
    store<f32>(to + 4 * lane + apart, <f32>Math.sin(lane * radians));
  }
  let turnRe = v128.load(to);
  let turnIm = v128.load(to + apart);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const re = v128.load(from + p);
    const im = v128.load(from + p + apart);
    v128.store(to + p, f32x4.sub(f32x4.mul(re, turnRe), f32x4.mul(im, turnIm)));
    v128.store(to + p + apart, addProduct(f32x4.mul(re, turnIm), im, turnRe));
    const nextRe = f32x4.sub(f32x4.mul(turnRe, stepRe), f32x4.mul(turnIm, stepIm));
    turnIm = addProduct(f32x4.mul(turnRe, stepIm), turnIm, stepRe);
    turnRe = nextRe;
  }
}

/**
 * Multiplies the sum of two runs of samples, one to a half chip, by a code of f32. Writes the sums of
 * each four chips of one arm to `first`, and of the other arm to `second`.
 */
export function despreadFours(
  first: usize,
  second: usize,
  a: usize,
  b: usize,
  code: usize,
  sums: i32,
): void {
  for (let at: usize = 0, p: usize = 0; at < <usize>sums * 4; at += 4, p += 32) {
    const early = f32x4.mul(f32x4.add(v128.load(a + p), v128.load(b + p)), v128.load(code + p));
    const late = f32x4.add(v128.load(a + p, 16), v128.load(b + p, 16));
    const halves = addProduct(early, late, v128.load(code + p, 16));
    const arms = f32x4.add(halves, f32x4.shuffle(halves, halves, 2, 3, 0, 1));
    v128.store32_lane(first + at, arms, 0);
    v128.store32_lane(second + at, arms, 1);
  }
}

/** Adds the power of each complex value to `to`. */
export function addPower(to: usize, re: usize, im: usize, count: i32): void {
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const sum = addProduct(v128.load(to + p), v128.load(re + p), v128.load(re + p));
    v128.store(to + p, addProduct(sum, v128.load(im + p), v128.load(im + p)));
  }
}

/** Adds the power at each place to `on`, and that of its mean with the next place to `between`. */
export function addPowers(on: usize, between: usize, from: usize, apart: usize, count: i32): void {
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const re = v128.load(from + p);
    const im = v128.load(from + p + apart);
    v128.store(on + p, addProduct(addProduct(v128.load(on + p), re, re), im, im));
    const sumRe = f32x4.add(re, v128.load(from + p, 4));
    const sumIm = f32x4.add(im, v128.load(from + p + apart, 4));
    const power = addProduct(f32x4.mul(sumRe, sumRe), sumIm, sumIm);
    v128.store(between + p, addProduct(v128.load(between + p), power, f32x4.splat(0.5)));
  }
}

/** The index of the first value from `first` on that reaches `least`, or `count`. */
export function nextAtLeast(values: usize, first: i32, count: i32, least: f32): i32 {
  let index = first;
  const limits = f32x4.splat(least);
  while (
    index + 4 <= count &&
    !v128.any_true(f32x4.ge(v128.load(values + <usize>index * 4), limits))
  )
    index += 4;
  while (index < count && !(load<f32>(values + <usize>index * 4) >= least)) index++;
  return index;
}

/**
 * Multiplies a row of `terms` values by a matrix of `terms` rows and `columns` columns, a multiple
 * of 4. Writes the products to `to`, and gives the greatest.
 */
export function project(to: usize, row: usize, matrix: usize, terms: i32, columns: i32): f32 {
  const rowBytes = <usize>columns * 4;
  let best = f32x4.splat(0);
  for (let p: usize = 0; p < rowBytes; p += 16) {
    let sum = f32x4.splat(0);
    for (let term: usize = 0; term < <usize>terms; term++) {
      const value = v128.load32_splat(row + term * 4);
      sum = addProduct(sum, value, v128.load(matrix + term * rowBytes + p));
    }
    v128.store(to + p, sum);
    best = f32x4.pmax(best, sum);
  }
  best = f32x4.pmax(best, f32x4.shuffle(best, best, 2, 3, 0, 1));
  return max(f32x4.extract_lane(best, 0), f32x4.extract_lane(best, 1));
}

/**
 * Correlates real samples, four to a chip, with every second level of a code of i8, at `timings`
 * successive starts, a multiple of 4.
 */
export function despread(to: usize, from: usize, code: usize, chips: i32, timings: i32): void {
  for (let p: usize = 0; p < <usize>timings * 4; p += 16) {
    let sum = f32x4.splat(0);
    for (let chip: usize = 0; chip < <usize>chips; chip++) {
      const level = f32x4.splat(<f32>load<i8>(code + 2 * chip));
      sum = addProduct(sum, level, v128.load(from + p + 16 * chip));
    }
    v128.store(to + p, sum);
  }
}
