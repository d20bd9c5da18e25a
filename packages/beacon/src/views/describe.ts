import { binaryToBits, bitsToHex } from '../bits.ts';
import type { DecodedFrame, Details, Identity } from '../decoded-frame.ts';
import type { Language } from '../vocabulary.ts';
import { LABELS } from './labels.ts';
import { say, type Phrase } from '../phrase.ts';
import {
  BEACON_TYPE_TERMS,
  CLASS_REASON_TERMS,
  HOMING_TERMS,
  NO_POSITION_TERMS,
  PROTOCOL_TERMS,
  REMARK_TERMS,
} from './terms.ts';
import { countryText, valueText } from './value-text.ts';

/** Each of these gives '' when the frame does not say. */
type Describer<Name extends keyof DecodedFrame> = (
  decoded: Pick<DecodedFrame, Name>,
  language: Language,
) => string;

export const describeBeaconType: Describer<'beaconType'> = ({ beaconType }, language) =>
  beaconType ? say(BEACON_TYPE_TERMS[beaconType], language) : '';

export const describeCountry: Describer<'countryCode'> = ({ countryCode }, language) =>
  countryCode === null ? '' : countryText(countryCode, language);

export const describeHoming: Describer<'homing'> = ({ homing }, language) =>
  homing ? say(HOMING_TERMS[homing], language) : '';

export const describeClassReason: Describer<'classReason'> = ({ classReason }, language) =>
  say(CLASS_REASON_TERMS[classReason], language);

export const describeNoPosition: Describer<'noPositionReason'> = (decoded, language) =>
  decoded.noPositionReason ? say(NO_POSITION_TERMS[decoded.noPositionReason], language) : '';

export function describeRemarks(
  { remarks }: Pick<DecodedFrame, 'remarks'>,
  language: Language,
): string[] {
  return remarks.map((remark) => say(REMARK_TERMS[remark], language));
}

export const describeProtocol: Describer<'protocol' | 'format' | 'isTestCoded'> = (
  { protocol, format, isTestCoded },
  language,
) => {
  const parts = [PROTOCOL_TERMS[protocol]];
  if (format === 'long' && /^(maritime|call-sign|aviation|serial|test)-user$/.test(protocol)) {
    parts.push(['with location', 'avec localisation']);
  }
  if (format === 'short' && !protocol.endsWith('-user')) parts.push(['short form', 'forme courte']);
  if (isTestCoded && !protocol.includes('test')) parts.push(['test coding', 'codage de test']);
  return parts.map((part) => say(part, language)).join(', ');
};

/** The most telling first. */
const IDENTITY_WORDS: [keyof Identity, Phrase][] = [
  ['text', ['text', 'texte']],
  ['mmsi', ['MMSI', 'MMSI']],
  ['callSign', ['call sign', 'indicatif']],
  ['aircraftRegistration', ['registration', 'immatriculation']],
  ['aircraftAddress', ['24-bit address', 'adresse 24 bits']],
  ['aircraftOperator', ['operator', 'exploitant']],
  ['operatorSerialNumber', ['operator’s no.', 'n° d’exploitant']],
  ['aisDigits', ['AIS ending in', 'AIS finissant par']],
  ['beaconNumber', ['beacon no.', 'balise n°']],
  ['serialNumber', ['serial no.', 'n° de série']],
  ['typeApprovalNumber', ['type approval', 'homologation']],
  ['argosId20', ['Argos identifier', 'identifiant Argos']],
  ['argosId28', ['or on 28 bits', 'ou sur 28 bits']],
];

export function freeBitsAsHex({ freeBits }: Identity): string {
  return bitsToHex(binaryToBits(freeBits ?? ''));
}

/** Such as "MMSI 227006760, beacon no. 1". */
export const describeIdentity: Describer<'identity'> = ({ identity }, language) => {
  const parts = IDENTITY_WORDS.filter(
    ([name]) =>
      identity[name] !== undefined && !(name === 'beaconNumber' && identity[name] === '0'),
  ).map(([name, words]) => `${say(words, language)} ${identity[name]}`);
  if (parts.length === 0 && identity.freeBits) {
    parts.push(`${say(['code', 'code'], language)} ${freeBitsAsHex(identity)}`);
  }
  return parts.join(', ').replace(/^./, (first) => first.toUpperCase());
};

export interface LabelledValue {
  label: string;
  value: string;
}

/** The details in words, leaving out unused national bits. */
export function describeDetails(
  { details }: Pick<DecodedFrame, 'details'>,
  language: Language,
): LabelledValue[] {
  return (Object.keys(details) as (keyof Details)[])
    .filter((name) => name !== 'additionalBits' || details[name]?.includes('1'))
    .map((name) => ({
      label: say(LABELS[name], language),
      value: valueText(name, details[name], language),
    }));
}

const UNREADABLE_TERMS = {
  faint: [
    'It starts like a beacon’s frame, but is too faint to read.',
    'Elle commence comme une trame de balise, mais est trop faible pour être lue.',
  ],
  'bare-carrier': [
    'It lasts as long as a beacon’s burst, but has no modulation.',
    'Elle a la durée d’une salve de balise, mais n’est pas modulée.',
  ],
  garbled: [
    'It lasts as long as a beacon’s burst, but holds no frame that can be read.',
    'Elle a la durée d’une salve de balise, mais ne contient aucune trame lisible.',
  ],
} satisfies Record<string, Phrase>;

export type UnreadableCause = keyof typeof UNREADABLE_TERMS;

/** Why a burst that a receiver heard gave no frame. */
export function explainUnreadable(cause: UnreadableCause, language: Language): string {
  return say(UNREADABLE_TERMS[cause], language);
}
