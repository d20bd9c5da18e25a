import { ARGOS_BLOCK_BITS, ARGOS_HEADER_BITS, argosLayout } from './argos.ts';
import { BCH_1, BCH_2, BCH_SECOND_GENERATION, writeParity } from './bch.ts';
import { binaryToBits, bitsToBinary, bitsToHex, overwrite } from './bits.ts';
import { decodeHex } from './decode-hex.ts';
import type { FrameSpec, Protocol } from './decoded-frame.ts';
import { FrameInputError } from './errors.ts';
import { FIRST_GENERATION } from './first-generation/layout.ts';
import { requestOf, unchangedFrame, type Request } from './frame-spec.ts';
import {
  ARGOS_LENGTH_CODES,
  hasSecondBchField,
  LONG_FRAME_BITS,
  NORMAL_SYNC,
  SECOND_GENERATION_BITS,
  SELF_TEST_SYNC,
  SHORT_FRAME_BITS,
} from './framing.ts';
import { SECONDS_PER_DEGREE } from './layout/angles.ts';
import { readLayout, type Values } from './layout/layout.ts';
import { writeLayout } from './layout/write-layout.ts';
import { SELF_TEST_PADDING } from './second-generation/alignment.ts';
import { SECOND_GENERATION } from './second-generation/layout.ts';
import type { Position } from './vocabulary.ts';

const FRANCE = 227;

/** The first bit to overwrite, and with what, to reach the test protocol. C/S T.001 A3.3.3. */
function testCoding(protocol: Protocol): [number, string] {
  if (protocol === 'rls') return [41, '11'];
  if (protocol === 'elt-dt') return [43, '0'.repeat(24)];
  if (protocol === 'national-location') return [37, '1111'];
  return [37, isUserProtocol(protocol) ? '111' : '1110'];
}

function isUserProtocol(protocol: Protocol): boolean {
  return protocol.endsWith('-user') || protocol === 'orbitography';
}

function coordinatesOf(position: Position | null | undefined): Values {
  if (!position) return {};
  const { latitude, longitude } = position;
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
    throw new FrameInputError(
      `Latitude runs from -90 to 90 and longitude from -180 to 180, not ${latitude}, ${longitude}.`,
    );
  }
  return { latitude: latitude * SECONDS_PER_DEGREE, longitude: longitude * SECONDS_PER_DEGREE };
}

function countryOf({ countryCode, identity }: FrameSpec): number {
  const fromMmsi = /^([2-7]\d\d)\d{6}$/.exec(identity?.mmsi ?? '')?.[1];
  return countryCode ?? Number(fromMmsi ?? FRANCE);
}

function valuesOf(spec: FrameSpec): Values {
  return {
    countryCode: countryOf(spec),
    beaconType: spec.beaconType ?? undefined,
    isCancellation: spec.cancellation || undefined,
    ...spec.identity,
    ...coordinatesOf(spec.position),
    positionSource: spec.positionSource ?? undefined,
    homing: spec.homing ?? undefined,
    ...spec.details,
  };
}

function encodeFirstGeneration(spec: Request): string {
  const { protocol } = spec;
  const hasLongPart = !isUserProtocol(protocol) || spec.position || protocol === 'orbitography';
  const usualFormat = hasLongPart ? 'long' : 'short';
  const format = spec.format === 'short' || spec.format === 'long' ? spec.format : usualFormat;
  if (format === 'short' && (protocol === 'rls' || protocol === 'elt-dt')) {
    throw new FrameInputError(`The ${protocol} protocol has no short form.`);
  }
  const length = format === 'long' ? LONG_FRAME_BITS : SHORT_FRAME_BITS;
  // An ELT(DT) cancellation has no place for a position; a simulator need not know that.
  const position = spec.cancellation ? null : spec.position;
  const values = { protocol, format, ...valuesOf({ ...spec, position }) };

  let binary = writeLayout(FIRST_GENERATION, values, length, spec.isCoarsePosition);
  if (spec.testCoded && !readLayout(FIRST_GENERATION, binary, length).values.isTestCoded) {
    binary = overwrite(binary, ...testCoding(protocol));
  }
  const bits = binaryToBits(binary);
  bits.set(spec.selfTest ? SELF_TEST_SYNC : NORMAL_SYNC);
  if (!spec.withoutBch) {
    writeParity(BCH_1, bits);
    if (hasSecondBchField(bits)) writeParity(BCH_2, bits);
  }
  return bitsToHex(bits);
}

function encodeSecondGeneration(spec: Request): string {
  const values = valuesOf(spec);
  values.isTestCoded ||= spec.testCoded;
  if (!spec.position && spec.noPositionReason === 'no-receiver') {
    values.latitude = values.longitude = 'no-receiver';
  }
  // An ELT(DT) always sends the in-flight emergency field. C/S T.018 table 3.10.
  if (spec.beaconType === 'elt-dt' && !spec.cancellation) values.rotatingField ??= 1;
  const bits = binaryToBits(writeLayout(SECOND_GENERATION, values, SECOND_GENERATION_BITS));
  if (!spec.withoutBch) writeParity(BCH_SECOND_GENERATION, bits);
  return bitsToHex(spec.selfTest ? binaryToBits(SELF_TEST_PADDING + bitsToBinary(bits)) : bits);
}

function encodeArgos(spec: FrameSpec): string {
  const dataBits = (spec.details?.argosDataHex?.length ?? 0) * 4;
  const argosBlockCount = spec.details?.argosBlockCount ?? (dataBits / ARGOS_BLOCK_BITS || 1);
  if (ARGOS_LENGTH_CODES[argosBlockCount - 1] === undefined) {
    throw new FrameInputError('Argos data is 1 to 8 blocks of 8 hex digits.');
  }
  const length = ARGOS_HEADER_BITS + argosBlockCount * ARGOS_BLOCK_BITS;
  const values = { ...valuesOf(spec), countryCode: spec.countryCode ?? undefined, argosBlockCount };
  const bits = binaryToBits(writeLayout(argosLayout(length), values, length));
  bits.set(NORMAL_SYNC);
  return bitsToHex(bits);
}

function encodeFields(request: Request): string {
  if (request.protocol === 'argos') return encodeArgos(request);
  if (request.protocol === 'second-generation') return encodeSecondGeneration(request);
  return encodeFirstGeneration(request);
}

/**
 * The frame as upper-case hex from bit 1. It is a real distress unless the spec says otherwise.
 * @throws {FrameInputError} if a value does not fit, if the protocol has no place for it, or if a
 * key that is meant to make the frame harmless cannot be obeyed.
 */
export function encodeFrame(spec: FrameSpec = {}): string {
  const request = requestOf(spec);
  const frame = unchangedFrame(request) ?? encodeFields(request);
  const { classification, protocol } = request;
  if (protocol !== 'argos' && (classification === 'system' || classification === 'argos')) {
    if (decodeHex(frame, { correct: false }).classification === 'distress') {
      throw new FrameInputError(
        `These fields make a real distress, not a frame of class ${classification}.`,
      );
    }
  }
  return frame;
}
