// A message may have waited for hours. Just before it leaves, it is checked against the present.
import type { Incident } from '@veille406/contracts';
import { awaitsAcknowledgement, isOver, presentHearers } from './incident-kind.ts';
import { isAlert, type IncidentNotice, type Notice } from './notice.ts';

export interface Waiting {
  isForProgram: boolean;
  /** This is its first attempt, moments after it was queued. */
  isFresh: boolean;
  /** A later message on the same subject is on its way, or has gone. */
  isFollowed: boolean;
}

export type Look = { notice: Notice } | { drop: string };

export const REPLACED = 'Replaced by a later message';

/** Every message gives all that is known, so a person needs only the last of those that waited. */
export function isReplaced({ isForProgram, isFresh, isFollowed }: Waiting): boolean {
  return isFollowed && !isFresh && !isForProgram;
}

/** `now` is absent when the incident has joined another, which has messages of its own. */
export function lastLook(
  notice: IncidentNotice,
  now: Incident | undefined,
  waiting: Waiting,
): Look {
  const { event, incident: then, purpose } = notice;
  if (!now) return waiting.isFresh ? { notice } : { drop: 'It joined another incident' };
  const obsolete = whyObsolete(notice, now, waiting);
  if (obsolete) return { drop: obsolete };

  const mustLeave = purpose === 'first-position' || (isAlert(notice) && awaitsAcknowledgement(now));
  if (isReplaced(waiting) && !mustLeave) return { drop: REPLACED };

  const isTaken = awaitsAcknowledgement(then) && !awaitsAcknowledgement(now);
  // News that was quiet when it was queued must not ring for a later activation.
  const wouldWake = !awaitsAcknowledgement(then) && awaitsAcknowledgement(now);
  const isRewritten = isTaken || (!waiting.isFresh && !waiting.isForProgram && !wouldWake);
  const isBorneOut = now.state === 'confirmed' || presentHearers(now).length > 1;
  return {
    notice: {
      event,
      incident: isRewritten ? now : then,
      purpose: purpose === 'doubtful-alert' && isBorneOut ? 'live-alert' : purpose,
    },
  };
}

function whyObsolete(
  { event, incident: then }: IncidentNotice,
  now: Incident,
  { isFresh }: Waiting,
): string | undefined {
  if (event === 'closed') return undefined;
  if (event === 'cancelled') return isFresh || isOver(now) ? undefined : 'Heard again since';
  if (now.state === 'closed') return 'Closed in the meantime';
  if (event === 'acknowledged') return now.acknowledgement ? undefined : 'Heard again since';
  if ((event === 'reminder' || event === 'escalation') && !awaitsAcknowledgement(now))
    return 'Taken in the meantime';
  return isOver(now) && !isOver(then) && !isFresh ? 'Cancelled in the meantime' : undefined;
}
