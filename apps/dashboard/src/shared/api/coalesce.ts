/**
 * Runs `task` at once, and once more after `pauseMs` if it was asked for again meanwhile. A flood
 * of requests thus neither piles up nor keeps the task from ever finishing.
 */
export function coalesce(task: () => Promise<unknown>, pauseMs: number): () => void {
  let running = false;
  let askedAgain = false;

  const ask = (): void => {
    askedAgain = running;
    if (running) return;
    running = true;
    void task().finally(() =>
      setTimeout(() => {
        running = false;
        if (askedAgain) ask();
      }, pauseMs),
    );
  };
  return ask;
}
