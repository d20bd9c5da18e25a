import { decodeFrame, type DecodedFrame, type DecodeOptions } from '@veille406/beacon';
import type { FrameReading } from './reception.ts';
import type { Schedule } from './rhythm.ts';

function scheduleOf({ kind, protocol }: DecodedFrame): Schedule {
  if (kind !== 'first-generation') return kind;
  return protocol === 'elt-dt' ? 'elt-dt' : 'standard';
}

/** Decodes a frame for the tracking rules. Throws `FrameInputError` if the hex is no frame. */
export function readFrame(hex: string, options?: DecodeOptions): FrameReading {
  const decoded = decodeFrame(hex, options);
  const { frame, kind, hexId, countryCode, classification, integrity, position } = decoded;
  return {
    frame,
    kind,
    hexId,
    countryCode,
    classification,
    integrity,
    // A cancellation that the decoder does not find proven keeps the class `distress`.
    cancels: decoded.isCancellation && ['cancellation', 'exercise'].includes(classification),
    isTestCoded: decoded.isTestCoded,
    schedule: scheduleOf(decoded),
    position: position && {
      latitude: position.latitude,
      longitude: position.longitude,
      uncertaintyMetres: decoded.positionUncertaintyMetres ?? 0,
      coarse: decoded.isCoarsePosition,
    },
  };
}
