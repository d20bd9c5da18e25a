import { ForbiddenException, Injectable, UnauthorizedException } from '@nestjs/common';
import { CSRF_HEADER, roleAllows, type Role } from '@veille406/contracts';
import type { Request } from 'express';
import type { Caller } from '../../platform/http/endpoint.ts';
import { sameSecret } from '../../platform/secrets/secrets.ts';
import { SessionCookie } from './session-cookie.ts';
import { SessionsService, type Identified } from './sessions.service.ts';
import { TokensService } from './tokens.service.ts';

/** Who is asking, and whether they may. Nothing is cached, so a revocation holds at once. */
@Injectable()
export class Authoriser {
  constructor(
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
    private readonly cookie: SessionCookie,
  ) {}

  async require(request: Request, needed: Role): Promise<Caller> {
    const identified = await this.identify(request);
    if (!identified) throw new UnauthorizedException('Sign in, or send a valid bearer token.');
    const { caller } = identified;
    if (!roleAllows(caller.role, needed))
      throw new ForbiddenException(`This needs the ${needed} role.`);
    const writes = request.method !== 'GET' && request.method !== 'HEAD';
    if (
      writes &&
      caller.session &&
      !sameSecret(request.get(CSRF_HEADER) ?? '', caller.session.csrfToken)
    ) {
      throw new ForbiddenException(`The ${CSRF_HEADER} header is missing or wrong.`);
    }
    // A database that cannot be written must not stop people from seeing that it cannot.
    await identified.markUsed().catch(() => undefined);
    return caller;
  }

  private async identify(request: Request): Promise<Identified | undefined> {
    const [, bearer] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (bearer) return this.tokens.identify(bearer);
    const secret = this.cookie.read(request);
    return secret ? this.sessions.identify(secret) : undefined;
  }
}
