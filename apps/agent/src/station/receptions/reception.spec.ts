import { DISTRESS } from '../../testing/site.ts';
import { homingHeard } from '../homing/testing/heard.ts';
import { PRIORITY } from '../spool/record.ts';
import { priorityOf, toReception } from './reception.ts';

it('sends a burst whose sync word is in doubt as an urgent distress, with that doubt', () => {
  const heard = {
    source: 'radio',
    frame: DISTRESS,
    atMs: 0,
    uncertaintyMs: 0,
    durationSeconds: 0.36,
  };
  const stamp = { time: '2026-02-01T12:00:00.000Z', timeSource: 'gps', clockId: 'c' } as const;
  const reception = toReception({ ...heard, integrity: 'partial', syncInDoubt: true }, 'A', stamp);
  expect(reception.message).toMatchObject({ syncInDoubt: true, integrity: 'partial' });
  expect(priorityOf(reception)).toBe(PRIORITY.distress);
});

it('sends a direct distress first, then a homing signal, and a relayed distress after both', () => {
  const stamp = { time: '2026-02-01T12:00:00.000Z', timeSource: 'gps', clockId: 'c' } as const;
  const burst = { source: 'radio', frame: DISTRESS, atMs: 0, uncertaintyMs: 0, durationSeconds: 0 };
  const priorities = [
    burst,
    { ...burst, ...homingHeard(5) },
    { ...burst, relayed: true },
    { ...burst, ...homingHeard(90, { channelHz: 121_375_000 }) },
  ].map((heard) => priorityOf(toReception(heard, 'A', stamp)));
  expect(new Set(priorities).size).toBe(4);
  expect(priorities).toEqual(priorities.toSorted((a, b) => b - a));
});
