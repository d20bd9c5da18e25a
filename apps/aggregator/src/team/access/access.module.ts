import { Module } from '@nestjs/common';
import { AccountsController } from './accounts.controller.ts';
import { AttemptsRepository } from './attempts.repository.ts';
import { Authoriser } from './authoriser.ts';
import { EndpointGuard } from './endpoint.guard.ts';
import { LinksRepository } from './links.repository.ts';
import { LinksService } from './links.service.ts';
import { PasswordThrottle } from './password-throttle.ts';
import { SessionCookie } from './session-cookie.ts';
import { SessionsController } from './sessions.controller.ts';
import { SessionsRepository } from './sessions.repository.ts';
import { SessionsService } from './sessions.service.ts';
import { TokensRepository } from './tokens.repository.ts';
import { TokensService } from './tokens.service.ts';
import { UsersRepository } from './users.repository.ts';
import { UsersService } from './users.service.ts';

@Module({
  controllers: [AccountsController, SessionsController],
  providers: [
    AttemptsRepository,
    Authoriser,
    EndpointGuard,
    LinksRepository,
    LinksService,
    PasswordThrottle,
    SessionCookie,
    SessionsRepository,
    SessionsService,
    TokensRepository,
    TokensService,
    UsersRepository,
    UsersService,
  ],
  exports: [Authoriser, UsersService],
})
export class AccessModule {}
