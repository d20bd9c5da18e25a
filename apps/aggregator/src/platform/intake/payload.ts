import { describeProblems, MAX_PAYLOAD_BYTES } from '@veille406/contracts';
import type { z } from 'zod';

export type ReadPayload<Message> =
  { message: Message; problem?: undefined } | { problem: string; id: string | null };

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
function storable(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\0|\p{Surrogate}/gu, '\uFFFD') : value;
}

/** Read from the text, so that even a broken payload can be refused by its id. */
function findId(text: string): string | null {
  return /"id"\s*:\s*"([\w-]{1,64})"/.exec(text)?.[1] ?? null;
}

/**
 * Reads a station's JSON. A null counts as a key left out, and so does a bad value of one of the
 * `expendable` keys: a distress must not be refused over a detail. `mend` gets what fails as it is.
 */
export function readPayload<Message>(
  payload: Buffer,
  schema: z.ZodType<Message>,
  expendable: readonly string[] = [],
  mend?: (fields: Record<string, unknown>) => Record<string, unknown>,
): ReadPayload<Message> {
  const text = payload.toString('utf8', 0, MAX_PAYLOAD_BYTES).replace(/^\uFEFF/, '');
  const refuse = (problem: string): ReadPayload<Message> => ({ problem, id: findId(text) });
  if (payload.length > MAX_PAYLOAD_BYTES)
    return refuse(`the payload is larger than ${MAX_PAYLOAD_BYTES} bytes`);
  if (payload.length === 0) return refuse('the payload is empty');

  let json: unknown;
  try {
    json = JSON.parse(text, text.includes('\\u') ? storable : undefined);
  } catch {
    return refuse('the payload is not valid JSON');
  }
  const first = schema.safeParse(json);
  if (first.success) return { message: first.data };
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    return refuse('the payload is not a JSON object');

  const given = Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null));
  const mended = mend?.(given) ?? given;
  const faulty = new Set(schema.safeParse(mended).error?.issues.map(({ path }) => path[0]));
  const kept = Object.entries(mended).filter(
    ([key]) => !(faulty.has(key) && expendable.includes(key)),
  );
  const second = schema.safeParse(Object.fromEntries(kept));
  return second.success ? { message: second.data } : refuse(describeProblems(second.error));
}
