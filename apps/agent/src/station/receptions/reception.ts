import { decodeFrame, type DecodedFrame } from '@veille406/beacon';
import { receptionMessage, type HomingReport, type ReceptionMessage } from '@veille406/contracts';
import { randomUUID } from 'node:crypto';
import { rounded } from '../../base/numbers.ts';
import { classOf } from '../homing/reports.ts';
import type { Heard } from '../sources/source.ts';
import { PRIORITY } from '../spool/record.ts';
import type { Stamp } from '../time/station-clock.ts';

export interface Reception {
  message: ReceptionMessage;
  /** Null for a faint burst, whose bits mean nothing yet. */
  decoded: DecodedFrame | null;
  heard: Heard;
}

export type DecodedReception = Reception & { decoded: DecodedFrame };
export type HomingReception = Reception & { homing: HomingReport };

export function toReception(heard: Heard, letter: string, stamp: Stamp): Reception {
  const { frame, kind, selfTestCode, syncInDoubt, softBits } = heard;
  const decoded = heard.faint
    ? null
    : decodeFrame(frame, {
        kind,
        selfTestCode,
        syncInDoubt,
        integrity: heard.integrity,
        correct: false,
      });
  const integrity = decoded?.integrity ?? 'unverified';
  const message: ReceptionMessage = {
    id: randomUUID(),
    letter,
    ...stamp,
    frame,
    kind: decoded?.kind ?? kind,
    integrity,
    source: heard.source,
    frequencyHz: acceptable('frequencyHz', rounded(heard.frequencyHz)),
    cn0DbHz: acceptable('cn0DbHz', rounded(heard.cn0DbHz, 1)),
    bitsPerSecond: acceptable('bitsPerSecond', rounded(heard.bitsPerSecond, 1)),
    correctedBits: acceptable('correctedBits', heard.correctedBits),
    selfTestCode: selfTestCode || undefined,
    selfCheck: heard.selfCheck || undefined,
    faint: heard.faint || undefined,
    unreadable: heard.unreadable || undefined,
    syncInDoubt: syncInDoubt || undefined,
    relayed: heard.relayed || undefined,
    homing: heard.homing,
  };
  if (softBits && integrity !== 'verified') {
    message.softBits = acceptable('softBits', Buffer.from(softBits).toString('base64'));
  }
  return { message, decoded, heard };
}

/** A wild measurement is left out, so that the hub never refuses a distress over a detail. */
function acceptable<Key extends keyof ReceptionMessage>(
  key: Key,
  value: ReceptionMessage[Key],
): ReceptionMessage[Key] | undefined {
  return receptionMessage.shape[key].safeParse(value).success ? value : undefined;
}

export function priorityOf({ decoded, heard }: Reception): number {
  if (heard.homing) {
    const isPossibleDistress = classOf(heard.homing) !== 'exercise' && !heard.selfCheck;
    return isPossibleDistress ? PRIORITY.doubtfulDistress : PRIORITY.routine;
  }
  if (!decoded) return PRIORITY.faint;
  if (decoded.classification !== 'distress' && decoded.classification !== 'cancellation') {
    return heard.relayed ? PRIORITY.relayedRoutine : PRIORITY.routine;
  }
  if (heard.relayed) return PRIORITY.relayedDistress;
  return decoded.integrity === 'unverified' ? PRIORITY.doubtfulDistress : PRIORITY.distress;
}
