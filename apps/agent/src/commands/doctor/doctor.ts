import type { Language } from '@veille406/beacon';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadConfig } from '../../station/config/load.ts';
import type { StationConfig } from '../../station/config/schema.ts';
import { EXIT_DONE, InputError } from '../../base/errors.ts';
import { claimDataFolder, findRunningStation, type Examinable } from '../../station/control.ts';
import { stopOnSignal } from '../../base/signals.ts';
import { Station, type StationReport } from '../../station/station.ts';
import { summarise } from '../../station/local/display.ts';
import { languageOf, sayIn } from '../../base/language.ts';
import { createLog } from '../../base/log.ts';
import { createSources } from '../../station/sources/create-sources.ts';
import { SELF_CHECK_SECONDS } from '../../station/sources/mix-self-check.ts';
import { steadyMs } from '../../base/steady.ts';
import { describeFindings, type Finding } from './finding.ts';
import { checkGain, findGain } from './gain.ts';
import { checkSelfCheck, checkSource } from './radio-checks.ts';
import { checkReference } from './reference-check.ts';
import {
  checkClock,
  checkDirectionFinder,
  checkGps,
  checkLink,
  checkStorage,
  checkTemperature,
} from './station-checks.ts';

const EXIT_FAULT_FOUND = 1;

export interface DoctorFlags {
  config: string;
  seconds: number;
  json?: boolean;
  keepGain?: boolean;
  learnNoise?: boolean;
  language?: Language;
}

/** Examines the running station, or else runs one for the time it takes. Gives the exit status. */
export async function doctor(flags: DoctorFlags): Promise<number> {
  const config = await loadConfig(flags.config);
  const language = languageOf(flags.language, config.language);
  const say = sayIn(language);
  const stop = stopOnSignal();
  const look = (station: Examinable): Promise<Finding[]> =>
    examine(station, config, { ...flags, language }, stop);
  const running = await findRunningStation(config.dataFolder);
  const progress = running
    ? say('Asking the running station...', 'Interrogation de la station en service…')
    : say(
        `Listening for up to ${flags.seconds} s...`,
        `Écoute pendant ${flags.seconds} s au plus…`,
      );
  process.stderr.write(`${progress}\n`);
  const findings = await (running ? look(running) : withOwnStation(config, language, look));
  // A dongle can be opened only once, and the watch is never interrupted.
  if (!running && !flags.keepGain) await addGains(findings, config, language, stop);

  const lines = flags.json
    ? findings.map((each) => JSON.stringify(each))
    : describeFindings(findings, language);
  process.stdout.write(`${lines.join('\n')}\n`);
  return findings.some(({ verdict }) => verdict === 'failed') ? EXIT_FAULT_FOUND : EXIT_DONE;
}

/** Puts a finding on its gain after the level of each dongle that works. */
async function addGains(
  findings: Finding[],
  { sources }: StationConfig,
  language: Language,
  stop: AbortSignal,
): Promise<void> {
  for (const source of sources) {
    const level = findings.findIndex(({ check }) => check === `level ${source.name}`);
    if (level < 0 || stop.aborted || (source.type !== 'rtl-sdr' && source.type !== 'rtl-tcp'))
      continue;
    const progress = sayIn(language)(
      `Trying gains on ${source.name}...`,
      `Essai des gains de ${source.name}…`,
    );
    process.stderr.write(`${progress}\n`);
    findings.splice(level + 1, 0, checkGain(source, await findGain(source, stop), language));
  }
}

async function withOwnStation(
  config: StationConfig,
  language: Language,
  look: (station: Examinable) => Promise<Finding[]>,
): Promise<Finding[]> {
  const say = sayIn(language);
  const owner = statSync(config.dataFolder, { throwIfNoEntry: false })?.uid;
  if (owner && process.getuid?.() === 0) {
    // Root would leave files that the station cannot write, and hide every fault of permission.
    throw new InputError(
      say(
        `${config.dataFolder} belongs to user ${owner}: run doctor as that user`,
        `${config.dataFolder} appartient à l’utilisateur ${owner} : lancez doctor sous ce compte`,
      ),
    );
  }
  const log = createLog(() => undefined);
  const station = new Station(config, createSources(config, log), log);
  station.on('reception', (reception) =>
    process.stderr.write(`${say('Heard', 'Entendu :')} ${summarise(reception)}\n`),
  );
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
  { seconds, learnNoise, language }: DoctorFlags & { language: Language },
  stop: AbortSignal,
): Promise<Finding[]> {
  const deadlineMs = steadyMs() + seconds * 1000;
  let report = await station.report();
  while (!isSettled(report) && steadyMs() < deadlineMs && !stop.aborted) {
    await sleep(250);
    report = await station.report();
  }
  if (learnNoise) await station.learnNoise();
  const selfChecks = stop.aborted ? [] : await station.selfCheck();
  const references = stop.aborted ? [] : await station.checkReferences();
  report = await station.report();
  const isRunning = (source: string): boolean =>
    report.status.sources.some(({ name, state }) => name === source && state === 'running');
  return [
    ...report.status.sources.flatMap((source) => checkSource(source, report, language)),
    ...references
      .filter(({ source }) => isRunning(source))
      .map((result) => checkReference(result, language)),
    checkGps(report, language),
    checkClock(report, language),
    ...checkDirectionFinder(report, language),
    ...checkLink(report, language),
    // A radio that is down has been reported once already.
    ...selfChecks
      .filter(({ source }) => isRunning(source))
      .map((result) => checkSelfCheck(result, language)),
    checkStorage(report, config, language),
    ...checkTemperature(report, language),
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
