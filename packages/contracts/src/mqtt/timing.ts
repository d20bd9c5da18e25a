// What a station sends so that the hub can time a burst: excerpts of the burst and of a broadcast,
// placed in one unbroken count of samples. A measurement is too large for one payload, so its JSON
// is cut into parts. No receipt answers them, and they are never sent twice.
import { z } from 'zod';
import { describeProblems, position, uuid } from '../common.ts';

/** With a part's other keys and escapes, this stays under `MAX_PAYLOAD_BYTES`. */
const PART_CHARACTERS = 14_000;
/** So a measurement takes under 100 kB. */
export const MAX_TIMING_PARTS = 7;

const radioHz = z.number().min(1e6).max(1e10);
const samplePlace = z.number().min(0).max(Number.MAX_SAFE_INTEGER);

/** A stretch of a narrow channel. */
export const timingExcerpt = z.object({
  /** The place of its first sample in the station's count. */
  firstSample: samplePlace,
  /** The station's samples for each of the excerpt's. */
  step: z.int().min(1).max(1000),
  /** The radio frequency at 0 Hz, by the station's crystal. */
  centreHz: radioHz,
  /** Of each of I and Q. The values are unsigned, I first, and zero is the middle of their range. */
  bits: z.union([z.literal(4), z.literal(8)]),
  samples: z.base64().max(60_000),
});

export const timingMeasurement = z.object({
  /** The pace of the count, by the station's crystal. */
  sampleRateHz: z.number().min(200_000).max(10_000_000),
  burst: z.object({
    /** Where the receiver put the start of bit 1. */
    startSample: samplePlace,
    bitsPerSecond: z.number().min(1).max(10_000),
    excerpt: timingExcerpt,
  }),
  reference: z.object({
    frequencyHz: radioHz,
    position: position.extend({ altitudeMetres: z.number().min(-500).max(2e4).optional() }),
    excerpts: z.array(timingExcerpt).min(1).max(8),
  }),
});
export type TimingMeasurement = z.infer<typeof timingMeasurement>;

/** One payload of the `timing` topic. A reception has at most one measurement. */
export const timingMessage = z
  .object({
    receptionId: uuid,
    /** From 0. */
    part: z.int().min(0),
    parts: z.int().min(1).max(MAX_TIMING_PARTS),
    /** A slice of the measurement's JSON. */
    text: z
      .string()
      .max(PART_CHARACTERS)
      .regex(/^[ -~]+$/, 'expected printable ASCII'),
  })
  .refine(({ part, parts }) => part < parts, { path: ['part'], error: 'expected less than parts' });
export type TimingMessage = z.infer<typeof timingMessage>;

/** Throws a `RangeError` for a measurement that is too large. */
export function splitTiming(receptionId: string, measurement: TimingMeasurement): TimingMessage[] {
  const json = JSON.stringify(measurement);
  const parts = Math.ceil(json.length / PART_CHARACTERS);
  if (parts > MAX_TIMING_PARTS)
    throw new RangeError(`a measurement of ${json.length} bytes is too large to send`);
  return Array.from({ length: parts }, (_, part) => {
    const text = json.slice(part * PART_CHARACTERS, (part + 1) * PART_CHARACTERS);
    return { receptionId, part, parts, text };
  });
}

export type JoinedTiming =
  | { state: 'whole'; measurement: TimingMeasurement }
  | { state: 'incomplete' }
  | { state: 'invalid'; problem: string };

/** Takes the parts of one reception, in any order, repeats included. */
export function joinTiming(messages: Omit<TimingMessage, 'receptionId'>[]): JoinedTiming {
  const parts = messages[0]?.parts ?? 1;
  if (messages.some((message) => message.parts !== parts))
    return { state: 'invalid', problem: 'the parts disagree on their number' };
  const texts = Array.from(
    { length: parts },
    (_, part) => messages.find((message) => message.part === part)?.text,
  );
  if (texts.includes(undefined)) return { state: 'incomplete' };
  let json: unknown;
  try {
    json = JSON.parse(texts.join(''));
  } catch {
    return { state: 'invalid', problem: 'the parts do not make JSON' };
  }
  const { data: measurement, error } = timingMeasurement.safeParse(json);
  return measurement
    ? { state: 'whole', measurement }
    : { state: 'invalid', problem: describeProblems(error) };
}
