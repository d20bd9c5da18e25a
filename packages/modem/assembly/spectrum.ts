// The per-sample loops of the I/Q receiver. Arguments of type usize are addresses of f32 arrays,
// real and imaginary parts apart. Counts are multiples of 4 unless a kernel says otherwise.
import { add, mul, sub, sumOfLanes } from './common/lanes';
export { fft, fillTwiddles } from './common/fft';

/** to = (from − offset) × weights */
export function weigh(to: usize, from: usize, offset: f32, weights: usize, count: i32): void {
  const offsets = f32x4.splat(offset);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    v128.store(to + p, mul(sub(v128.load(from + p), offsets), v128.load(weights + p)));
  }
}

/** As `weigh`, and gives the dot product of `from` and `weights`, for the same pass through memory. */
export function weighAndDot(to: usize, from: usize, offset: f32, weights: usize, count: i32): f32 {
  const offsets = f32x4.splat(offset);
  let total = f32x4.splat(0);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const values = v128.load(from + p);
    const weight = v128.load(weights + p);
    total = add(total, mul(values, weight));
    v128.store(to + p, mul(sub(values, offsets), weight));
  }
  return sumOfLanes(total);
}

export function dot(a: usize, b: usize, count: i32): f32 {
  let total = f32x4.splat(0);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    total = add(total, mul(v128.load(a + p), v128.load(b + p)));
  }
  return sumOfLanes(total);
}

export function power(to: usize, re: usize, im: usize, count: i32): void {
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    const r = v128.load(re + p);
    const i = v128.load(im + p);
    v128.store(to + p, add(mul(r, r), mul(i, i)));
  }
}

/** The mean and the greatest of each group of 16 values. */
export function summarise(means: usize, peaks: usize, from: usize, groups: i32): void {
  for (let p: usize = 0; p < <usize>groups * 4; p += 4, from += 64) {
    const a = v128.load(from);
    const b = v128.load(from, 16);
    const c = v128.load(from, 32);
    const d = v128.load(from, 48);
    store<f32>(means + p, sumOfLanes(add(add(a, b), add(c, d))) / 16);
    let peak = f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d));
    peak = f32x4.pmax(peak, f32x4.shuffle(peak, peak, 2, 3, 0, 1));
    peak = f32x4.pmax(peak, f32x4.shuffle(peak, peak, 1, 0, 3, 2));
    v128.store32_lane(peaks + p, peak, 0);
  }
}

function storeApart(re: usize, im: usize, low: v128, high: v128): void {
  v128.store(re, f32x4.shuffle(low, high, 0, 2, 4, 6));
  v128.store(im, f32x4.shuffle(low, high, 1, 3, 5, 7));
}

/** Each 32-bit lane of `pairs` holds I in its low half and Q in its high half. */
function storePairs(re: usize, im: usize, pairs: v128, offset: v128, scale: v128): void {
  const i = f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(pairs, 16), 16));
  const q = f32x4.convert_i32x4_s(i32x4.shr_s(pairs, 16));
  v128.store(re, mul(sub(i, offset), scale));
  v128.store(im, mul(sub(q, offset), scale));
}

export function splitU8(re: usize, im: usize, from: usize, count: i32): void {
  const offset = f32x4.splat(127.5);
  const scale = f32x4.splat(1.0 / 128);
  for (let p: usize = 0; p < <usize>count * 4; p += 16, from += 8) {
    storePairs(re + p, im + p, v128.load8x8_u(from), offset, scale);
  }
}

export function splitS8(re: usize, im: usize, from: usize, count: i32): void {
  const scale = f32x4.splat(1.0 / 128);
  for (let p: usize = 0; p < <usize>count * 4; p += 16, from += 8) {
    storePairs(re + p, im + p, v128.load8x8_s(from), f32x4.splat(0), scale);
  }
}

export function splitS16(re: usize, im: usize, from: usize, count: i32): void {
  const scale = f32x4.splat(1.0 / 32768);
  for (let p: usize = 0; p < <usize>count * 4; p += 16, from += 16) {
    storePairs(re + p, im + p, v128.load(from), f32x4.splat(0), scale);
  }
}

/** Values beyond ±limit, and those that are not numbers, become zero. */
export function splitF32(re: usize, im: usize, from: usize, count: i32, limit: f32): void {
  const limits = f32x4.splat(limit);
  for (let p: usize = 0; p < <usize>count * 4; p += 16, from += 32) {
    const low = v128.load(from);
    const high = v128.load(from, 16);
    storeApart(
      re + p,
      im + p,
      v128.and(low, f32x4.le(f32x4.abs(low), limits)),
      v128.and(high, f32x4.le(f32x4.abs(high), limits)),
    );
  }
}

export function countBeyond(from: usize, count: i32, limit: f32): i32 {
  const limits = f32x4.splat(limit);
  let total = i32x4.splat(0);
  for (let p: usize = 0; p < <usize>count * 4; p += 16) {
    total = i32x4.sub(total, f32x4.ge(f32x4.abs(v128.load(from + p)), limits));
  }
  return <i32>sumOfLanes(f32x4.convert_i32x4_s(total));
}

function groupAt(values: usize, group: i32, mask: i32): f32 {
  return load<f32>(values + <usize>(group & mask) * 4);
}

/** The median of the means of the groups within `reach` of one. There are mask + 1 groups. */
export function medianAround(means: usize, mask: i32, group: i32, reach: i32): f32 {
  let median = f32.MAX_VALUE;
  for (let i = group - reach; i <= group + reach; i++) {
    const value = groupAt(means, i, mask);
    if (value >= median) continue;
    let notAbove = 0;
    for (let j = group - reach; j <= group + reach; j++) {
      notAbove += <i32>(groupAt(means, j, mask) <= value);
    }
    if (notAbove > reach) median = value;
  }
  return median;
}

/** The first group from `group` to `last` whose peak passes `factor` times its floor, or last + 1. */
export function findPeak(
  means: usize,
  peaks: usize,
  mask: i32,
  group: i32,
  last: i32,
  reach: i32,
  factor: f32,
  least: f32,
): i32 {
  for (; group <= last; group++) {
    const peak = groupAt(peaks, group, mask);
    // A rough floor, from the quieter side, spares nearly all groups the median.
    let below: f32 = 0;
    let above: f32 = 0;
    for (let distance = 2; distance <= 4; distance++) {
      below += groupAt(means, group - distance, mask);
      above += groupAt(means, group + distance, mask);
    }
    if (peak <= least || (peak * 4 <= factor * below && peak * 4 <= factor * above)) continue;
    if (peak > factor * medianAround(means, mask, group, reach)) break;
  }
  return group;
}

/** The count is any. */
export function greatest(from: usize, count: i32): f32 {
  let peaks = f32x4.splat(0);
  let p: usize = 0;
  for (; p + 16 <= <usize>count * 4; p += 16) peaks = f32x4.pmax(peaks, v128.load(from + p));
  peaks = f32x4.pmax(peaks, f32x4.shuffle(peaks, peaks, 2, 3, 0, 1));
  let peak = max(f32x4.extract_lane(peaks, 0), f32x4.extract_lane(peaks, 1));
  for (; p < <usize>count * 4; p += 4) peak = max(peak, load<f32>(from + p));
  return peak;
}
