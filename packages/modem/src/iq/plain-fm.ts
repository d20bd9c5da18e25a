// Reads a channel through a discriminator and the audio receiver, for beacons that shift their
// frequency instead of their phase.
import { hexToBits } from '@veille406/beacon';
import { biphase, excerpt, meanPower, type Baseband } from '../dsp/baseband.ts';
import { dot } from '../dsp/vectors.ts';
import { noiseDensity } from '../first-generation/carrier.ts';
import { BITS_PER_SECOND, PREAMBLE_BITS } from '../first-generation/signal.ts';
import { judgeSoftBits, rank } from '../soft/judge.ts';
import type { Detection } from '../types.ts';

/** Reads the bursts in a short piece of an FM discriminator's output. */
export type AudioReader = (audio: Float32Array, rateHz: number) => Detection[];

const QUARTER_BIT_RATE_HZ = 4 * BITS_PER_SECOND;
/** Chosen: the share of the audio's power that the preamble's tone must hold. */
const PREAMBLE_SHARE = 0.4;
/** Derived: a burst cut before the end of its first field would be read on into silence. */
const IDENTITY_SECONDS = 106 / BITS_PER_SECOND;
/** Chosen: the mean log-likelihood ratio above which the matched filter clearly fits the signal. */
const CLEAN_LLR = 40;

/**
 * Full scale is half the sample rate. Where the signal dips well below `power` the output is turned
 * down, which a radio cannot do: that removes the clicks, and the roar after the last bit.
 */
function discriminate({ re, im }: Baseband, power: number): Float32Array {
  const audio = new Float32Array(re.length);
  for (let i = 1; i < re.length; i++) {
    const cross = im[i] * re[i - 1] - re[i] * im[i - 1];
    const along = re[i] * re[i - 1] + im[i] * im[i - 1];
    const trust = Math.min(1, (2 * Math.sqrt(cross * cross + along * along)) / power);
    audio[i] = (trust * Math.atan2(cross, along)) / Math.PI;
  }
  return audio;
}

/** Whether, for as long as the 15 ones last, a tone at the bit rate holds much of the audio. */
function hasPreamble(audio: Float32Array, rateHz: number): boolean {
  const quarters = new Float64Array(Math.floor((audio.length * QUARTER_BIT_RATE_HZ) / rateHz) + 1);
  for (let i = 0; i < audio.length; i++)
    quarters[((i * QUARTER_BIT_RATE_HZ) / rateHz) | 0] += audio[i];
  const count = 4 * (PREAMBLE_BITS - 3);
  for (let from = 0; from + count <= quarters.length; from += 4) {
    let [sum, squares, re, im] = [0, 0, 0, 0];
    for (let i = from; i < from + count; i += 4) {
      const [a, b, c, d] = [quarters[i], quarters[i + 1], quarters[i + 2], quarters[i + 3]];
      sum += a + b + c + d;
      squares += a * a + b * b + c * c + d * d;
      re += a - c;
      im += b - d;
    }
    if ((2 * (re * re + im * im)) / count > PREAMBLE_SHARE * (squares - sum ** 2 / count))
      return true;
  }
  return false;
}

/**
 * The audio receiver allows for any radio's filters. Here there are none, so the plain matched
 * filter times the bits better, and is the surer of the last ones when no code checks them.
 */
function readAgainFlat(audio: Baseband, heard: Detection): Detection {
  const signs = Float64Array.from(hexToBits(heard.frame), (bit) => 2 * bit - 1);
  const bits = { seconds: 1 / heard.bitsPerSecond, count: signs.length };
  const { fromSeconds, outputs, level } = Array.from({ length: 21 }, (_, step) => {
    const fromSeconds = audio.startSeconds + heard.offsetSeconds + (step / 20 - 0.5) * bits.seconds;
    const outputs = biphase(audio, 're', { ...bits, fromSeconds });
    return { fromSeconds, outputs, level: dot(signs, outputs) / signs.length };
  }).reduce((a, b) => (Math.abs(b.level) > Math.abs(a.level) ? b : a));
  const timed = { ...heard, offsetSeconds: fromSeconds };
  if (heard.integrity === 'verified' || heard.kind === 'argos') return timed;

  const scatter = outputs.map((output) => Math.abs(output) - Math.abs(level));
  const scale = (2 * level * signs.length) / dot(scatter, scatter);
  const isClean = scale * level > CLEAN_LLR;
  const verdict = isClean ? judgeSoftBits(outputs.map((output) => scale * output)) : null;
  return verdict && rank(verdict) >= rank(heard) ? { ...timed, ...verdict } : timed;
}

/**
 * Many exercise beacons feed their bits to an ordinary FM transmitter. No carrier is left to lock
 * on to, so the channel is heard as an FM receiver would hear it.
 */
export function readPlainFm(
  channel: Baseband,
  bitsSeconds: number,
  readAudio: AudioReader,
): { detection: Detection; power: number } | null {
  const bare = excerpt(channel, bitsSeconds - 0.12, bitsSeconds - 0.04);
  const density = noiseDensity(bare);
  const noise = density * channel.noiseBandwidthHz;
  const power = meanPower(bare) - noise;
  const isOn = (from: number, to: number): boolean =>
    meanPower(excerpt(channel, from, to)) - noise > power / 3;
  if (!(power > noise / 2 && isOn(bitsSeconds + 0.06, bitsSeconds + 0.2))) return null;

  const opening = excerpt(channel, bitsSeconds - 0.12, bitsSeconds + 0.14);
  if (!hasPreamble(discriminate(opening, power), channel.rateHz)) return null;

  const signal = excerpt(channel, bitsSeconds - 0.2);
  const audio = discriminate(signal, power);
  const heard = readAudio(audio, signal.rateHz).find(
    ({ offsetSeconds }) => Math.abs(signal.startSeconds + offsetSeconds - bitsSeconds) < 0.15,
  );
  if (!heard) return null;
  const identityEnd =
    signal.startSeconds + heard.offsetSeconds + Math.min(heard.durationSeconds, IDENTITY_SECONDS);
  if (!isOn(identityEnd - 0.01, identityEnd)) return null;
  const cn0DbHz = Math.min(120, 10 * Math.log10(power / density));
  return { detection: { ...readAgainFlat({ ...signal, re: audio }, heard), cn0DbHz }, power };
}
