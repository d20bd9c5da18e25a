/* Positions as people type or paste them: every format of `formatPosition`, and NMEA sentences. */
import { GPS } from 'gps';
import { toLatLon } from 'utm';
import type { Position } from '../vocabulary.ts';

const NUMBER = String.raw`\d+(?:\.\d*)?`;
const SIGNED = `[+-]?${NUMBER}`;
/** Degrees, then perhaps minutes, then perhaps seconds. */
const ANGLE = String.raw`\+?${NUMBER}(?: ${NUMBER}){0,2}`;
/** O is the French for west. */
const PAIRS = [
  `(${SIGNED}) (${SIGNED})`,
  `(${ANGLE} [NS]) (${ANGLE} [EWO])`,
  `([NS] ${ANGLE}) ([EWO] ${ANGLE})`,
].map((pattern) => new RegExp(`^${pattern}$`));
const SIGNED_AXIS = new RegExp(`^${SIGNED}$`);
const LETTERED_AXIS = new RegExp(`^(?:([NSEWO]) )?(${ANGLE})(?: ([NSEWO]))?$`);

const UTM = /^(\d{1,2}) ?([C-HJ-NP-X])\s+(\d{6})\s+(\d{1,7})$/;
/** Four characters would name a square 150 km wide, which is no position. */
const MAIDENHEAD = /^[A-R]{2}\d{2}[A-X]{2}(?:\d{2})?$/;
/** Into how many parts each pair of a locator cuts the cell before it, and its first character. */
const MAIDENHEAD_PAIRS = [
  [18, 'A'],
  [10, '0'],
  [24, 'A'],
  [10, '0'],
] as const;

/** Numbers and letters with one space between each. */
function simplify(text: string): string {
  return text
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/[NSEWO]/g, ' $& ')
    .replace(/[\s°º'′’"″”,;/]+/g, ' ')
    .trim();
}

function withDecimalPoints(text: string): string {
  return text.replace(/(?<=\d),(?=\d)/g, '.');
}

/** NaN for a letter of the other axis, or if minutes or seconds reach 60 or follow a fraction. */
function readAxis(simple: string, hemispheres: 'NS' | 'EWO'): number {
  if (SIGNED_AXIS.test(simple)) return Number(simple);
  const [, before = '', numbers = '', after = ''] = LETTERED_AXIS.exec(simple) ?? [];
  const letter = before + after;
  if (letter.length !== 1 || !hemispheres.includes(letter)) return NaN;
  const [degrees, minutes = 0, seconds = 0] = numbers.split(' ').map(Number);
  if (minutes >= 60 || seconds >= 60 || /\.\d+ /.test(numbers)) return NaN;
  return (degrees + minutes / 60 + seconds / 3600) * (letter === hemispheres[0] ? 1 : -1);
}

function readAngles(text: string): Position | null {
  // In "45,5" the comma separates; in "45,18 5,72" and "45,18, 5,72" it is a decimal mark.
  const hasDecimalCommas = !text.includes('.') && !/^[+−–-]?\d+,[+−–-]?\d+$/.test(text);
  const simple = simplify(hasDecimalCommas ? withDecimalPoints(text) : text);
  const pair = PAIRS.map((pattern) => pattern.exec(simple)).find(Boolean);
  return pair ? { latitude: readAxis(pair[1], 'NS'), longitude: readAxis(pair[2], 'EWO') } : null;
}

function readUtm(text: string): Position | null {
  const [, zone, band, easting, northing] = UTM.exec(text.toUpperCase()) ?? [];
  if (!zone) return null;
  try {
    const position = toLatLon(Number(easting), Number(northing), Number(zone), band);
    // Some write N or S for the hemisphere: read as a band, that would be another place.
    const bandStart = -80 + 8 * 'CDEFGHJKLMNPQRSTUVWX'.indexOf(band);
    const height = band === 'X' ? 12 : 8;
    const isInBand = Math.abs(position.latitude - bandStart - height / 2) < height / 2 + 0.01;
    if (!isInBand && band !== 'N') return null;
    return { ...position, longitude: Math.max(-180, Math.min(180, position.longitude)) };
  } catch {
    return null;
  }
}

/** The middle of the locator's cell. */
function readMaidenhead(text: string): Position | null {
  const locator = text.toUpperCase();
  if (!MAIDENHEAD.test(locator)) return null;
  const along = (axis: 0 | 1): number =>
    MAIDENHEAD_PAIRS.slice(0, locator.length / 2).reduceRight(
      (within, [parts, first], pair) =>
        (locator.charCodeAt(2 * pair + axis) - first.charCodeAt(0) + within) / parts,
      0.5,
    );
  return { latitude: along(1) * 180 - 90, longitude: along(0) * 360 - 180 };
}

function readNmea(text: string): Position | null {
  if (!text.includes('$')) return null;
  try {
    const sentence = GPS.Parse(text.slice(text.lastIndexOf('$')));
    if (!sentence || !sentence.valid) return null;
    const hasFix =
      (sentence.type === 'GGA' && Boolean(sentence.quality)) ||
      (sentence.type === 'RMC' && sentence.status === 'active');
    return hasFix ? { latitude: sentence.lat ?? NaN, longitude: sentence.lon ?? NaN } : null;
  } catch {
    return null;
  }
}

/**
 * Latitude then longitude, in degrees, degrees and minutes, or DMS; UTM; a Maidenhead locator; or
 * one GGA or RMC sentence. Null for anything else, and for a place that is not on Earth.
 */
export function parseTypedPosition(typed: string): Position | null {
  const text = typed.trim();
  const position = readNmea(text) ?? readMaidenhead(text) ?? readAngles(text) ?? readUtm(text);
  return position && Math.abs(position.latitude) <= 90 && Math.abs(position.longitude) <= 180
    ? position
    : null;
}

/**
 * For a form with two fields. An axis that cannot be read is NaN, and ranges are left to the form,
 * so that it can point at the field at fault. A whole position may be pasted in the first field.
 */
export function positionFromFields(typed: { latitude: string; longitude: string }): Position {
  const latitude = readAxis(simplify(withDecimalPoints(typed.latitude)), 'NS');
  const longitude = readAxis(simplify(withDecimalPoints(typed.longitude)), 'EWO');
  // "45,5" in a latitude field is one number, not two.
  const mayBeWhole = Number.isNaN(latitude) && typed.longitude.trim() === '';
  return (mayBeWhole ? parseTypedPosition(typed.latitude) : null) ?? { latitude, longitude };
}
