/* Brings what `encodeFrame` is given, under any of its names, down to one plain request. */
import { decodeHex } from './decode-hex.ts';
import type { DecodedFrame, FrameSpec, Protocol } from './decoded-frame.ts';
import { FrameInputError } from './errors.ts';
import { normaliseHex } from './input/normalise-hex.ts';
import { CLASSIFICATIONS } from './vocabulary.ts';

export interface Request extends FrameSpec {
  protocol: Protocol;
  testCoded: boolean;
  selfTest: boolean;
  cancellation: boolean;
}

/** The keys that say what is in the frame. */
const CONTENT = [
  'protocol',
  'countryCode',
  'beaconType',
  'identity',
  'position',
  'positionSource',
  'homing',
  'details',
  'format',
  'isCoarsePosition',
  'noPositionReason',
] as const;

const OTHER_KEYS: Record<
  Exclude<keyof FrameSpec | keyof DecodedFrame, (typeof CONTENT)[number]>,
  true
> = {
  testCoded: true,
  isTestCoded: true,
  selfTest: true,
  isSelfTest: true,
  selfTestCode: true,
  cancellation: true,
  isCancellation: true,
  classification: true,
  classReason: true,
  withoutBch: true,
  kind: true,
  frame: true,
  hexId: true,
  hexId15: true,
  checksum: true,
  integrity: true,
  correctedBits: true,
  hasParity: true,
  countryName: true,
  isEltDt: true,
  positionResolutionMetres: true,
  positionUncertaintyMetres: true,
  remarks: true,
};

const SOUNDS_HARMLESS = /test|exerci|cancel|annul|drill|practi|training|simul|harmless/i;

/** Other keys pass, as a caller may keep its own beside ours; not one that could be a switch. */
function refuseUnknownSwitches(spec: FrameSpec, isHarmless: boolean): void {
  for (const [key, value] of Object.entries(spec)) {
    if (value == null || key in OTHER_KEYS || CONTENT.some((name) => name === key)) continue;
    const isSwitch = typeof value === 'boolean' || /^(class|mode|type|sync|coding)$/i.test(key);
    if ((SOUNDS_HARMLESS.test(key) && value !== false) || (isSwitch && !isHarmless)) {
      throw new FrameInputError(
        `There is no option "${key}". To make a frame harmless, use testCoded, selfTest or cancellation.`,
      );
    }
  }
  if (spec.classification != null && !CLASSIFICATIONS.includes(spec.classification)) {
    throw new FrameInputError(
      `The classification must be one of ${CLASSIFICATIONS.join(', ')}, not "${spec.classification}".`,
    );
  }
}

function protocolOf({ protocol, kind, classification, isEltDt }: FrameSpec): Protocol {
  if (protocol) return protocol;
  if (kind === 'argos' || classification === 'argos') return 'argos';
  if (kind === 'second-generation') return kind;
  if (classification === 'system') return 'orbitography';
  return isEltDt ? 'elt-dt' : 'standard-location';
}

/** A spec that names no coding of its own starts from its frame, or its hex ID. */
function withDefaults(spec: FrameSpec): FrameSpec {
  const hex = spec.frame ?? spec.hexId;
  if (!hex || spec.protocol || spec.identity) return spec;
  const given = Object.entries(spec).filter(([, value]) => value !== undefined);
  return { ...decodeHex(normaliseHex(hex), { kind: spec.kind }), ...Object.fromEntries(given) };
}

/** Where two keys disagree, the harmless one wins. */
export function requestOf(given: FrameSpec): Request {
  const spec = withDefaults(given);
  const { classification, classReason } = spec;
  const testCoded = Boolean(
    spec.testCoded ||
    spec.isTestCoded ||
    classification === 'exercise' ||
    classReason === 'test-protocol',
  );
  const selfTest = Boolean(
    spec.selfTest ||
    spec.isSelfTest ||
    spec.selfTestCode ||
    classification === 'self-test' ||
    classReason?.startsWith('self-test'),
  );
  const cancellation = Boolean(
    spec.cancellation ||
    spec.isCancellation ||
    classification === 'cancellation' ||
    classReason === 'cancellation-message',
  );
  refuseUnknownSwitches(spec, testCoded || selfTest || cancellation);
  return { ...spec, protocol: protocolOf(spec), testCoded, selfTest, cancellation };
}

/**
 * The frame that was decoded, if nothing has been changed since. Fields alone cannot always give
 * its very bits: one position has several codings, and a damaged field has none.
 */
export function unchangedFrame(request: Request): string | null {
  const { frame, kind, integrity } = request;
  if (!frame || request.format === 'identifier' || request.withoutBch) return null;
  const decoded = decodeHex(normaliseHex(frame), { kind, integrity });
  const isUnchanged =
    CONTENT.every((key) => JSON.stringify(request[key]) === JSON.stringify(decoded[key])) &&
    request.testCoded === decoded.isTestCoded &&
    request.selfTest === (decoded.classification === 'self-test') &&
    request.cancellation === decoded.isCancellation;
  return isUnchanged ? decoded.frame : null;
}
