import type { LoggerService } from '@nestjs/common';
import { pino, type Logger } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A person at a terminal gets a plain line; a journal or a pipe gets the JSON. */
function forTerminal(line: string): string {
  const { time, level, module, msg, err, ...fields } = JSON.parse(line) as Record<string, unknown>;
  const details = Object.entries(fields).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  if (err) details.push(`(${(err as { message?: string }).message})`);
  return `${[String(time).slice(11, 19), level, `${module}:`, msg, ...details].join(' ')}\n`;
}

const root = pino(
  {
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  { write: (line) => void process.stderr.write(process.stderr.isTTY ? forTerminal(line) : line) },
);
const children: Logger[] = [];

/** Only these fields: a driver's error can carry its whole client, password included. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String((error as Error)?.message ?? error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message: message.trim(), code, stack };
}

/** One a file: `log.warn({ stationId, err }, 'What happened')`. */
export function logger(module: string): Logger {
  const child = root.child({ module });
  children.push(child);
  return child;
}

export function setLogLevel(level: LogLevel): void {
  for (const each of [root, ...children]) each.level = level;
}

const nest = logger('nest');

/** Nest's account of its start-up is of use only when debugging. */
export const nestLogger: LoggerService = {
  log: (message: unknown) => nest.debug(String(message)),
  warn: (message: unknown) => nest.warn(String(message)),
  error: (err: unknown) => nest.error({ err }, 'Unhandled error'),
};
