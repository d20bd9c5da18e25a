import { spawn, type ChildProcess } from 'node:child_process';
import { codeOf, messageOf } from '../../base/errors.ts';
import type { Feed } from './feed.ts';

const KILL_AFTER_MS = 2000;
const LAST_OUTPUT_MS = 500;
const KEPT_ERROR_CHARACTERS = 2000;
/** In a group of its own, a pipeline behind `sh -c` can be stopped whole. */
const HAS_GROUPS = process.platform !== 'win32';

/** Runs its arguments, and kills their group when its input closes. */
const TETHER = `exec 3<&0; (trap '' TERM; read -r _ <&3; kill -KILL 0) >/dev/null 2>&1 & exec "$@"`;
const NOT_FOUND_STATUS = 127;
/** `rtl_tcp` takes a signal during a connection only as the end of that connection. */
const CUT_TETHER_AFTER_MS = 300;

interface Launched {
  child?: ChildProcess;
  /** Null when the program ended with status 0; otherwise what went wrong, in its own words. */
  outcome: Promise<string | null>;
}

export interface LaunchOptions {
  env?: NodeJS.ProcessEnv;
  /** Gets each line of the program's standard error. */
  onLine?: (line: string) => void;
  /** For a server, which no broken pipe would end: it is killed when the station dies, however it dies. */
  isTethered?: boolean;
}

/** A program's standard output. */
export function commandFeed(command: string[], options: LaunchOptions = {}): Feed {
  return (sink) => {
    const { child, outcome } = launch(command, 'pipe', options);
    child?.stdout?.on('data', (bytes: Buffer) => sink.data(bytes));
    child?.once('spawn', () => sink.opened());
    void outcome.then((problem) => sink.ended(problem ?? `${command[0]} ended`));
    return () => stopChild(child);
  };
}

/** Runs a program for its effect. Gives what went wrong, or null. */
export async function runToEnd(
  command: string[],
  timeLimitMs: number,
  options: LaunchOptions = {},
): Promise<string | null> {
  const { child, outcome } = launch(command, 'ignore', options);
  const timer = setTimeout(() => void stopChild(child), timeLimitMs);
  // What it leaves running in the background, a siren perhaps, may hold its pipe open.
  child?.once('exit', () => setTimeout(() => child.stderr?.destroy(), LAST_OUTPUT_MS).unref());
  const problem = await outcome;
  clearTimeout(timer);
  return problem;
}

/** No shell interprets the words. */
function launch(
  command: string[],
  output: 'pipe' | 'ignore',
  { env, onLine, isTethered }: LaunchOptions,
): Launched {
  const [program] = command;
  const hasTether = isTethered && HAS_GROUPS;
  const [file, ...args] = hasTether ? ['/bin/sh', '-c', TETHER, 'sh', ...command] : command;
  let child: ChildProcess;
  try {
    child = spawn(file, args, {
      stdio: [hasTether ? 'pipe' : 'ignore', output, 'pipe'],
      detached: HAS_GROUPS,
      windowsHide: true,
      env,
    });
  } catch (error) {
    return { outcome: Promise.resolve(describeFailure(program, error)) };
  }
  let errors = '';
  let unfinished = '';
  child.stderr?.on('data', (bytes: Buffer) => {
    errors = (errors + bytes.toString()).slice(-KEPT_ERROR_CHARACTERS);
    if (!onLine) return;
    const lines = (unfinished + bytes.toString()).split(/[\r\n]/);
    unfinished = (lines.pop() ?? '').slice(-KEPT_ERROR_CHARACTERS);
    for (const line of lines) if (line) onLine(line);
  });
  const outcome = new Promise<string | null>((resolve) => {
    child.on('error', (error) => resolve(describeFailure(program, error)));
    child.once('close', (status, signal) => {
      if (hasTether && status === NOT_FOUND_STATUS) return resolve(notInstalled(program));
      const how = signal ? `was ended by ${signal}` : `ended with status ${status}`;
      const words = lastWords(errors);
      resolve(status === 0 ? null : `${program} ${how}${words && `: ${words}`}`);
    });
  });
  return { child, outcome };
}

function notInstalled(program: string): string {
  return `${program} is not installed, or not on the PATH`;
}

function describeFailure(program: string, error: unknown): string {
  if (codeOf(error) === 'ENOENT') return notInstalled(program);
  return `cannot run ${program}: ${messageOf(error)}`;
}

function lastWords(errors: string): string {
  return errors
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(-3)
    .join(' ')
    .slice(-220);
}

/** Asks, then insists: a program stuck on a dead USB device ignores SIGTERM. */
async function stopChild(child: ChildProcess | undefined): Promise<void> {
  const pid = child?.pid;
  if (!child || pid === undefined) return;
  const signal = (name: NodeJS.Signals): void => {
    try {
      if (HAS_GROUPS) process.kill(-pid, name);
      else child.kill(name);
    } catch {
      // Nothing of it is left.
    }
  };
  const exitsWithin = (waitMs: number): Promise<boolean> =>
    new Promise((resolve) => {
      if (child.exitCode !== null || child.signalCode !== null) return resolve(true);
      const timer = setTimeout(resolve, waitMs, false);
      child.once('exit', () => {
        clearTimeout(timer);
        resolve(true);
      });
    });

  signal('SIGTERM');
  if (child.stdin) await exitsWithin(CUT_TETHER_AFTER_MS).then(() => child.stdin?.destroy());
  if (!(await exitsWithin(KILL_AFTER_MS))) {
    signal('SIGKILL');
    await exitsWithin(LAST_OUTPUT_MS);
  }
  child.stdout?.destroy();
  child.stderr?.destroy();
}
