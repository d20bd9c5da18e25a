// Decides which parts of an I/Q stream are watched: the beacon bands that it holds, their mirror
// images, and the places to which a dongle's crystal may have moved the distress channels.
import { ARGOS_BAND, DISTRESS_BAND, type Span } from '../first-generation/signal.ts';
import type { ReceiverOptions, StreamFormat } from '../types.ts';
import { affordableWidthHz } from './spectrogram.ts';

/** Derived: half of the distress band, with its margin. */
const WATCHED_HALF_WIDTH_HZ = 55_000;
/** Chosen: with nothing to say where the beacon is, as much is watched as stays cheap. */
const WIDEST_HALF_WIDTH_HZ = 145_000;
/**
 * Derived: beacons' channels, 406.025 to 406.076 MHz, through a dongle that is 100 ppm (41 kHz)
 * off.
 */
const MISTUNED_CHANNELS: Span = { lowHz: 405.9815e6, highHz: 406.1185e6 };

/** Stretches a span towards a wider one as far as is free, and gives the rest as spans of their own. */
function withFlanks(span: Span, wanted: Span, binHz: number): Span[] {
  const [below, above] = [span.lowHz - wanted.lowHz, wanted.highHz - span.highHz].map((hz) =>
    Math.max(0, hz),
  );
  const widthHz = span.highHz - span.lowHz;
  const freeHz = Math.max(0, affordableWidthHz(widthHz, binHz) - widthHz);
  if (below + above <= freeHz) return [{ lowHz: span.lowHz - below, highHz: span.highHz + above }];
  const lowHz = span.lowHz - (below * freeHz) / (below + above);
  const highHz = span.highHz + (above * freeHz) / (below + above);
  return [
    { lowHz, highHz },
    { lowHz: wanted.lowHz, highHz: lowHz },
    { lowHz: highHz, highHz: wanted.highHz },
  ].filter((part) => part.lowHz < part.highHz);
}

/**
 * The parts to watch, as offsets from the stream's centre. The main one comes first. `binHz` is the
 * spacing of the block transform.
 */
export function planBands(
  format: StreamFormat,
  { watchHz }: ReceiverOptions,
  binHz: number,
): Span[] {
  const { sampleRateHz, centreHz = 0 } = format;
  const edgeHz = sampleRateHz / 2;
  const inStream = ({ lowHz, highHz }: Span): Span => ({
    lowHz: Math.max(-edgeHz, lowHz - centreHz),
    highHz: Math.min(edgeHz, highHz - centreHz),
  });
  const wanted =
    watchHz === undefined
      ? [DISTRESS_BAND, ARGOS_BAND]
      : [{ lowHz: watchHz - WATCHED_HALF_WIDTH_HZ, highHz: watchHz + WATCHED_HALF_WIDTH_HZ }];

  const spans = wanted.flatMap((band) => {
    const { lowHz, highHz } = inStream(band);
    if (lowHz >= highHz) return [];
    // Swapped I and Q mirror the spectrum about the centre, so each band's mirror is watched too.
    const reachHz = Math.max(-lowHz, highHz);
    const isJoined = reachHz <= WIDEST_HALF_WIDTH_HZ;
    const main = isJoined ? { lowHz: -reachHz, highHz: reachHz } : { lowHz, highHz };
    return [
      ...(band === DISTRESS_BAND ? withFlanks(main, inStream(MISTUNED_CHANNELS), binHz) : [main]),
      ...(isJoined ? [] : [{ lowHz: -highHz, highHz: -lowHz }]),
    ];
  });
  if (spans.length > 0) return spans;
  if (watchHz !== undefined) {
    throw new RangeError(
      `${watchHz} Hz is outside the stream, which covers ${centreHz - edgeHz} to ${centreHz + edgeHz} Hz`,
    );
  }
  const halfWidthHz = Math.min(edgeHz, WIDEST_HALF_WIDTH_HZ);
  return [{ lowHz: -halfWidthHz, highHz: halfWidthHz }];
}

/** The same frequencies, in as few spans as there can be. */
export function joinAdjoining(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.lowHz - b.lowHz)) {
    const last = joined.at(-1);
    if (last && span.lowHz <= last.highHz) last.highHz = Math.max(last.highHz, span.highHz);
    else joined.push({ ...span });
  }
  return joined;
}
