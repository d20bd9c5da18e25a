import { Injectable, NotFoundException } from '@nestjs/common';
import type { RoutePart, Token } from '@veille406/contracts';
import type { Token as TokenRow } from '../../generated/prisma/client.ts';
import { hashSecret, newSecret } from '../../platform/secrets/secrets.ts';
import type { Identified } from './sessions.service.ts';
import { TokensRepository } from './tokens.repository.ts';

const LAST_USE_PRECISION_MS = 60_000;

@Injectable()
export class TokensService {
  constructor(private readonly tokens: TokensRepository) {}

  async list(): Promise<{ items: Token[] }> {
    return { items: (await this.tokens.list()).map(describe) };
  }

  async add({
    name,
    role,
  }: RoutePart<'addToken', 'body'>): Promise<RoutePart<'addToken', 'response'>> {
    // The prefix lets a person, or a scanner of leaked secrets, tell what this is.
    const secret = `v406_${newSecret()}`;
    return {
      ...describe(await this.tokens.add({ name, role, secretHash: hashSecret(secret) })),
      secret,
    };
  }

  async revoke(id: string): Promise<void> {
    if (!(await this.tokens.remove(id))) throw new NotFoundException('No such token.');
  }

  async identify(secret: string): Promise<Identified | undefined> {
    const token = await this.tokens.find(hashSecret(secret));
    if (!token) return undefined;
    return {
      caller: { name: token.name, role: token.role },
      markUsed: async () => {
        const idleMs = Date.now() - (token.lastUsedAt?.getTime() ?? 0);
        if (idleMs > LAST_USE_PRECISION_MS) await this.tokens.markUsed(token.id);
      },
    };
  }
}

function describe({ id, name, role, createdAt, lastUsedAt }: TokenRow): Token {
  return {
    id,
    name,
    role,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  };
}
