import { ROLES, userName, uuid, type Role } from '@veille406/contracts';
import { Option, type Command } from 'commander';
import { parsedBy, print, settingsFor } from './arguments.ts';

function roleOption(description: string): Option {
  return new Option('--role <role>', description).choices(ROLES);
}

export function registerAccess(program: Command): void {
  const token = program.command('token').description('manage bearer tokens for the API');

  token
    .command('add')
    .description('make a token and print it; it cannot be shown again')
    .argument('<name>', 'what it is for', parsedBy(userName))
    .addOption(roleOption('what it may do').default('viewer'))
    .action(async (name: string, { role }: { role: Role }, command: Command) => {
      const { administer, TokensService } = await import('./administration.ts');
      print(
        (await administer(settingsFor(command), (get) => get(TokensService).add({ name, role })))
          .secret,
      );
    });

  token
    .command('list')
    .description('print each token: id, role, name')
    .action(async (_flags: object, command: Command) => {
      const { administer, TokensService } = await import('./administration.ts');
      const { items } = await administer(settingsFor(command), (get) => get(TokensService).list());
      for (const { id, role, name } of items) print([id, role, name].join('\t'));
    });

  token
    .command('revoke')
    .description('refuse a token from now on')
    .argument('<id>', 'as `token list` prints it', parsedBy(uuid))
    .action(async (id: string, _flags: object, command: Command) => {
      const { administer, TokensService } = await import('./administration.ts');
      await administer(settingsFor(command), (get) => get(TokensService).revoke(id));
    });

  program
    .command('user')
    .description('let someone in')
    .command('link')
    .description('print a one-time link that sets a password; adds or enables the user as needed')
    .argument('<name>', 'such as a call sign', parsedBy(userName))
    .addOption(roleOption('needed for a new user; replaces the role of an existing one'))
    .option('--sign-in', 'a link that signs in, with no password')
    .action(
      async (
        name: string,
        { role, signIn }: { role?: Role; signIn?: boolean },
        command: Command,
      ) => {
        const { administer, UsersService } = await import('./administration.ts');
        const purpose = signIn ? 'signIn' : 'setPassword';
        print(
          (
            await administer(settingsFor(command), (get) =>
              get(UsersService).letIn(name, role, purpose),
            )
          ).url,
        );
      },
    );
}
