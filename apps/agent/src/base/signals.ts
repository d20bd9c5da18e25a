const STOP_WITHIN_MS = 10_000;

/** Aborts at the first Ctrl-C or termination signal; a second of the same kind ends the process. */
export function stopOnSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.once(name, () => {
      controller.abort();
      // The spool is on disk, so a device or command that hangs need not be waited for.
      setTimeout(() => process.exit(), STOP_WITHIN_MS).unref();
    });
  }
  return controller.signal;
}
