import { Controller } from '@nestjs/common';
import { routes, type RoutePart, type Token, type User } from '@veille406/contracts';
import { Body, Endpoint, Params } from '../../platform/http/endpoint.ts';
import type { IssuedLink } from './links.service.ts';
import { TokensService } from './tokens.service.ts';
import { UsersService } from './users.service.ts';

@Controller()
export class AccountsController {
  constructor(
    private readonly users: UsersService,
    private readonly tokens: TokensService,
  ) {}

  @Endpoint(routes.listUsers)
  listUsers(): Promise<{ items: User[] }> {
    return this.users.list();
  }

  @Endpoint(routes.inviteUser)
  inviteUser(
    @Body() invited: RoutePart<'inviteUser', 'body'>,
  ): Promise<RoutePart<'inviteUser', 'response'>> {
    return this.users.invite(invited);
  }

  @Endpoint(routes.updateUser)
  updateUser(
    @Params() { id }: { id: string },
    @Body() changes: RoutePart<'updateUser', 'body'>,
  ): Promise<User> {
    return this.users.update(id, changes);
  }

  @Endpoint(routes.resetUser)
  resetUser(@Params() { id }: { id: string }): Promise<IssuedLink> {
    return this.users.reset(id);
  }

  @Endpoint(routes.listTokens)
  listTokens(): Promise<{ items: Token[] }> {
    return this.tokens.list();
  }

  @Endpoint(routes.addToken)
  addToken(
    @Body() token: RoutePart<'addToken', 'body'>,
  ): Promise<RoutePart<'addToken', 'response'>> {
    return this.tokens.add(token);
  }

  @Endpoint(routes.revokeToken)
  revokeToken(@Params() { id }: { id: string }): Promise<void> {
    return this.tokens.revoke(id);
  }
}
