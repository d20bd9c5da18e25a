/* A name is a guess: programs disagree on what `.s16` means, and people mix up `cu8` and `cs8`. */
import { SampleDecoder } from '../samples/encoding.ts';
import type { SampleEncoding, StreamFormat } from '../types.ts';
import type { Alternative } from './layout.ts';

const OTHER_SIGN: Partial<Record<SampleEncoding, SampleEncoding>> = {
  u8: 's8',
  s8: 'u8',
  u16: 's16',
  s16: 'u16',
};
const SNIFFED_BYTES = 65_536;

/** With the wrong sign, small samples leap between the two ends of the scale. */
function meanStep(head: Uint8Array, { encoding, channels }: StreamFormat): number {
  const values = new SampleDecoder(encoding, channels).decode(head.subarray(0, SNIFFED_BYTES));
  let sum = 0;
  for (let at = channels; at < values.length; at++)
    sum += Math.abs(values[at] - values[at - channels]);
  return sum / values.length;
}

/** `mayBeEither`: the extension names a sample type, and does not say whether it is I/Q or audio. */
export function alternativesTo(
  format: StreamFormat,
  head: Uint8Array,
  mayBeEither: boolean,
): Alternative[] {
  const alternatives: Alternative[] = [];
  const encoding = OTHER_SIGN[format.encoding];
  if (encoding && meanStep(head, { ...format, encoding }) < meanStep(head, format) / 1.5) {
    alternatives.push({ format: { ...format, encoding }, isLikelier: true });
  }
  if (mayBeEither) {
    const isIq = format.signal === 'iq';
    const other = { ...format, signal: isIq ? 'audio' : 'iq', channels: isIq ? 1 : 2 } as const;
    alternatives.push({ format: other, isLikelier: false });
  }
  return alternatives;
}
