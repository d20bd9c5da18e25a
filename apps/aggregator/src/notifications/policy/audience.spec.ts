import { newChannel } from '@veille406/contracts';
import { sampleIncident } from '../testing/sample-incident.ts';
import { nextStep, UNTOLD } from './audience.ts';

const MINUTE = 60_000;
const distress = sampleIncident();
const heardMs = Date.parse(distress.lastHeardAt);
const taken = sampleIncident({ acknowledgement: { at: distress.lastHeardAt, by: 'operator' } });
const cancelled = sampleIncident({ state: 'cancelled' });
const told = {
  stage: 'told',
  toldAs: 'distress',
  dueMs: heardMs + 5 * MINUTE,
  knowsPosition: true,
};
const waiting = { stage: 'waiting', dueMs: heardMs + 10 * MINUTE };
const later = { escalateAfterMinutes: 10 };

const channelWith = (rule) =>
  newChannel.parse({ name: 'Duty', rule, settings: { type: 'ntfy', topic: 'duty' } });

/** What is sent, and in how many minutes the timer is due. */
function outcome(trigger, { rule, standing, incident = distress, minutes = 0, ...rest } = {}) {
  const nowMs = heardMs + minutes * MINUTE;
  const step = nextStep({
    channel: channelWith(rule),
    standing: { ...UNTOLD, ...standing, ...(trigger === 'timer' && { dueMs: null }) },
    incident,
    trigger,
    ruleMatches: true,
    isRaised: false,
    nowMs,
    ...rest,
  });
  const { dueMs } = step.standing;
  return [step.summarise ? 'summary' : step.send?.event, dueMs && (dueMs - nowMs) / MINUTE];
}

describe('who is told what', () => {
  it.each(['opened', 'confirmed', 'heard', 'joined'])(
    'a channel first matched on "%s" gets the opening',
    (trigger) => expect(outcome(trigger)).toEqual(['opened', 5]),
  );

  it('a channel that was told follows the incident out of its rule', () => {
    const outside = { standing: told, ruleMatches: false };
    expect(outcome('position', outside)).toEqual(['position', 5]);
    expect(outcome('heard', outside)).toEqual([undefined, 5]);
    expect(outcome('opened', outside)).toEqual(['opened', 5]);
  });

  it('a cancellation goes only to those who were alerted', () => {
    const incident = cancelled;
    expect(outcome('cancelled', { standing: told, incident })).toEqual(['cancelled', null]);
    expect(outcome('cancelled', { incident })).toEqual([undefined, null]);
    expect(outcome('timer', { rule: later, standing: waiting, incident })).toEqual([
      undefined,
      null,
    ]);
  });

  it('a distress that arrives after its cancellation is told, with no reminder', () => {
    expect(outcome('opened', { incident: cancelled })).toEqual(['opened', null]);
  });

  it('a beacon that sends again after its cancellation is a new alarm', () => {
    const standing = { ...told, stage: 'stood-down', dueMs: null, reminders: 20 };
    expect(outcome('resumed', { standing })).toEqual(['resumed', 5]);
    expect(outcome('resumed', { standing, rule: later })).toEqual([undefined, 10]);
  });

  it('reminders go on through silence, and stop on acknowledgement', () => {
    const incident = sampleIncident({ state: 'silent' });
    expect(outcome('timer', { standing: told, incident, minutes: 90 })).toEqual(['reminder', 5]);
    expect(outcome('timer', { standing: told, incident: taken })).toEqual([undefined, null]);
  });

  it('an escalation waits, and later news does not put it off', () => {
    const situation = { rule: later, standing: waiting };
    expect(outcome('opened', { rule: later })).toEqual([undefined, 10]);
    expect(outcome('confirmed', { ...situation, minutes: 1 })).toEqual([undefined, 9]);
    expect(outcome('timer', situation)).toEqual(['escalation', 5]);
    expect(outcome('timer', { ...situation, incident: taken })).toEqual([undefined, null]);
  });

  it('an escalation rings however long the beacon has been silent', () => {
    const situation = { rule: later, standing: waiting, minutes: 60 };
    expect(outcome('timer', situation)).toEqual(['escalation', 5]);
  });

  it('an escalation is put off neither by a new activation nor for good by a cancellation', () => {
    expect(outcome('opened', { rule: later, standing: waiting, minutes: 6 })).toEqual([
      undefined,
      4,
    ]);
    const { standing } = nextStep({
      channel: channelWith(later),
      standing: { ...UNTOLD, ...waiting },
      incident: cancelled,
      trigger: 'cancelled',
      nowMs: heardMs,
    });
    expect(outcome('resumed', { rule: later, standing })).toEqual([undefined, 10]);
  });

  it('old news of another activation does not stop the reminders', () => {
    const standing = { ...told, dueMs: heardMs + 123 * MINUTE };
    expect(outcome('opened', { standing, minutes: 120 })).toEqual(['opened', 3]);
  });

  it('an escalation that joins counts from the alert', () => {
    expect(outcome('joined', { rule: later, minutes: 4 })).toEqual([undefined, 6]);
    expect(outcome('joined', { rule: later, minutes: 11 })).toEqual(['escalation', 5]);
  });

  it('old news reaches an escalation only in its time, and quietly', () => {
    const old = { rule: later, minutes: 120 };
    expect(outcome('opened', old)).toEqual([undefined, 10]);
    expect(outcome('timer', { ...old, standing: { stage: 'old' } })).toEqual(['summary', null]);
  });

  it('a channel joins an alarm that others still have, and otherwise learns of it quietly', () => {
    expect(outcome('joined', { minutes: 120, isRaised: true })).toEqual(['opened', 5]);
    expect(outcome('joined', { minutes: 120 })).toEqual(['summary', null]);
    expect(outcome('joined', { minutes: 3000, isRaised: true })).toEqual(['summary', null]);
  });

  it('an exercise that turns out to be real wakes again those who knew of it', () => {
    const standing = { stage: 'told', toldAs: 'exercise' };
    expect(outcome('opened', { standing })).toEqual(['opened', 5]);
  });

  it('nobody is reminded of an exercise', () => {
    const incident = sampleIncident({ classification: 'exercise' });
    expect(outcome('opened', { incident })).toEqual(['opened', null]);
  });
});
