import type { Position } from '@veille406/beacon';
import { InputError } from '../../base/errors.ts';
import { parseNmea } from '../../nmea/nmea.ts';

const NUMBERS = String.raw`(\d+(?:\.\d+)?(?: \d+(?:\.\d+)?){0,2})`;
/** O is the French for west. */
const LETTERS_AFTER = new RegExp(`^${NUMBERS} ([NS]) ${NUMBERS} ([EWO])$`);
const LETTERS_BEFORE = new RegExp(`^([NS]) ${NUMBERS} ([EWO]) ${NUMBERS}$`);
const SIGNED = /^([+-]?\d+(?:\.\d+)?) ([+-]?\d+(?:\.\d+)?)$/;

/** Numbers and letters with one space between each, and points for decimals. */
function simplify(text: string): string {
  // In "45,5" the comma separates; in "45,18 5,72" and "45,18, 5,72" it is a decimal mark.
  const hasDecimalCommas = !text.includes('.') && !/^\s*[+-]?\d+,[+-]?\d+\s*$/.test(text);
  return (hasDecimalCommas ? text.replace(/(?<=\d),(?=\d)/g, '.') : text)
    .toUpperCase()
    .replaceAll('−', '-')
    .replace(/[NSEWO]/g, ' $& ')
    .replace(/[\s°º'′’"″”,;/]+/g, ' ')
    .trim();
}

/** NaN if minutes or seconds reach 60, or follow a fraction. */
function toDegrees(numbers: string, hemisphere: string): number {
  const [degrees, minutes = 0, seconds = 0] = numbers.split(' ').map(Number);
  if (minutes >= 60 || seconds >= 60 || /\.\d+ /.test(numbers)) return NaN;
  return (degrees + minutes / 60 + seconds / 3600) * ('NE'.includes(hemisphere) ? 1 : -1);
}

function readPair(text: string): [number, number] {
  const signed = SIGNED.exec(text);
  if (signed) return [Number(signed[1]), Number(signed[2])];
  const after = LETTERS_AFTER.exec(text);
  if (after) return [toDegrees(after[1], after[2]), toDegrees(after[3], after[4])];
  const before = LETTERS_BEFORE.exec(text);
  return before ? [toDegrees(before[2], before[1]), toDegrees(before[4], before[3])] : [NaN, NaN];
}

/** Latitude then longitude, in degrees, degrees and minutes, or DMS; or one NMEA sentence. */
export function parseTypedPosition(text: string): Position {
  const fromGps = parseNmea(text)?.position;
  if (fromGps) return fromGps;
  const [latitude, longitude] = readPair(simplify(text));
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new InputError(
    `"${text}" is not a position. Give the latitude (up to 90) and then the longitude (up to 180), ` +
      'such as "45.1885, 5.7245" or "45 11.31 N 5 43.47 E".',
  );
}
