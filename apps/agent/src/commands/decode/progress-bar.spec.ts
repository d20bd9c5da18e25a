import { ProgressBar } from './progress-bar.ts';

function drawn(isTTY, totalSeconds, waitMs) {
  jest.useFakeTimers();
  const write = jest.fn();
  const bar = new ProgressBar({ isTTY, columns: 80, write });
  bar.start(totalSeconds);
  jest.advanceTimersByTime(waitMs);
  bar.update(150);
  bar.clear();
  jest.useRealTimers();
  return write.mock.calls.map(([text]) => text.replace('\r\x1b[K', ''));
}

test('a long job shows how far it is and how long is left, then wipes its line', () => {
  expect(drawn(true, 600, 2000)).toEqual([
    '[######..................] 25%  2:30 of 10:00, 0:06 to wait',
    '',
  ]);
});

test('a stream of unknown length shows how much was read', () => {
  expect(drawn(true, null, 2000)).toEqual(['2:30 read', '']);
});

test('a short job, or a log, gets no bar', () => {
  expect([...drawn(true, 600, 100), ...drawn(false, 600, 2000)]).toEqual([]);
});
