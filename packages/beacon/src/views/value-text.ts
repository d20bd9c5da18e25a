import { countryName } from '../countries.ts';
import type { Interval } from '../decoded-frame.ts';
import { isNegative, SECONDS_PER_DEGREE } from '../layout/angles.ts';
import type { Angle, ValueName } from '../layout/layout.ts';
import type { Language } from '../vocabulary.ts';
import { say, type Phrase } from '../phrase.ts';
import {
  BEACON_TYPE_TERMS,
  DETAIL_TERMS,
  FORMAT_TERMS,
  HOMING_TERMS,
  POSITION_SOURCE_TERMS,
  PROTOCOL_TERMS,
} from './terms.ts';

const TERMS: Partial<Record<ValueName, Record<string, Phrase>>> = {
  format: FORMAT_TERMS,
  protocol: PROTOCOL_TERMS,
  beaconType: BEACON_TYPE_TERMS,
  homing: HOMING_TERMS,
  positionSource: POSITION_SOURCE_TERMS,
  activationType: DETAIL_TERMS,
  activation: DETAIL_TERMS,
  deactivation: DETAIL_TERMS,
  emergencies: DETAIL_TERMS,
  gnssFix: DETAIL_TERMS,
  rlsProvider: DETAIL_TERMS,
};

const UNITS: Partial<Record<ValueName, string>> = {
  altitudeMetres: ' m',
  altitudeIntervalMetres: ' m',
  positionAgeMinutes: ' min',
  positionAgeIntervalSeconds: ' s',
  positionTimeUtc: ' UTC',
  hoursSinceActivation: ' h',
  batteryIntervalPercent: ' %',
};

const NO_ANGLE: Record<Exclude<Angle, number>, Phrase> = {
  'no-fix': ['Default value', 'Valeur par défaut'],
  'no-receiver': ['No GNSS receiver', 'Pas de récepteur GNSS'],
  'out-of-range': ['Out of range', 'Hors limites'],
};

function angleText(name: ValueName, angle: Angle, language: Language): string {
  if (typeof angle === 'string') return say(NO_ANGLE[angle], language);
  const seconds = Math.abs(angle);
  if (name.endsWith('Offset')) {
    return `${isNegative(angle) ? '−' : '+'}${Math.floor(seconds / 60)}′ ${seconds % 60}″`;
  }
  const hemisphere = (name === 'latitude' ? 'NS' : 'EW')[Number(isNegative(angle))];
  return `${Number((seconds / SECONDS_PER_DEGREE).toFixed(5))}° ${hemisphere}`;
}

function intervalText({ above, upTo }: Interval): Phrase {
  if (above === null) return [`Up to ${upTo}`, `Jusqu’à ${upTo}`];
  if (upTo === null) return [`Over ${above}`, `Plus de ${above}`];
  return [`${above} to ${upTo}`, `${above} à ${upTo}`];
}

export function countryText(countryCode: number, language: Language): string {
  const name = countryName(countryCode)?.[language];
  return `${name ?? say(['Unallocated code', 'Code non attribué'], language)} (${countryCode})`;
}

/** Any field's value, in words and with its unit. */
export function valueText(name: ValueName, value: unknown, language: Language): string {
  if (value === undefined) return say(['Not available', 'Non disponible'], language);
  if (typeof value === 'boolean') return say(value ? ['Yes', 'Oui'] : ['No', 'Non'], language);
  if (Array.isArray(value)) return value.map((item) => valueText(name, item, language)).join(', ');
  if (name === 'countryCode') return countryText(value as number, language);
  if (/^(latitude|longitude)/.test(name)) return angleText(name, value as Angle, language);
  if (name === 'twoWayMessages') return Object.values(value as object).join(' → ');

  const term =
    typeof value === 'object' ? intervalText(value as Interval) : TERMS[name]?.[`${value}`];
  return (term ? say(term, language) : `${value}`) + (UNITS[name] ?? '');
}
