import { FairQueue } from './fair-queue.ts';

const LIMITS = { burst: 5, perSecond: 2, waitingPerStation: 8, waitingInAll: 10 };

function filled(stations: string) {
  const queue = new FairQueue<string>(LIMITS);
  const accepted = [...stations].filter((station) => queue.offer(station, station, 0)).join('');
  return { queue, accepted };
}

test('serves stations in turn, also from one batch to the next', () => {
  const { queue } = filled('aaaabbc');
  expect([2, 2, 9].map((most) => queue.take(most, 0).join(''))).toEqual(['ab', 'ca', 'baa']);
  expect(queue.size).toBe(0);
});

test('gives one station no more than its share of a batch', () => {
  expect(filled('aaaab').queue.take(9, 0, 2).join('')).toBe('aba');
});

test('slows a station that has used up its burst, and only that one', () => {
  const { queue } = filled('aaaaaaaa');
  expect(queue.take(99, 0)).toHaveLength(5);
  queue.offer('b', 'b', 0);
  expect(queue.take(99, 100)).toEqual(['b']);
  expect(queue.take(99, 1000)).toEqual(['a', 'a']);
});

test('turns away what it has no room for, but not a station with nothing waiting', () => {
  expect(filled('aaaaaaaaaabbbbcc').accepted).toBe('aaaaaaaabbc');
});
