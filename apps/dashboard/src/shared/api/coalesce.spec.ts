import { coalesce } from './coalesce.ts';

test('runs at once, then once more for all that was asked meanwhile', async () => {
  jest.useFakeTimers();
  const task = jest.fn(() => new Promise((resolve) => setTimeout(resolve, 300)));
  const ask = coalesce(task, 700);
  for (let event = 0; event < 100; event++) ask();
  expect(task).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(999);
  expect(task).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(60_000);
  expect(task).toHaveBeenCalledTimes(2);
  jest.useRealTimers();
});
