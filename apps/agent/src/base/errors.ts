export const EXIT_DONE = 0;
export const EXIT_NOTHING_FOUND = 1;
export const EXIT_BAD_INPUT = 2;

/** A fault in what the user gave us: its message is the whole report, with no stack. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  // Node reports a refusal on every address of a host as one error with no message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The system's name for a failure, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}
