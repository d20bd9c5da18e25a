import { scratchFolder } from '@veille406/testing';
import { rmSync } from 'node:fs';
import os from 'node:os';
import { steadyMs } from '../base/steady.ts';

export class RecordedLog {
  readonly infos: string[] = [];
  readonly warnings: string[] = [];

  info(message: string): void {
    this.infos.push(message);
  }

  warn(message: string): void {
    this.warnings.push(message);
  }
}

/** Fakes the timers, the system clock, the steady clock and the uptime together. */
export function useFakeClocks(now = '2026-02-01T12:00:00Z'): void {
  beforeEach(() => {
    jest.useFakeTimers({ now: new Date(now), doNotFake: ['nextTick', 'setImmediate'] });
    jest.spyOn(os, 'uptime').mockImplementation(() => steadyMs() / 1000);
  });
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });
}

/** Gives scratch folders, and deletes them after the file's tests. */
export function useFolders(): () => string {
  const folders: string[] = [];
  afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  return () => folders[folders.push(scratchFolder()) - 1];
}

/** Adds the `$` and the checksum. */
export function sentence(body: string): string {
  const checksum = [...body].reduce((sum, character) => sum ^ character.charCodeAt(0), 0);
  return `$${body}*${checksum.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** At 45° 15' N, 5° 45' E. */
export function rmcAt(utcMs: number, knots = 0, course = 0): string {
  const [, year, month, day, ...time] = /^..(..)-(..)-(..)T(..):(..):(.....)/.exec(
    new Date(utcMs).toISOString(),
  )!;
  const fix = `A,4515.000,N,00545.000,E,${knots},${course}`;
  return sentence(`GPRMC,${time.join('')},${fix},${day}${month}${year},,,A`);
}
