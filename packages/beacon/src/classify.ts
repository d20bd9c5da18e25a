import type { ClassReason } from './decoded-frame.ts';
import type { Message } from './message.ts';
import type { Classification } from './vocabulary.ts';

/** C/S T.018 table 3.1 keeps these certificate numbers for reference and calibration beacons. */
const FIRST_SYSTEM_CERTIFICATE = 65_521;

/** Ending an alert takes proof: bits that fail their check never cancel anything. */
export function isCancellation(message: Message): boolean {
  const failsItsCheck = message.hasParity && message.integrity === 'unverified';
  return message.hasCancellationPattern && !failsItsCheck;
}

/** The first match wins. When in doubt, it is a distress. */
export function classify(message: Message): [Classification, ClassReason] {
  const { kind, values, mode } = message;
  if (kind === 'argos') return ['argos', 'argos-frame'];
  if (values.protocol === 'orbitography') return ['system', 'orbitography-protocol'];
  if (
    values.beaconType === 'system' ||
    (values.typeApprovalNumber ?? 0) >= FIRST_SYSTEM_CERTIFICATE
  ) {
    return ['system', 'system-beacon'];
  }
  if (mode === 'self-test') {
    return ['self-test', kind === 'first-generation' ? 'self-test-sync' : 'self-test-code'];
  }
  if (values.isTestCoded) return ['exercise', 'test-protocol'];
  if (isCancellation(message)) return ['cancellation', 'cancellation-message'];
  if (values.isCancellation) return ['distress', 'unproven-cancellation'];
  if (mode === 'in-doubt') return ['distress', 'sync-in-doubt'];
  if (mode === 'not-given') return ['distress', 'sync-not-given'];
  if (mode === 'damaged') return ['distress', 'sync-damaged'];
  return ['distress', 'operational-coding'];
}
