import {
  BadRequestException,
  ConflictException,
  Injectable,
  NotFoundException,
} from '@nestjs/common';
import type { Role, RoutePart, User } from '@veille406/contracts';
import type { User as UserRow } from '../../generated/prisma/client.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { LinksRepository } from './links.repository.ts';
import { LinksService, type IssuedLink } from './links.service.ts';
import { SessionsRepository } from './sessions.repository.ts';
import { UsersRepository } from './users.repository.ts';

type Changes = RoutePart<'updateUser', 'body'>;

@Injectable()
export class UsersService {
  constructor(
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly storedLinks: LinksRepository,
    private readonly links: LinksService,
  ) {}

  async list(): Promise<{ items: User[] }> {
    return { items: (await this.users.list()).map(describe) };
  }

  async needsFirstAdmin(): Promise<boolean> {
    return (await this.users.countAdmins()) === 0;
  }

  invite({
    name,
    role,
  }: RoutePart<'inviteUser', 'body'>): Promise<RoutePart<'inviteUser', 'response'>> {
    return this.users.exclusively(async (tx) => {
      if (await this.users.findByName(name, tx))
        throw new ConflictException(`The name ${name} is taken.`);
      const user = await this.users.add(tx, name, role);
      return { user: describe(user), link: await this.links.issue(tx, 'setPassword', user.id) };
    });
  }

  update(id: string, changes: Changes): Promise<User> {
    return this.users.exclusively(async (tx) =>
      describe(await this.change(tx, await this.get(tx, id), changes)),
    );
  }

  reset(id: string): Promise<IssuedLink> {
    return this.users.exclusively(async (tx) => {
      const { name, disabled } = await this.get(tx, id);
      if (disabled) throw new ConflictException(`${name} is disabled. Enable this user first.`);
      return this.links.issue(tx, 'setPassword', id);
    });
  }

  /** For whoever runs the hub: adds or enables the user as needed. */
  letIn(
    name: string,
    role: Role | undefined,
    purpose: 'setPassword' | 'signIn',
  ): Promise<IssuedLink> {
    return this.users.exclusively(async (tx) => {
      const user =
        (await this.users.findByName(name, tx)) ?? (role && (await this.users.add(tx, name, role)));
      if (!user) throw new BadRequestException(`There is no user ${name}. Give a role to add one.`);
      await this.change(tx, user, { role, disabled: false });
      return this.links.issue(tx, purpose, user.id);
    });
  }

  private async change(tx: Transaction, before: UserRow, changes: Changes): Promise<UserRow> {
    const after = await this.users.update(tx, before.id, changes);
    if (before.role === 'admin' && !before.disabled && (await this.users.countAdmins(tx)) === 0) {
      throw new ConflictException(`${before.name} is the last admin. Make another one first.`);
    }
    if (after.disabled) {
      await this.sessions.removeAllOf(tx, after.id);
      await this.storedLinks.remove(tx, { userId: after.id });
    }
    return after;
  }

  private async get(tx: Transaction, id: string): Promise<UserRow> {
    const user = await this.users.find(id, tx);
    if (!user) throw new NotFoundException('No such user.');
    return user;
  }
}

function describe({ id, name, role, disabled, passwordHash, lastSignInAt }: UserRow): User {
  return {
    id,
    name,
    role,
    disabled,
    hasPassword: passwordHash !== null,
    lastSignInAt: lastSignInAt?.toISOString() ?? null,
  };
}
