import { hexIdChecksum } from './checksum.ts';
import { classify, isCancellation } from './classify.ts';
import { countryName } from './countries.ts';
import type { DecodedFrame, DecodeOptions, Details, Identity, Remark } from './decoded-frame.ts';
import { span } from './bits.ts';
import { hasSixtySeconds } from './layout/angles.ts';
import { findField, type ValueName, type Values } from './layout/layout.ts';
import { locate } from './locate.ts';
import type { Message } from './message.ts';
import { readMessage } from './read-message.ts';

type Place = 'identity' | 'frame';

/** Where each value goes in a decoded frame. The rest are details. */
const PLACES: Partial<Record<ValueName, Place>> = {
  mmsi: 'identity',
  aisDigits: 'identity',
  callSign: 'identity',
  aircraftRegistration: 'identity',
  aircraftAddress: 'identity',
  aircraftOperator: 'identity',
  operatorSerialNumber: 'identity',
  serialNumber: 'identity',
  typeApprovalNumber: 'identity',
  beaconNumber: 'identity',
  text: 'identity',
  freeBits: 'identity',
  argosId20: 'identity',
  argosId28: 'identity',
  format: 'frame',
  countryCode: 'frame',
  protocol: 'frame',
  beaconType: 'frame',
  isTestCoded: 'frame',
  isCancellation: 'frame',
  homing: 'frame',
  positionSource: 'frame',
  latitude: 'frame',
  longitude: 'frame',
  latitudeOffset: 'frame',
  longitudeOffset: 'frame',
} satisfies Record<Exclude<ValueName, keyof Details>, Place>;

function valuesIn(place: Place | undefined, values: Values): Identity & Details {
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => PLACES[name as ValueName] === place),
  );
}

function remarksOn(message: Message, hasFinePosition: boolean): Remark[] {
  const remarks: Remark[] = [];
  if (message.mode === 'in-doubt') remarks.push('sync-in-doubt');
  if (message.isAlignmentInDoubt) remarks.push('alignment-in-doubt');
  const offsets = (['latitudeOffset', 'longitudeOffset'] as const).flatMap(
    (name) => findField(message.steps, name) ?? [],
  );
  const bitsOf = ({ first, last }: (typeof offsets)[number]): string =>
    span(message.binary, first, last);
  if (hasFinePosition && offsets.map(bitsOf).some(hasSixtySeconds)) remarks.push('sixty-seconds');
  return remarks;
}

/** Takes clean upper-case hex. */
export function decodeHex(hex: string, options: DecodeOptions = {}): DecodedFrame {
  return decodeMessage(readMessage(hex, options));
}

export function decodeMessage(message: Message): DecodedFrame {
  const { kind, values, hexId } = message;
  const [classification, classReason] = classify(message);
  const { position, ...aboutPosition } = locate(message);
  const countryCode = values.countryCode ?? null;
  return {
    kind,
    frame: message.frame,
    hexId,
    countryCode,
    classification,
    integrity: message.integrity,
    position,
    correctedBits: message.correctedBits,
    format: message.format,
    hasParity: message.hasParity,
    hexId15: kind === 'argos' ? null : hexId.slice(0, 15),
    checksum: kind === 'argos' ? null : hexIdChecksum(hexId),
    countryName: countryCode === null ? null : countryName(countryCode),
    classReason,
    protocol: values.protocol ?? 'spare-location',
    beaconType: values.beaconType ?? null,
    isEltDt: values.beaconType === 'elt-dt',
    isTestCoded: values.isTestCoded ?? false,
    isCancellation: isCancellation(message),
    identity: valuesIn('identity', values),
    homing: values.homing ?? null,
    positionSource: values.positionSource ?? null,
    ...aboutPosition,
    details: valuesIn(undefined, values),
    remarks: remarksOn(message, position !== null && !aboutPosition.isCoarsePosition),
  };
}
