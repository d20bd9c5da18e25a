import {
  bitsToBinary,
  encodeFrame,
  FrameInputError,
  hexToBits,
  type Details,
  type FrameSpec,
  type Identity,
  type Protocol,
} from '@veille406/beacon';
import { InputError } from '../../base/errors.ts';
import type { GenerateFlags } from './flags.ts';
import type { Fix } from './track.ts';

/** Tried in turn when no protocol is named: the finest position first. */
const USUAL_PROTOCOLS: Protocol[] = [
  'standard-location',
  'national-location',
  'ship-security',
  'call-sign-user',
  'maritime-user',
  'aviation-user',
  'serial-user',
  'elt-dt',
  'second-generation',
];

function protocolsToTry(flags: GenerateFlags): Protocol[] {
  if (flags.protocol) return [flags.protocol];
  if (flags.data) return ['argos'];
  if (flags.id) return ['standard-test'];
  if (flags.text) return ['test-user'];
  return USUAL_PROTOCOLS;
}

function hexIdentity(id: string, protocol: Protocol): Identity {
  if (protocol === 'argos') return id.length > 5 ? { argosId28: id } : { argosId20: id };
  if (!/^[0-9a-f]{6}$/i.test(id) || !protocol.startsWith('standard-')) {
    throw new InputError('--id takes six hex digits, and goes with the standard-test protocol.');
  }
  return { freeBits: bitsToBinary(hexToBits(id)) };
}

function identityOf(flags: GenerateFlags, protocol: Protocol): Identity {
  return {
    ...(flags.id !== undefined && hexIdentity(flags.id, protocol)),
    text: flags.text,
    mmsi: flags.mmsi?.replace(/\s/g, ''),
    callSign: flags.callSign,
    aircraftRegistration: flags.registration,
    aircraftAddress: flags.address,
    aircraftOperator: flags.operator,
    serialNumber: flags.serial,
    typeApprovalNumber: flags.approval,
    beaconNumber: flags.beaconNumber,
  };
}

function altitudeOf(flags: GenerateFlags, protocol: Protocol, fix: Fix): Details {
  const hasPlace = (protocol === 'elt-dt' || protocol === 'second-generation') && !flags.cancel;
  // An altitude that was typed must not be dropped in silence; one from a GPS log may be.
  const metres = flags.altitude ?? (hasPlace ? fix.altitudeMetres : undefined);
  if (metres === undefined) return {};
  return protocol === 'elt-dt'
    ? { altitudeIntervalMetres: { above: metres, upTo: metres } }
    : { altitudeMetres: metres };
}

function specOf(flags: GenerateFlags, protocol: Protocol, fix: Fix): FrameSpec {
  // A user protocol that follows a GPS stays long while it has no fix.
  const followsGps = flags.nmea !== undefined && protocol.endsWith('-user');
  return {
    protocol: flags.id && protocol === 'standard-location' ? 'standard-test' : protocol,
    countryCode: flags.country,
    beaconType: flags.type,
    identity: identityOf(flags, protocol),
    position: fix.position,
    homing: flags.homing,
    details: {
      emergencies: flags.emergency,
      argosDataHex: flags.data,
      ...altitudeOf(flags, protocol, fix),
    },
    format: flags.length ?? (followsGps ? 'long' : undefined),
    testCoded: !flags.operational,
    selfTest: flags.selfTest,
    cancellation: flags.cancel,
    withoutBch: !flags.bch,
  };
}

/** The test protocols have no call sign, but one of them can spell it. */
function withCallSignAsText(flags: GenerateFlags): GenerateFlags {
  const { callSign, protocol, operational, text, type, homing, beaconNumber, emergency } = flags;
  const needsItsProtocol =
    protocol ?? operational ?? text ?? type ?? homing ?? beaconNumber ?? emergency;
  return callSign && !needsItsProtocol ? { ...flags, callSign: undefined, text: callSign } : flags;
}

/** One frame for each fix, in the first protocol that has a place for all that the flags ask. */
export function framesFor(given: GenerateFlags, fixes: Fix[]): string[] {
  const flags = withCallSignAsText(given);
  if (flags.protocol === 'orbitography' && !flags.operational) {
    throw new InputError('The orbitography protocol has no test coding: add --operational.');
  }
  const refusals: string[] = [];
  for (const protocol of protocolsToTry(flags)) {
    try {
      return fixes.map((fix) => encodeFrame(specOf(flags, protocol, fix)));
    } catch (error) {
      if (!(error instanceof FrameInputError)) throw error;
      refusals.push(error.message);
    }
  }
  // A value that is wrong says more than a protocol that has no place for it.
  throw new InputError(refusals.find((message) => !message.startsWith('No frame')) ?? refusals[0]);
}
