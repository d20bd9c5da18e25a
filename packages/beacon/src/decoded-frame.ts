import type { Classification, FrameKind, Integrity, Language, Position } from './vocabulary.ts';

export const PROTOCOLS = [
  'maritime-user',
  'call-sign-user',
  'aviation-user',
  'serial-user',
  'national-user',
  'test-user',
  'orbitography',
  'spare-user',
  'standard-location',
  'ship-security',
  'standard-test',
  'national-location',
  'national-test',
  'rls',
  'elt-dt',
  'spare-location',
  'second-generation',
  'argos',
] as const;
/** A user protocol in a `long` frame is what C/S T.001 calls user-location. */
export type Protocol = (typeof PROTOCOLS)[number];

export const BEACON_TYPES = ['plb', 'epirb', 'elt', 'elt-dt', 'ssas', 'system'] as const;
export type BeaconType = (typeof BEACON_TYPES)[number];

/** `identifier` is a hex ID alone. Second-generation and Argos frames are `message`. */
export type FrameFormat = 'short' | 'long' | 'message' | 'identifier';

/** `fitted` is all that the second generation tells; `not-121.5` is "another device, or none". */
export const HOMINGS = ['121.5', 'sart', 'other', 'none', 'not-121.5', 'fitted'] as const;
export type Homing = (typeof HOMINGS)[number];

export type ClassReason =
  | 'argos-frame'
  | 'orbitography-protocol'
  | 'system-beacon'
  | 'self-test-sync'
  | 'self-test-code'
  | 'test-protocol'
  | 'cancellation-message'
  | 'unproven-cancellation'
  | 'sync-not-given'
  | 'sync-damaged'
  | 'sync-in-doubt'
  | 'operational-coding';

/** What a reader should know before trusting a decoded frame. `describeRemarks` words them. */
export type Remark = 'sync-in-doubt' | 'alignment-in-doubt' | 'sixty-seconds';

export type NoPositionReason =
  | 'not-in-protocol'
  | 'identifier-only'
  | 'no-fix'
  | 'no-receiver'
  | 'out-of-range'
  | 'second-field-unusable'
  | 'cancellation';

/** C/S T.001 tables A4 and A5. */
export const EMERGENCIES = [
  'unspecified',
  'fire',
  'flooding',
  'collision',
  'grounding',
  'listing',
  'sinking',
  'adrift',
  'abandoning-ship',
  'medical-help',
  'disabled',
  'spare',
] as const;
export type Emergency = (typeof EMERGENCIES)[number];

/** More than `above`, and at most `upTo`. Null leaves that side open. */
export interface Interval {
  above: number | null;
  upTo: number | null;
}

/** What names the beacon or its carrier. Only the fields that the protocol has are present. */
export interface Identity {
  /** All nine digits. */
  mmsi?: string;
  /** The last four digits of the MMSI of an EPIRB's own AIS transmitter, 974xxYYYY. */
  aisDigits?: string;
  callSign?: string;
  aircraftRegistration?: string;
  /** The ICAO 24-bit address, as six hex digits. */
  aircraftAddress?: string;
  /** The ICAO three-letter designator. */
  aircraftOperator?: string;
  /** Second generation: given by the aircraft operator, besides the beacon's own serial number. */
  operatorSerialNumber?: number;
  serialNumber?: number;
  /** The Cospas-Sarsat type approval certificate (TAC), or a national RLS number. */
  typeApprovalNumber?: number;
  /** Tells apart the beacons of one ship or aircraft. The first is "0". */
  beaconNumber?: string;
  /** A test identity that reads as modified Baudot. */
  text?: string;
  /** Identity bits whose meaning is national, private to a test, or not yet defined. */
  freeBits?: string;
  /** An Argos identifier has 20 or 28 bits, and nothing in the frame says which. Both are hex. */
  argosId20?: string;
  argosId28?: string;
}

/** All else that a frame says. Only the fields that it carries are present. */
export interface Details {
  floatFree?: boolean;
  /** How the beacon can be switched on. */
  activationType?: 'manual-only' | 'manual-or-automatic';
  /** How it was switched on. */
  activation?: 'manual' | 'automatic' | 'external' | 'g-switch' | 'avionics' | 'spare';
  deactivation?: 'manual' | 'external' | 'spare';
  emergencies?: Emergency[];
  /** Bits outside the identity that are left to national use or not yet defined. */
  additionalBits?: string;
  altitudeMetres?: number;
  altitudeIntervalMetres?: Interval;
  positionAgeMinutes?: number;
  positionAgeIntervalSeconds?: Interval;
  /** HH:MM:SS. */
  positionTimeUtc?: string;
  /** First-generation ELT(DT): the aircraft operator, sent now and then in place of the offsets. */
  operatorDesignator?: string;
  hoursSinceActivation?: number;
  hdopInterval?: Interval;
  vdopInterval?: Interval;
  batteryIntervalPercent?: Interval;
  gnssFix?: 'none' | '2d' | '3d' | 'spare';
  /** Second generation: which of the 16 rotating fields this burst carries. */
  rotatingField?: number;
  rlsEnabled?: boolean;
  rlsProvider?: 'galileo' | 'glonass' | 'bds' | 'spare';
  acceptsAutomaticAcknowledgement?: boolean;
  acceptsManualAcknowledgement?: boolean;
  receivedAutomaticAcknowledgement?: boolean;
  receivedManualAcknowledgement?: boolean;
  returnLinkMessageHex?: string;
  twoWayDatabaseVersion?: number;
  receivedTwoWayAcknowledgement?: boolean;
  twoWayMessages?: { question: number; answer: number }[];
  argosBlockCount?: number;
  /** The data after a 20-bit identifier. With a 28-bit one, drop the first byte. */
  argosDataHex?: string;
}

/** Plain JSON. */
export interface DecodedFrame {
  kind: FrameKind;
  /** Upper-case hex from bit 1, after correction. For a hex ID given alone, that ID. */
  frame: string;
  /** 15 digits; 23 for the second generation; the 5 of the 20-bit identifier for Argos. */
  hexId: string;
  /** Null for Argos. */
  countryCode: number | null;
  classification: Classification;
  integrity: Integrity;
  position: Position | null;
  correctedBits: number;

  format: FrameFormat;
  /** False when there was no BCH field to check: a hex ID, the 51-digit form, Argos. */
  hasParity: boolean;
  /** The first 15 digits of `hexId`. Null for Argos. */
  hexId15: string | null;
  /** The five digits that registration forms print beside `hexId`. Null for Argos. */
  checksum: string | null;
  /** Null when the ITU has not allocated the code. */
  countryName: Record<Language, string> | null;
  classReason: ClassReason;
  protocol: Protocol;
  beaconType: BeaconType | null;
  isEltDt: boolean;
  /** True of a self-test or an exercise as well, whatever the class. */
  isTestCoded: boolean;
  isCancellation: boolean;
  identity: Identity;
  homing: Homing | null;

  positionSource: 'internal' | 'external' | null;
  /** The position comes from the first protected field alone. */
  isCoarsePosition: boolean;
  /** The step of the coding, north to south. */
  positionResolutionMetres: number | null;
  /** The farthest that the coding can put the beacon's own fix from `position`. */
  positionUncertaintyMetres: number | null;
  noPositionReason: NoPositionReason | null;
  details: Details;
  remarks: Remark[];
}

export interface DecodeOptions {
  /** Correct wrong bits, up to each code's limit. True unless `integrity` is given. */
  correct?: boolean;
  /** What a receiver found the burst to be. Otherwise length, length code and BCH decide. */
  kind?: FrameKind;
  /** Second generation: the burst used the self-test spreading code, which the bits do not show. */
  selfTestCode?: boolean;
  /** A receiver could not tell the two sync words apart: the frame is never a self-test. */
  syncInDoubt?: boolean;
  /** A receiver's own verdict. Nothing is corrected, and the result is never better than it. */
  integrity?: Integrity;
}

/**
 * What to encode. It has the names of `DecodedFrame`, so a decoded frame will do. Every field left
 * out takes its default: that of `frame` or `hexId`, if one is given in place of a coding.
 */
export interface FrameSpec extends Partial<DecodedFrame> {
  /** `standard-location` by default. */
  protocol?: Protocol;
  /** By default the MMSI's first three digits, or else 227, France. */
  countryCode?: number | null;
  /** First generation. By default long, except for a user protocol with no position. */
  format?: FrameFormat;
  /** Turn the protocol into its test counterpart, keeping the identity bits where it can. */
  testCoded?: boolean;
  /** The self-test sync; in the second generation, the self-test mark before the message. */
  selfTest?: boolean;
  /** The same as `selfTest`. */
  isSelfTest?: boolean;
  /** The same as `selfTest`. */
  selfTestCode?: boolean;
  /** ELT(DT) and second generation. */
  cancellation?: boolean;
  /** Leave the BCH fields unfilled, as the PIC exercise generators do. */
  withoutBch?: boolean;
}
