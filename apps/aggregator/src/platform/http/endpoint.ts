import {
  applyDecorators,
  createParamDecorator,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
  type ExecutionContext,
} from '@nestjs/common';
import { API_ROOT, type Role, type Route } from '@veille406/contracts';
import type { Request } from 'express';

export const ROUTE = Symbol('route');

export interface Caller {
  /** The user's or the token's name, as the audit trail shows it. */
  name: string;
  role: Role;
  /** Absent for a bearer token. */
  session?: { userId: string; secretHash: string; csrfToken: string };
}

/** What the guard has established by the time a controller runs. */
export interface Checked {
  caller?: Caller;
  params?: unknown;
  query?: unknown;
  body?: unknown;
}

export type CheckedRequest = Request & { checked: Checked };

export function successStatus(route: Route): 200 | 204 {
  return route.response || route.produces ? 200 : 204;
}

/** Serves one entry of the route table. A handler without it is refused to everyone. */
export function Endpoint(route: Route): MethodDecorator {
  return applyDecorators(
    RequestMapping({ method: RequestMethod[route.method], path: API_ROOT + route.path }),
    HttpCode(successStatus(route)),
    SetMetadata(ROUTE, route),
  );
}

function checkedPart(part: keyof Checked): () => ParameterDecorator {
  return createParamDecorator(
    (_: unknown, context: ExecutionContext) =>
      context.switchToHttp().getRequest<CheckedRequest>().checked[part],
  );
}

export const Params = checkedPart('params');
export const Query = checkedPart('query');
/** The parsed JSON, or a Buffer on a route that `consumes` a file. */
export const Body = checkedPart('body');
/** The `Caller`; undefined on a public route. */
export const Who = checkedPart('caller');
