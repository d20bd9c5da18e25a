import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadConfig } from '../../station/config/load.ts';
import type { StationConfig } from '../../station/config/schema.ts';
import { EXIT_DONE, InputError } from '../../base/errors.ts';
import { claimDataFolder, findRunningStation, type Examinable } from '../../station/control.ts';
import { stopOnSignal } from '../../base/signals.ts';
import { Station, type StationReport } from '../../station/station.ts';
import { summarise } from '../../station/local/display.ts';
import { createLog, printable } from '../../base/log.ts';
import { createSources } from '../../station/sources/create-sources.ts';
import { SELF_CHECK_SECONDS } from '../../station/sources/mix-self-check.ts';
import { steadyMs } from '../../base/steady.ts';
import type { Finding } from './finding.ts';
import { checkSelfCheck, checkSource } from './radio-checks.ts';
import {
  checkClock,
  checkDirectionFinder,
  checkGps,
  checkLink,
  checkStorage,
} from './station-checks.ts';

const EXIT_FAULT_FOUND = 1;

export interface DoctorFlags {
  config: string;
  seconds: number;
  json?: boolean;
}

/** Examines the running station, or else runs one for the time it takes. Gives the exit status. */
export async function doctor(flags: DoctorFlags): Promise<number> {
  const config = await loadConfig(flags.config);
  const stop = stopOnSignal();
  const look = (station: Examinable): Promise<Finding[]> =>
    examine(station, config, flags.seconds, stop);
  const running = await findRunningStation(config.dataFolder);
  process.stderr.write(
    running ? 'Asking the running station...\n' : `Listening for up to ${flags.seconds} s...\n`,
  );
  const findings = await (running ? look(running) : withOwnStation(config, look));

  const width = Math.max(...findings.map(({ check }) => check.length));
  for (const finding of findings) {
    process.stdout.write(`${flags.json ? JSON.stringify(finding) : describe(finding, width)}\n`);
  }
  return findings.some(({ verdict }) => verdict === 'failed') ? EXIT_FAULT_FOUND : EXIT_DONE;
}

function describe({ check, verdict, found, fix }: Finding, width: number): string {
  const label = `${(verdict === 'ok' ? verdict : verdict.toUpperCase()).padEnd(8)} ${check.padEnd(width)}  `;
  return `${label}${printable(found)}${fix ? `\n${'-> '.padStart(label.length)}${fix}` : ''}`;
}

async function withOwnStation(
  config: StationConfig,
  look: (station: Examinable) => Promise<Finding[]>,
): Promise<Finding[]> {
  const owner = statSync(config.dataFolder, { throwIfNoEntry: false })?.uid;
  if (owner && process.getuid?.() === 0) {
    // Root would leave files that the station cannot write, and hide every fault of permission.
    throw new InputError(`${config.dataFolder} belongs to user ${owner}: run doctor as that user`);
  }
  const log = createLog(() => undefined);
  const station = new Station(config, createSources(config, log), log);
  station.on('reception', (reception) => process.stderr.write(`Heard ${summarise(reception)}\n`));
  const release = await claimDataFolder(config.dataFolder, station);
  try {
    await station.start();
    return await look(station);
  } finally {
    await station.stop();
    release();
  }
}

async function examine(
  station: Examinable,
  config: StationConfig,
  seconds: number,
  stop: AbortSignal,
): Promise<Finding[]> {
  const deadlineMs = steadyMs() + seconds * 1000;
  let report = await station.report();
  while (!isSettled(report) && steadyMs() < deadlineMs && !stop.aborted) {
    await sleep(250);
    report = await station.report();
  }
  const selfChecks = stop.aborted ? [] : await station.selfCheck();
  report = await station.report();
  const isRunning = (source: string): boolean =>
    report.status.sources.some(({ name, state }) => name === source && state === 'running');
  return [
    ...report.status.sources.flatMap(checkSource),
    checkGps(report),
    checkClock(report),
    ...checkDirectionFinder(report),
    ...checkLink(report),
    // A radio that is down has been reported once already.
    ...selfChecks.filter(({ source }) => isRunning(source)).map(checkSelfCheck),
    checkStorage(report, config),
  ];
}

/** Whether waiting longer would tell no more. */
function isSettled({ status, gpsInput, link }: StationReport): boolean {
  const hasTime = status.timeSource === 'gps' || gpsInput?.state === 'failed';
  return (
    (status.uptimeSeconds ?? 0) > SELF_CHECK_SECONDS &&
    status.sources.every(({ state }) => state !== 'starting') &&
    (!gpsInput || hasTime) &&
    (!link || link.isUp || link.fault !== undefined)
  );
}
