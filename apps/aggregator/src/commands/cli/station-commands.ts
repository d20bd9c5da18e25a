import { parseTypedPosition } from '@veille406/beacon';
import {
  describeProblems,
  enrolCommand,
  installCommand,
  newStation,
  stationId,
  stationLetter,
  type Enrolment,
  type NewStation,
  type StationLink,
} from '@veille406/contracts';
import type { Command } from 'commander';
import { z } from 'zod';
import { hostOf, isLoopback } from '../../platform/config/addresses.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import type { Services } from './administration.ts';
import { parsedBy, print, settingsFor, tell } from './arguments.ts';

const typedPosition = z.string().transform((typed, context) => {
  const read = parseTypedPosition(typed);
  if (!read) context.addIssue('expected a position, such as 45.19,5.72 in decimal degrees');
  return read ?? z.NEVER;
});

/** Metres as people type them: `12`, `12,5` or `12.5 m`. */
const typedMetres = z
  .string()
  .trim()
  .regex(/^-?\d+([.,]\d{1,2})?\s*m?$/, 'expected metres, such as 12.5')
  .transform((typed) => parseFloat(typed.replace(',', '.')));

interface AddFlags extends Pick<NewStation, 'letter' | 'name' | 'position'> {
  altitude?: number;
  mast?: number;
  link?: boolean;
}

function stationFrom(id: string, { letter, name, position, altitude, mast }: AddFlags): NewStation {
  if (altitude !== undefined && !position) throw new UsageError('--altitude needs --position.');
  const site = position && { ...position, altitudeMetres: altitude };
  const { data, error } = newStation.safeParse({
    id,
    letter,
    name,
    position: site,
    mastHeightMetres: mast,
  });
  if (error) throw new UsageError(describeProblems(error));
  return data;
}

const FOR_ELSEWHERE = 'For a station elsewhere, start the hub with --host 0.0.0.0 first.';

function printConfig(enrolment: Enrolment): void {
  print(JSON.stringify(enrolment, null, 2));
  if (isLoopback(hostOf(enrolment.mqtt.url)))
    tell(`This config works on this machine only. ${FOR_ELSEWHERE}`);
}

async function issueLink(get: Services, id: string): Promise<StationLink> {
  const { EnrolmentLinksService } =
    await import('../../network/enrolment/enrolment-links.service.ts');
  return get(EnrolmentLinksService).issue(id);
}

function printLink({ url, expiresAt, packageUrl }: StationLink): void {
  print(url);
  tell(`On the station, before ${expiresAt.slice(0, 16).replace('T', ' ')} UTC:`);
  for (const line of [installCommand(packageUrl), enrolCommand(url)]) tell(`  ${line}`);
  if (isLoopback(hostOf(url))) tell(`This link works on this machine only. ${FOR_ELSEWHERE}`);
}

export function registerStations(program: Command): void {
  const station = program.command('station').description('enrol and manage stations');
  const subcommand = (name: string, description: string): Command =>
    station
      .command(name)
      .description(description)
      .argument('<id>', 'such as chamrousse', parsedBy(stationId));

  subcommand('add', 'enrol a station and print its config file')
    .requiredOption(
      '--letter <letter>',
      'its letter, A to Z',
      parsedBy(z.string().toUpperCase().pipe(stationLetter)),
    )
    .option('--name <name>', 'its name on the dashboard', parsedBy(newStation.shape.name))
    .option(
      '--position <latitude,longitude>',
      'where it stands, if it has no GPS',
      parsedBy(typedPosition),
    )
    .option('--altitude <metres>', 'of the ground there', parsedBy(typedMetres))
    .option('--mast <metres>', 'height of the antenna above the ground', parsedBy(typedMetres))
    .option('--link', 'print a one-time link for `veille406 enrol`, in place of the config')
    .action(async (id: string, flags: AddFlags, command: Command) => {
      const fields = stationFrom(id, flags);
      const { administer, EnrolmentService } = await import('./administration.ts');
      await administer(settingsFor(command), async (get) => {
        const enrolment = await get(EnrolmentService).enrol(fields);
        if (flags.link) printLink(await issueLink(get, id));
        else printConfig(enrolment);
      });
    });

  subcommand(
    'link',
    'print a one-time link for `veille406 enrol`; its password holds until that is used',
  ).action(async (id: string, _flags: object, command: Command) => {
    const { administer } = await import('./administration.ts');
    printLink(await administer(settingsFor(command), (get) => issueLink(get, id)));
  });

  subcommand(
    'renew',
    'replace its password, readmit it if revoked, and print its config file',
  ).action(async (id: string, _flags: object, command: Command) => {
    const { administer, EnrolmentService } = await import('./administration.ts');
    printConfig(await administer(settingsFor(command), (get) => get(EnrolmentService).renew(id)));
  });

  subcommand('revoke', 'disconnect it and refuse it from now on').action(
    async (id: string, _flags: object, command: Command) => {
      const { administer, EnrolmentService } = await import('./administration.ts');
      await administer(settingsFor(command), (get) => get(EnrolmentService).revoke(id));
    },
  );

  station
    .command('list')
    .description('print each station: id, letter, enrolled or revoked, name')
    .action(async (_flags: object, command: Command) => {
      const { administer, StationsRepository } = await import('./administration.ts');
      const stations = await administer(settingsFor(command), (get) =>
        get(StationsRepository).list(),
      );
      for (const { id, letter, revokedAt, name } of stations)
        print([id, letter, revokedAt ? 'revoked' : 'enrolled', name].join('\t'));
    });

  program
    .command('mosquitto')
    .description(
      "write Mosquitto's `passwords` and `acl` files for the hub of MQTT_URL and every station",
    )
    .argument('<dir>', 'folder to write them in')
    .action(async (folder: string, _flags: object, command: Command) => {
      const { administer, MosquittoFiles } = await import('./administration.ts');
      await administer(settingsFor(command), (get) => get(MosquittoFiles).write(folder));
    });
}
