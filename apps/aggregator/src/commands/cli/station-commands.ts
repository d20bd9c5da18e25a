import { parseTypedPosition } from '@veille406/beacon';
import {
  newStation,
  stationId,
  stationLetter,
  type Enrolment,
  type NewStation,
} from '@veille406/contracts';
import type { Command } from 'commander';
import { z } from 'zod';
import { hostOf, isLoopback } from '../../platform/config/addresses.ts';
import { parsedBy, print, settingsFor, tell } from './arguments.ts';

const typedPosition = z.string().transform((typed, context) => {
  const read = parseTypedPosition(typed);
  if (!read) context.addIssue('expected a position, such as 45.19,5.72 in decimal degrees');
  return read ?? z.NEVER;
});

function printConfig(enrolment: Enrolment): void {
  print(JSON.stringify(enrolment, null, 2));
  if (isLoopback(hostOf(enrolment.mqtt.url))) {
    tell(
      'This config works on this machine only. For a station elsewhere, start the hub with --host 0.0.0.0 first.',
    );
  }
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
    .action(async (id: string, flags: Omit<NewStation, 'id'>, command: Command) => {
      const { administer, EnrolmentService } = await import('./administration.ts');
      printConfig(
        await administer(settingsFor(command), (get) =>
          get(EnrolmentService).enrol({ id, ...flags }),
        ),
      );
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
