import {
  CLASSIFICATIONS,
  FRAME_KINDS,
  INTEGRITIES,
  LANGUAGES,
  parseHexIds,
} from '@veille406/beacon';
import { z } from 'zod';

export const classification = z.enum(CLASSIFICATIONS);
export const integrity = z.enum(INTEGRITIES);
export const frameKind = z.enum(FRAME_KINDS);
export const language = z.enum(LANGUAGES);

/** ISO 8601. We send UTC; an offset is accepted. */
export const instant = z.iso.datetime({ offset: true });
export const uuid = z.guid();

export const position = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});

/** Also an MQTT user name and topic level, hence the narrow alphabet. */
export const stationId = z
  .string()
  .regex(/^[A-Za-z0-9][A-Za-z0-9_-]{0,39}$/, 'expected 1 to 40 letters, digits, "-" or "_"');
export const stationLetter = z.string().regex(/^[A-Z]$/, 'expected one capital letter, A to Z');

/** A word beside an ID, such as a frequency, is never joined to it. What names no one beacon fails. */
function readHexId(typed: string): string {
  if (/^[0-9A-F]*$/i.test(typed) || typed.length > 200) return typed.toUpperCase();
  const { hexIds, problems } = parseHexIds(typed);
  return hexIds.length === 1 && problems.length === 0 ? hexIds[0] : typed;
}

export const hexId = z
  .string()
  .overwrite(readHexId)
  .regex(/^([0-9A-F]{15}|[0-9A-F]{23})$/, 'expected 15 or 23 hexadecimal digits');

export const timeSource = z.enum(['gps', 'ntp', 'none']);
export type TimeSource = z.infer<typeof timeSource>;

/** Free text from a person. PostgreSQL cannot store NUL, so it is refused here with its cause. */
export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength)
    .refine((value) => !value.includes('\0'), 'must not contain a NUL character');
}

/** One line that names each key at fault. */
export function describeProblems(error: z.ZodError): string {
  return error.issues
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
    .join('; ');
}
