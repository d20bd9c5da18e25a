import { Controller, Ip, Res } from '@nestjs/common';
import { routes, type RoutePart, type Session } from '@veille406/contracts';
import type { Response } from 'express';
import { Body, Endpoint, Who, type Caller } from '../../platform/http/endpoint.ts';
import { LinksService } from './links.service.ts';
import { SessionCookie } from './session-cookie.ts';
import { SessionsService } from './sessions.service.ts';

@Controller()
export class SessionsController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly links: LinksService,
    private readonly cookie: SessionCookie,
  ) {}

  @Endpoint(routes.getSession)
  get(@Who() caller: Caller): Session {
    return this.sessions.describe(caller);
  }

  @Endpoint(routes.signIn)
  async signIn(
    @Body() credentials: RoutePart<'signIn', 'body'>,
    @Ip() address: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Session> {
    return this.cookie.set(response, await this.sessions.signIn(credentials, address));
  }

  @Endpoint(routes.signOut)
  signOut(@Who() caller: Caller, @Res({ passthrough: true }) response: Response): Promise<void> {
    return this.sessions.signOut(caller).then(() => this.cookie.clear(response));
  }

  @Endpoint(routes.changePassword)
  changePassword(
    @Who() caller: Caller,
    @Body() passwords: RoutePart<'changePassword', 'body'>,
    @Ip() address: string,
  ): Promise<void> {
    return this.sessions.changePassword(caller, passwords, address);
  }

  @Endpoint(routes.inspectLink)
  inspectLink(@Body() { token }: { token: string }): Promise<RoutePart<'inspectLink', 'response'>> {
    return this.links.inspect(token);
  }

  @Endpoint(routes.redeemLink)
  async redeemLink(
    @Body() redemption: RoutePart<'redeemLink', 'body'>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Session> {
    return this.cookie.set(response, await this.links.redeem(redemption));
  }
}
