import { Injectable } from '@nestjs/common';
import type { Session } from '@veille406/contracts';
import { parse } from 'cookie';
import type { Request, Response } from 'express';
import { HubConfig } from '../../platform/config/hub-config.ts';
import type { SignedIn } from './sessions.service.ts';

export const SESSION_COOKIE = 'veille406_session';

/** The longest that browsers keep a cookie. The hub decides when the session ends. */
const KEEP_MS = 400 * 86_400_000;

@Injectable()
export class SessionCookie {
  private readonly name: string;

  constructor(config: HubConfig) {
    // Cookies ignore the port, so a demo would sign its user out of a real hub on the same machine.
    this.name = config.simulation ? `${SESSION_COOKIE}_simulation` : SESSION_COOKIE;
  }

  read(request: Request): string | undefined {
    return parse(request.headers.cookie ?? '')[this.name];
  }

  set(response: Response, { secret, session }: SignedIn): Session {
    response.cookie(this.name, secret, {
      httpOnly: true,
      sameSite: 'lax',
      secure: response.req.secure,
      maxAge: KEEP_MS,
    });
    return session;
  }

  clear(response: Response): void {
    response.clearCookie(this.name);
  }
}
