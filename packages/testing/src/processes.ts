import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { join } from 'node:path';
import { projectRoot } from './prerequisites.ts';

export const AGENT_PROGRAM = join(projectRoot, 'apps/agent/dist/veille406.js');
export const HUB_PROGRAM = join(projectRoot, 'apps/aggregator/dist/veille406-hub.js');

/** Longer than any orderly end. Node can also deadlock as it exits: nodejs/node#54918. */
const STOP_WITHIN_MS = 30_000;

export type Environment = Record<string, string | undefined>;

export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A child process whose output is kept. */
export class Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ended>;
  stdout = '';
  stderr = '';

  constructor(command: string, args: string[], env: Environment = {}) {
    this.child = spawn(command, args, {
      env: { NODE_OPTIONS: '--enable-source-maps', ...cleanEnvironment(), ...env },
    });
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    this.ended = new Promise((resolve, reject) => {
      this.child.once('error', reject);
      const report = (status: number | null): void =>
        resolve({ status, stdout: this.stdout, stderr: this.stderr });
      this.child.once('close', report);
      // An orphan of a killed process may hold its pipes open.
      this.child.once('exit', (status) => setTimeout(report, 1000, status).unref());
    });
  }

  get alive(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** One that does not end is killed, and its status is then null. */
  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Ended> {
    this.child.kill(signal);
    const impatience = setTimeout(() => {
      console.warn(`${this.child.spawnargs.join(' ')} did not end on ${signal}:\n${this.stderr}`);
      this.child.kill('SIGKILL');
    }, STOP_WITHIN_MS);
    return this.ended.finally(() => clearTimeout(impatience));
  }
}

/** A developer's own database, broker or webhook must never be reached by a test. */
function cleanEnvironment(): Environment {
  const isSetting = /^(VEILLE406_|DATABASE_URL$|MQTT_URL$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting.test(name)));
}

export function runAgent(args: string[], env?: Environment): Running {
  return new Running(process.execPath, [AGENT_PROGRAM, ...args], env);
}

/** Waits for a command that must succeed, and gives its standard output. */
export async function outputOf(command: Running): Promise<string> {
  const { status, stdout, stderr } = await command.ended;
  if (status !== 0) {
    throw new Error(`${command.child.spawnargs.join(' ')} ended with ${status}:\n${stderr}`);
  }
  return stdout;
}
