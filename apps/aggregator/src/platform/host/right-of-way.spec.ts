import { setTimeout as sleep } from 'node:timers/promises';
import { giveWay, withRightOfWay } from './right-of-way.ts';

function stuckAlert() {
  let release;
  const ended = withRightOfWay(() => new Promise((resolve) => (release = resolve)));
  return () => (release(), ended);
}

test('bulk work waits for the alert that is under way', async () => {
  const order = [];
  const alert = withRightOfWay(() => sleep(30).then(() => order.push('alert')));
  await Promise.all([alert, giveWay({ mostMs: 30_000 }).then(() => order.push('bulk'))]);
  expect(order).toEqual(['alert', 'bulk']);
});

test('an alert that is stuck does not hold it for ever, nor one that is called away', async () => {
  const release = stuckAlert();
  await expect(giveWay()).resolves.toBeUndefined();
  await expect(giveWay({ mostMs: Infinity, isCalledAway: () => true })).resolves.toBeUndefined();
  await release();
});

test('a stage that fails gives the way back', async () => {
  await expect(withRightOfWay(() => Promise.reject(new Error('lost')))).rejects.toThrow('lost');
  await expect(giveWay({ mostMs: Infinity })).resolves.toBeUndefined();
});
