import {
  BadRequestException,
  ConflictException,
  Injectable,
  NotFoundException,
} from '@nestjs/common';
import type { RoutePart } from '@veille406/contracts';
import type { LinkPurpose, User } from '../../generated/prisma/client.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import type { Transaction } from '../../platform/database/database.ts';
import { hashPassword, hashSecret, newSecret } from '../../platform/secrets/secrets.ts';
import { LinksRepository, type LiveLink } from './links.repository.ts';
import { SessionsService, type SignedIn } from './sessions.service.ts';
import { UsersRepository } from './users.repository.ts';

const PURPOSES = {
  firstAdmin: { name: 'first-admin', hours: 24 },
  setPassword: { name: 'set-password', hours: 72 },
  signIn: { name: 'sign-in', hours: 24 },
} as const;

export type IssuedLink = RoutePart<'resetUser', 'response'>;

/** One-time links: the only way to a first password, so that the hub never has a default one. */
@Injectable()
export class LinksService {
  constructor(
    private readonly config: HubConfig,
    private readonly links: LinksRepository,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsService,
  ) {}

  async issue(tx: Transaction, purpose: LinkPurpose, userId: string | null): Promise<IssuedLink> {
    const secret = newSecret();
    const expiresAt = new Date(Date.now() + PURPOSES[purpose].hours * 3_600_000);
    if (purpose === 'setPassword') await this.links.remove(tx, { purpose, userId });
    await this.links.add(tx, { secretHash: hashSecret(secret), purpose, userId, expiresAt });
    // A fragment reaches no server, so the secret is in no proxy's log.
    return {
      url: `${this.config.publicUrl}/welcome/#${secret}`,
      expiresAt: expiresAt.toISOString(),
    };
  }

  /** Undefined once the hub has an admin. */
  issueForFirstAdmin(): Promise<IssuedLink | undefined> {
    return this.users.exclusively(async (tx) =>
      (await this.users.countAdmins(tx)) === 0 ? this.issue(tx, 'firstAdmin', null) : undefined,
    );
  }

  async inspect(token: string): Promise<RoutePart<'inspectLink', 'response'>> {
    const { purpose, user } = await this.find(token);
    return { purpose: PURPOSES[purpose].name, name: user?.name ?? null };
  }

  async redeem({ token, name, password }: RoutePart<'redeemLink', 'body'>): Promise<SignedIn> {
    const needsPassword = (await this.find(token)).purpose !== 'signIn';
    if (needsPassword && !password)
      throw new BadRequestException('password: required with this link');
    const passwordHash = needsPassword && password ? await hashPassword(password) : undefined;
    return this.users.exclusively(async (tx) => {
      const link = await this.find(token, tx);
      await this.links.remove(tx, { secretHash: link.secretHash });
      const user = link.user ?? (await this.addFirstAdmin(tx, name));
      if (passwordHash) await this.sessions.setPassword(tx, user.id, passwordHash);
      return this.sessions.open(tx, user);
    });
  }

  private async addFirstAdmin(tx: Transaction, name: string | undefined): Promise<User> {
    if (!name) throw new BadRequestException('name: required with this link');
    if (await this.users.findByName(name, tx))
      throw new ConflictException(`The name ${name} is taken.`);
    await this.links.remove(tx, { purpose: 'firstAdmin' });
    return this.users.add(tx, name, 'admin');
  }

  private async find(token: string, tx?: Transaction): Promise<LiveLink> {
    const link = await this.links.findLive(hashSecret(token), tx);
    const usable = link?.user ? !link.user.disabled : (await this.users.countAdmins(tx)) === 0;
    if (!link || !usable) throw new NotFoundException('This link has expired or has been used.');
    return link;
  }
}
