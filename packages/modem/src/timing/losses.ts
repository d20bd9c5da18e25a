// Finds samples that were lost during a burst. A few turn the carrier at a stroke. Many leave the
// end of the burst at another delay than the rest, or unlike the model altogether.
import { angleOf, powerOf, totalOf, turn, type Complex } from './complex.ts';
import type { Fit, Pair } from './fit.ts';
import { search } from './search.ts';
import { mean, median } from './statistics.ts';

/** Derived: one lost sample turns a carrier 30 kHz from the centre by 0.8 rad at 240 kS/s. */
const LEAST_JUMP_RADIANS = 0.5;
/** Derived: six deviations of a Gaussian error, in medians of its size. */
const OUTLIER_MEDIANS = 9;
/** Chosen: the end of the burst, and how much better it must match elsewhere. */
const TAIL = { seconds: 0.04, blocks: 4, better: 1.3 };
/** Chosen: after a longer loss, the broadcast is not found either. */
const LONGEST_LOSS_SECONDS = 0.005;

function jumps(gains: Complex[]): boolean {
  const powers = gains.map(powerOf);
  // Over two blocks, since a jump inside one is shared between its two ends.
  const turns = gains.slice(2).map((gain, i) => turn(gains[i], gain));
  const usual = totalOf(turns);
  const sizes = turns.map((each) => Math.abs(angleOf(turn(usual, each))));
  const limit = Math.max(LEAST_JUMP_RADIANS, OUTLIER_MEDIANS * median(sizes));
  // A fade turns the carrier too.
  const strong = median(powers) / 3;
  return sizes.some((size, i) => size > limit && Math.min(powers[i], powers[i + 2]) > strong);
}

function endsElsewhere({ heard, model }: Pair, { placement }: Fit): boolean {
  const from = heard.re.length - Math.round(TAIL.seconds * heard.rateHz);
  const tail = {
    re: heard.re.subarray(from),
    im: heard.im.subarray(from),
    rateHz: heard.rateHz,
    startSeconds: heard.startSeconds + from / heard.rateHz,
  };
  const [here, anywhere] = [0, LONGEST_LOSS_SECONDS].map(
    (seconds) =>
      search(tail, model, placement, { seconds, hz: 0, segmentSeconds: TAIL.seconds }).likeness,
  );
  return anywhere > TAIL.better * here;
}

export function hasLoss(pair: Pair, fit: Fit): boolean {
  const powers = fit.gains.map(powerOf);
  const endsEarly = mean(powers.slice(-TAIL.blocks)) < mean(powers) / 10;
  return endsEarly || jumps(fit.gains) || endsElsewhere(pair, fit);
}
