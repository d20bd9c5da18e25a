import {
  BadRequestException,
  ForbiddenException,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common';
import type { RoutePart, Session } from '@veille406/contracts';
import type { User } from '../../generated/prisma/client.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import type { Caller } from '../../platform/http/endpoint.ts';
import {
  hashPassword,
  hashSecret,
  matchesPassword,
  newSecret,
} from '../../platform/secrets/secrets.ts';
import { LinksRepository } from './links.repository.ts';
import { PasswordThrottle } from './password-throttle.ts';
import { SessionsRepository } from './sessions.repository.ts';
import { UsersRepository } from './users.repository.ts';

const DAY_MS = 86_400_000;
/** Counted from the last use, so that a screen on watch is never signed out. */
const IDLE_LIMIT_MS = 90 * DAY_MS;

export interface SignedIn {
  /** For the cookie. */
  secret: string;
  session: Session;
}

export interface Identified {
  caller: Caller;
  /** Called once the request is allowed, so that a refusal writes nothing. */
  markUsed: () => Promise<void>;
}

function csrfTokenFor(secret: string): string {
  return hashSecret(`csrf ${secret}`);
}

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsRepository,
    private readonly users: UsersRepository,
    private readonly links: LinksRepository,
    private readonly throttle: PasswordThrottle,
  ) {}

  describe({ name, role, session }: Caller): Session {
    return { name, role, csrfToken: session?.csrfToken ?? null };
  }

  async identify(secret: string): Promise<Identified | undefined> {
    const found = await this.sessions.findLive(hashSecret(secret));
    if (!found) return undefined;
    const { user, userId, secretHash, expiresAt } = found;
    return {
      caller: {
        name: user.name,
        role: user.role,
        session: { userId, secretHash, csrfToken: csrfTokenFor(secret) },
      },
      markUsed: async () => {
        const renewed = Date.now() + IDLE_LIMIT_MS;
        if (renewed - expiresAt.getTime() > DAY_MS)
          await this.sessions.extend(secretHash, new Date(renewed));
      },
    };
  }

  async signIn(
    { name, password }: RoutePart<'signIn', 'body'>,
    address: string,
  ): Promise<SignedIn> {
    const user = await this.users.findByName(name);
    const hash = user?.disabled ? null : user?.passwordHash;
    const right = await this.throttle.attempt(name, address, () => matchesPassword(password, hash));
    if (!right || !user) throw new UnauthorizedException('Wrong name or password.');
    return this.database.transaction((tx) => this.open(tx, user));
  }

  async open(tx: Transaction, { id, name, role }: User): Promise<SignedIn> {
    const secret = newSecret();
    await this.users.update(tx, id, { lastSignInAt: new Date() });
    await this.sessions.add(tx, {
      secretHash: hashSecret(secret),
      userId: id,
      expiresAt: new Date(Date.now() + IDLE_LIMIT_MS),
    });
    return { secret, session: { name, role, csrfToken: csrfTokenFor(secret) } };
  }

  async signOut({ session }: Caller): Promise<void> {
    if (session) await this.sessions.remove(session.secretHash);
  }

  async changePassword(
    { name, session }: Caller,
    { current, password }: RoutePart<'changePassword', 'body'>,
    address: string,
  ): Promise<void> {
    if (!session) throw new BadRequestException('A token has no password.');
    const hash = (await this.users.find(session.userId))?.passwordHash;
    // Someone who came in by a sign-in link has none yet.
    if (
      hash &&
      !(await this.throttle.attempt(name, address, () => matchesPassword(current, hash)))
    ) {
      throw new ForbiddenException('The current password is wrong.');
    }
    const passwordHash = await hashPassword(password);
    await this.database.transaction((tx) =>
      this.setPassword(tx, session.userId, passwordHash, session.secretHash),
    );
  }

  /** Closes every other way in that this user had. */
  async setPassword(
    tx: Transaction,
    userId: string,
    passwordHash: string,
    keptSessionHash?: string,
  ): Promise<void> {
    await this.users.update(tx, userId, { passwordHash });
    await this.sessions.removeAllOf(tx, userId, keptSessionHash);
    await this.links.remove(tx, { userId });
  }
}
