import type { Language } from '@veille406/beacon';
import { parseEnrolmentLink, type Enrolment } from '@veille406/contracts';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXIT_DONE, InputError, messageOf } from '../../base/errors.ts';
import { languageOf } from '../../base/language.ts';
import { printable } from '../../base/log.ts';
import { stopOnSignal } from '../../base/signals.ts';
import { steadyMs } from '../../base/steady.ts';
import { gps } from '../../station/config/devices.ts';
import { findRunningStation } from '../../station/control.ts';
import { ConfigFile } from './config-file.ts';
import { findDongle } from './find-dongle.ts';
import { findGps, type GpsSetting } from './find-gps.ts';
import { redeem } from './redeem.ts';
import * as service from './service.ts';
import { WORDS, type Words } from './wording.ts';

const EXIT_NOT_LISTENING = 1;
const STARTS_WITHIN_MS = 60_000;

export interface EnrolFlags {
  config?: string;
  gps?: string;
  language?: Language;
}

type GpsChoice = GpsSetting | 'none' | undefined;

const tell = (line: string): void => void process.stdout.write(`${printable(line)}\n`);
const tellCommand = (words: string[]): void => {
  const quoted = words.map((word) =>
    /^[\w/.:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`,
  );
  process.stdout.write(`  ${quoted.join(' ')}\n`);
};

/** Whatever can be refused is refused before the link is used. Gives the exit status. */
export async function enrol(typedLink: string, flags: EnrolFlags): Promise<number> {
  const language = languageOf(flags.language);
  const words = WORDS[language];
  const link = parseEnrolmentLink(typedLink);
  if (!link) throw new InputError(words.notALink);
  const askedGps = gpsFrom(flags.gps, words);
  const path = resolve(flags.config ?? service.SERVICE_CONFIG);
  const isSystems = path === service.SERVICE_CONFIG;
  if (isSystems && process.getuid?.() !== 0) throw new InputError(words.needsRoot);
  const group = isSystems ? await service.serviceGroup() : undefined;
  const file = new ConfigFile(path, group, words);

  const enrolment = await redeem(link, file.enrolmentKey(), words);
  // From here the old password is dead, so even Ctrl-C must leave the service on the new one.
  const stop = stopOnSignal();
  write(file, enrolment, flags.language ?? file.earlier?.language ?? language, words);

  const isManaged = isSystems && (await service.hasService());
  let hasStarted = false;
  try {
    if (isManaged) await service.stopService();
    await findDevices(file, askedGps, words, stop);
  } finally {
    if (isManaged) hasStarted = await start(file.config.dataFolder, words, stop);
  }
  if (stop.aborted || (isManaged && !hasStarted)) return EXIT_NOT_LISTENING;

  const isSound = await runDoctor(path, language, isManaged);
  const command = (name: string): string[] => [
    ...(isManaged ? ['sudo', '-u', service.SERVICE_USER] : []),
    ...['veille406', name, '--config', path],
  ];
  if (!isSound) {
    tell(words.faulty);
    tellCommand(command('doctor'));
  }
  if (!isManaged) {
    tell(words.toListen);
    tellCommand(command('listen'));
  } else if (isSound) {
    tell(words.listening);
  }
  return isSound ? EXIT_DONE : EXIT_NOT_LISTENING;
}

function gpsFrom(typed: string | undefined, words: Words): GpsChoice {
  if (typed === undefined || typed === 'none') return typed;
  if (existsSync(typed)) return { type: 'nmea', device: resolve(typed) };
  const server = { type: 'gpsd', address: typed } as const;
  if (gps.safeParse(server).success) return server;
  throw new InputError(words.badGps(typed));
}

function write(file: ConfigFile, enrolment: Enrolment, language: Language, words: Words): void {
  const { id, letter, position, mqtt } = enrolment;
  const { earlier, previousPath } = file;
  const values = { id, letter, language, position, mqtt };
  const isCopied = file.enrol(values);
  tell(words.enrolled(id, letter, file.path));
  if (isCopied) tell((earlier ? words.settingsKept : words.unreadable)(previousPath));
  if (earlier && earlier.id !== id) tell(words.wasAnother(earlier.id, earlier.dataFolder));
}

/** What the owner has set is left as it is. */
async function findDevices(
  file: ConfigFile,
  askedGps: GpsChoice,
  words: Words,
  stop: AbortSignal,
): Promise<void> {
  if (!file.has('sources')) {
    const dongle = await findDongle(words, tell, stop);
    if (dongle) file.set({ sources: [dongle] });
  }
  // A direction finder's line may carry the GPS too.
  const isSettled = file.has('gps') || file.has('directionFinder');
  if (askedGps === 'none' || (!askedGps && (isSettled || stop.aborted))) return;
  const found = askedGps ?? (await findGps());
  file.set({ gps: found });
  tell(
    found
      ? words.gps(found.type === 'nmea' ? found.device : `gpsd, ${found.address}`)
      : words.noGps,
  );
}

/** The doctor must find the station running, or it would start one of its own on the same dongle. */
async function start(dataFolder: string, words: Words, stop: AbortSignal): Promise<boolean> {
  try {
    await service.startService();
  } catch (error) {
    tell(words.notStarted(messageOf(error)));
    return false;
  }
  const deadlineMs = steadyMs() + STARTS_WITHIN_MS;
  while (!(await findRunningStation(dataFolder))) {
    if (stop.aborted) return false;
    if (steadyMs() > deadlineMs) {
      tell(words.notStarted(`> ${STARTS_WITHIN_MS / 1000} s`));
      return false;
    }
    await sleep(250);
  }
  tell(words.started);
  return true;
}

async function runDoctor(path: string, language: Language, asService: boolean): Promise<boolean> {
  const [program, ...args] = [
    ...(asService ? ['/usr/sbin/runuser', '-u', service.SERVICE_USER, '--'] : []),
    ...[
      process.execPath,
      process.argv[1],
      'doctor',
      '--config',
      path,
      '--keep-gain',
      '--lang',
      language,
    ],
  ];
  // The service's user may not be allowed into the folder that the owner is in.
  const doctor = spawn(program, args, { stdio: 'inherit', cwd: asService ? '/' : undefined });
  const [status] = (await once(doctor, 'exit')) as [number | null];
  return status === EXIT_DONE;
}
