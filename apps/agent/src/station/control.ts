import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { codeOf, InputError, messageOf } from '../base/errors.ts';
import type { SelfCheckResult } from './sources/self-check.ts';
import type { StationReport } from './station.ts';
import type { ReferenceCheck } from './timing/burst-timing.ts';

const IDLE_TIMEOUT_MS = 30_000;
const MAX_CALLERS = 8;

/** What `doctor` asks of a station, in this process or another. */
export interface Examinable {
  report(): StationReport | Promise<StationReport>;
  selfCheck(): Promise<SelfCheckResult[]>;
  checkReferences(): Promise<ReferenceCheck[]>;
  /** Takes the present noise of each source as its usual one. */
  learnNoise(): void | Promise<void>;
}

/**
 * A local socket named after the data folder. On Linux and Windows the system frees the name when
 * its process dies, so no stale lock outlives a kill -9 or a power cut.
 */
function socketOf(dataFolder: string): { path: string; isFile: boolean } {
  const digest = createHash('sha256').update(realpathSync(dataFolder)).digest('hex');
  const name = `veille406-${digest.slice(0, 24)}`;
  if (process.platform === 'linux') return { path: `\0${name}`, isFile: false };
  if (process.platform === 'win32') return { path: `\\\\.\\pipe\\${name}`, isFile: false };
  return { path: join(tmpdir(), name), isFile: true };
}

/** Takes the data folder for this process alone, and answers `doctor`. Returns the release. */
export async function claimDataFolder(
  dataFolder: string,
  station: Examinable,
): Promise<() => void> {
  try {
    mkdirSync(dataFolder, { recursive: true });
  } catch (error) {
    throw new InputError(`dataFolder: ${messageOf(error)}; name a folder that this user may write`);
  }
  const { path, isFile } = socketOf(dataFolder);
  if (isFile && !(await findRunningStation(dataFolder))) rmSync(path, { force: true });

  const server = createServer((caller) => answer(caller, station));
  server.maxConnections = MAX_CALLERS;
  try {
    await once(server.listen(path), 'listening');
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    throw new InputError(`another veille406 is already using ${dataFolder}`);
  }
  return () => void server.close();
}

function replyTo(question: string, station: Examinable): unknown {
  if (question === 'self-check') return station.selfCheck();
  if (question === 'check-references') return station.checkReferences();
  if (question === 'learn-noise') void station.learnNoise();
  return station.report();
}

function answer(caller: Socket, station: Examinable): void {
  caller.unref().setTimeout(IDLE_TIMEOUT_MS, () => caller.destroy());
  caller.on('error', () => caller.destroy());
  caller.once('data', (question) => {
    const reply = replyTo(question.toString(), station);
    void Promise.resolve(reply).then((value) => caller.end(JSON.stringify(value)));
  });
}

/** The station that is using this data folder, if there is one. */
export async function findRunningStation(dataFolder: string): Promise<Examinable | null> {
  const ask = async <Reply>(question: string): Promise<Reply> => {
    const socket = connect(socketOf(dataFolder).path);
    socket.setTimeout(IDLE_TIMEOUT_MS, () => socket.destroy(new Error('it does not answer')));
    socket.write(question);
    return JSON.parse(await text(socket)) as Reply;
  };
  try {
    await ask('report');
  } catch {
    return null;
  }
  return {
    report: () => ask('report'),
    selfCheck: () => ask('self-check'),
    // An older station answers a question that it does not know with its report.
    checkReferences: () =>
      ask('check-references').then((reply) => (Array.isArray(reply) ? reply : [])),
    learnNoise: () => ask('learn-noise'),
  };
}
