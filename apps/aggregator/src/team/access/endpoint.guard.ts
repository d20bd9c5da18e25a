import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Route } from '@veille406/contracts';
import { checkInput } from '../../platform/http/checked-input.ts';
import { ROUTE, type CheckedRequest } from '../../platform/http/endpoint.ts';
import { Lanes } from '../../platform/http/lanes.ts';
import { Authoriser } from './authoriser.ts';

/** Holds every request to its entry in the route table. No body is read before access is granted. */
@Injectable()
export class EndpointGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authoriser: Authoriser,
    private readonly lanes: Lanes,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const route = this.reflector.get<Route | undefined>(ROUTE, context.getHandler());
    if (!route) return false;
    const http = context.switchToHttp();
    const request = http.getRequest<CheckedRequest>();
    const { access } = route;
    const caller =
      access === 'public'
        ? undefined
        : await this.lanes.run('access', () => this.authoriser.require(request, access));
    request.checked = { caller, ...(await checkInput(route, request, http.getResponse())) };
    return true;
  }
}
