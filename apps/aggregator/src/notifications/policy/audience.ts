// The whole policy of who is told what: one channel, one incident, one piece of news.
import type { Incident, IncidentEvent, IncidentNews } from '@veille406/contracts';
import type { NotificationChannel } from '@veille406/contracts';
import { LATE_AFTER_MS } from '@veille406/tracking';
import { ageMs, awaitsAcknowledgement, hasTrustedPosition } from './incident-kind.ts';
import { isDistress, kindOf, OLD_AFTER_MS, type Kind } from './incident-kind.ts';
import { isForProgram, reportsBurst, type IncidentNotice, type Purpose } from './notice.ts';
import { reminderGapMs, REMINDERS_A_GAP } from './reminders.ts';

export type Trigger =
  | IncidentNews
  | 'acknowledged'
  | 'closed'
  /** A further reception: no news in itself, but a rule may match only now, or old news be live. */
  | 'heard'
  /** A reminder, an escalation or a held alert is due. */
  | 'timer'
  /** The channel was added, or its rule changed. */
  | 'joined'
  /** The channel was switched on or leads somewhere new: what it was sent before proves nothing. */
  | 'rejoined';

/** Where one channel stands with one incident. */
export interface Standing {
  /**
   * For the present activation. `waiting` is an escalation not yet due, `held` an alert that the
   * flood guard kept back, and `stood-down` follows a cancellation.
   */
  stage: 'untold' | 'old' | 'waiting' | 'held' | 'told' | 'stood-down';
  /** What it was last told that the incident is, in any activation. A summary does not count. */
  toldAs: Kind | null;
  dueMs: number | null;
  reminders: number;
  knowsPosition: boolean;
  summaryId: string | null;
}

export const UNTOLD: Standing = {
  stage: 'untold',
  toldAs: null,
  dueMs: null,
  reminders: 0,
  knowsPosition: false,
  summaryId: null,
};

export interface Situation {
  channel: NotificationChannel;
  standing: Standing;
  incident: Incident;
  trigger: Trigger;
  ruleMatches: boolean;
  /** Some channel has been woken for this activation, or is about to be. */
  isRaised: boolean;
  nowMs: number;
}

export interface Step {
  standing: Standing;
  send?: IncidentNotice;
  /** The incident goes into the channel's next summary. */
  summarise?: boolean;
}

const HELD_RETRY_MS = 2 * 60_000;
/** A channel that joins an alarm still unanswered after this long is told of it as old news. */
const JOINS_ALARM_WITHIN_MS = 24 * 3_600_000;

/** A program written for release 0.1.0 does not know these, so it has to ask for them. */
const ASKED_FOR_EVENTS: IncidentEvent[] = [
  'estimate',
  'likely-area',
  'homing',
  'homing-stopped',
  'acknowledged',
  'closed',
];

export function nextStep(situation: Situation): Step {
  const { channel } = situation;
  const step = stepFor(situation);
  const isUnasked = isForProgram(channel) && !channel.rule.searchEvents;
  return isUnasked && step.send && ASKED_FOR_EVENTS.includes(step.send.event)
    ? { standing: step.standing }
    : step;
}

function stepFor(situation: Situation): Step {
  const { standing, incident, trigger } = situation;
  if (trigger === 'acknowledged' || trigger === 'closed') return handled(situation, trigger);
  if (incident.state === 'closed') return stop(standing);
  if (trigger === 'opened' && isUnanswered(standing)) {
    if (isOldNews(situation)) return oldNews(situation);
    // A new activation must not put off the escalation of the one before.
    if (standing.stage === 'waiting') return { standing };
  }
  if (startsAnew(situation)) {
    const { toldAs, summaryId } = standing;
    return alert({ ...situation, standing: { ...UNTOLD, toldAs, summaryId } });
  }
  const isFollowing = standing.stage === 'told' || standing.stage === 'stood-down';
  return isFollowing ? followUp(situation) : alert(situation);
}

/** The step for an alert that the flood guard keeps back. */
export function held({ standing, incident, nowMs }: Situation): Step {
  const retryMs = standing.stage === 'held' ? standing.dueMs : null;
  const dueMs = awaitsAcknowledgement(incident) ? (retryMs ?? nowMs + HELD_RETRY_MS) : null;
  return { standing: { ...standing, stage: 'held', dueMs } };
}

/** The step for a beacon that has long stopped: it wakes nobody, and brings no reminder. */
export function oldNews(situation: Situation): Step {
  const { channel, standing, incident, trigger, nowMs } = situation;
  // Old news does not silence an alarm that nobody has answered.
  if (isUnanswered(standing)) return standing.stage === 'told' ? followUp(situation) : { standing };
  const isNew = standing.stage !== 'old';
  const wasTold = standing.toldAs !== null || standing.summaryId !== null;
  const old: Standing = { ...standing, stage: 'old', dueMs: isNew ? null : standing.dueMs };

  const { escalateAfterMinutes } = channel.rule;
  if (escalateAfterMinutes > 0 && !wasTold && trigger !== 'timer') {
    if (!isNew || !awaitsAcknowledgement(incident)) return { standing: old };
    return { standing: { ...old, dueMs: nowMs + escalateAfterMinutes * 60_000 } };
  }
  if (trigger === 'timer' && !awaitsAcknowledgement(incident)) return stop(old);

  if (!isForProgram(channel)) {
    const isWorthTelling = ['position', 'estimate', 'cancelled', 'timer'].includes(trigger);
    return { standing: old, summarise: isNew || isWorthTelling };
  }
  const event = oldEventForProgram(situation);
  if (!event) return { standing: old };
  return {
    standing: { ...old, toldAs: kindOf(incident) },
    send: { event, incident, purpose: 'old-news' },
  };
}

function oldEventForProgram({ standing, trigger }: Situation): IncidentEvent | null {
  if (trigger === 'timer') return 'escalation';
  if (standing.stage === 'old') return standing.toldAs && isNews(trigger) ? trigger : null;
  return trigger === 'silent' ? null : 'opened';
}

function isNews(trigger: Trigger): trigger is IncidentNews {
  return !['acknowledged', 'closed', 'heard', 'timer', 'joined', 'rejoined'].includes(trigger);
}

function isUnanswered({ stage, dueMs }: Standing): boolean {
  return dueMs !== null && (stage === 'told' || stage === 'waiting');
}

function stop(standing: Standing): Step {
  const isOwed = standing.stage === 'waiting' || standing.stage === 'held';
  return { standing: { ...standing, stage: isOwed ? 'untold' : standing.stage, dueMs: null } };
}

/** Nothing that a channel was told before stands for a beacon heard anew, or found to be real. */
function startsAnew({ standing, incident, trigger }: Situation): boolean {
  if (trigger === 'opened' || trigger === 'rejoined') return true;
  if (standing.stage === 'stood-down') return incident.state !== 'cancelled';
  return standing.stage === 'told' && isDistress(incident) && standing.toldAs !== 'distress';
}

function handled(situation: Situation, event: 'acknowledged' | 'closed'): Step {
  const { standing, incident } = situation;
  const wasAlerted = event === 'closed' ? standing.toldAs !== null : standing.stage === 'told';
  const tells = wasAlerted && standing.toldAs !== 'self-test';
  return { ...stop(standing), send: tells ? { event, incident } : undefined };
}

function nextReminderMs({ channel, incident, nowMs }: Situation, sent: number): number | null {
  const { remindEveryMinutes } = channel.rule;
  const reminds = remindEveryMinutes > 0 && awaitsAcknowledgement(incident);
  return reminds ? nowMs + reminderGapMs(remindEveryMinutes, sent) : null;
}

/** For a channel that has yet to be told of the present activation. */
function alert(situation: Situation): Step {
  const { channel, standing, incident, trigger, ruleMatches, nowMs } = situation;
  const follows = standing.toldAs === kindOf(incident);
  // A timer was set while the rule matched; a beacon that has since drifted out still counts.
  if (!ruleMatches && !follows && standing.stage === 'untold') return stop(standing);
  if (standing.stage === 'old' && trigger === 'cancelled') return oldNews(situation);
  // A distress that reaches the hub after its own cancellation is still told, then its end.
  if (incident.state === 'cancelled' && trigger !== 'opened') {
    const tells = follows && trigger === 'cancelled';
    return { ...stop(standing), send: tells ? { event: trigger, incident } : undefined };
  }
  if (isOldNews(situation)) return oldNews(situation);

  const delayMs = channel.rule.escalateAfterMinutes * 60_000;
  if (delayMs === 0) return tell(situation, trigger === 'resumed' && follows ? trigger : 'opened');
  if (!awaitsAcknowledgement(incident)) return stop(standing);
  if (standing.stage === 'held' || (standing.stage === 'waiting' && trigger === 'timer'))
    return tell(situation, 'escalation');
  if (standing.stage === 'waiting' && trigger !== 'joined') return { standing };

  const dueMs = (isJoining(trigger) ? Date.parse(incident.alertedAt ?? '') : nowMs) + delayMs;
  return dueMs > nowMs
    ? { standing: { ...standing, stage: 'waiting', dueMs } }
    : tell(situation, 'escalation');
}

function isJoining(trigger: Trigger): boolean {
  return trigger === 'joined' || trigger === 'rejoined';
}

function isOldNews({ standing, incident, trigger, isRaised, nowMs }: Situation): boolean {
  if (kindOf(incident) === 'practice' || standing.stage === 'waiting') return false;
  if (standing.stage === 'old' && (trigger === 'silent' || trigger === 'timer')) return true;
  const joinsAlarm = isJoining(trigger) && isRaised;
  return ageMs(incident, nowMs) > (joinsAlarm ? JOINS_ALARM_WITHIN_MS : OLD_AFTER_MS);
}

function tell(situation: Situation, event: IncidentEvent): Step {
  const { incident, trigger, nowMs } = situation;
  const isDue = event === 'escalation' || isJoining(trigger);
  const isLate = !isDue && ageMs(incident, nowMs) > LATE_AFTER_MS;
  return {
    standing: {
      ...UNTOLD,
      stage: 'told',
      toldAs: kindOf(incident),
      dueMs: nextReminderMs(situation, 0),
      knowsPosition: hasTrustedPosition(incident),
    },
    send: { event, incident, purpose: isLate ? 'late-alert' : 'live-alert' },
  };
}

/** A channel that was alerted follows the incident to its end, whatever its rule. */
function followUp(situation: Situation): Step {
  const { standing, incident, trigger, nowMs } = situation;
  if (trigger === 'timer') return remind(situation);

  const nextMs = nextReminderMs(situation, standing.reminders);
  const dueMs = nextMs && Math.min(nextMs, standing.dueMs ?? nextMs);
  if (!isNews(trigger) || kindOf(incident) === 'self-test')
    return { standing: { ...standing, dueMs } };

  const knowsPosition = standing.knowsPosition || hasTrustedPosition(incident);
  const isOfABurst = reportsBurst(trigger, incident);
  let purpose: Purpose | undefined;
  if (knowsPosition && !standing.knowsPosition) purpose = 'first-position';
  else if (isOfABurst && ageMs(incident, nowMs) > OLD_AFTER_MS) purpose = 'old-news';
  const stage = trigger === 'cancelled' ? 'stood-down' : standing.stage;
  return {
    standing: { ...standing, stage, dueMs, knowsPosition },
    send: { event: trigger, incident, purpose },
  };
}

function remind(situation: Situation): Step {
  const { standing, incident } = situation;
  const reminders = standing.reminders + 1;
  const dueMs = nextReminderMs(situation, reminders);
  if (dueMs === null) return stop(standing);
  const purpose = reminders <= REMINDERS_A_GAP ? 'early-reminder' : undefined;
  return {
    standing: { ...standing, reminders, dueMs },
    send: { event: 'reminder', incident, purpose },
  };
}
