import {
  API_ROOT,
  CSRF_HEADER,
  routes,
  type RouteName,
  type RoutePart,
} from '@veille406/contracts';
import type { z } from 'zod';
import { inReadersLanguage } from '../language/hub-words.ts';

const READ_TIMEOUT_MS = 15_000;
/** Testing a channel waits for a mail server or a gateway. */
const WRITE_TIMEOUT_MS = 60_000;

type RouteOf<N extends RouteName> = (typeof routes)[N];

/** What a route takes, derived from its declaration. */
export type ApiRequest<N extends RouteName> = (RouteOf<N> extends { params: unknown }
  ? { params: RoutePart<N, 'params'> }
  : unknown) &
  (RouteOf<N> extends { query: unknown } ? { query?: Partial<RoutePart<N, 'query'>> } : unknown) &
  (RouteOf<N> extends { body: infer Schema } ? { body: z.input<Schema> } : unknown) &
  (RouteOf<N> extends { consumes: string } ? { file: Blob } : unknown) &
  object;

export type ApiAnswer<N extends RouteName> = RoutePart<N, 'response'>;

interface AnyRequest {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
  file?: Blob;
}

/** The hub refused, or gave no answer: then `status` is 0. */
export class HubError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof HubError && statuses.includes(error.status);
}

/** No answer came, or a proxy answered for a hub that is down. */
export function isUnreachable(error: unknown): boolean {
  return hasStatus(error, 0, 502, 503, 504);
}

let csrfToken: string | null = null;

export function setCsrfToken(token: string | null): void {
  csrfToken = token;
}

export function urlOf<N extends RouteName>(name: N, request: ApiRequest<N>): string {
  const { params = {}, query = {} } = request as AnyRequest;
  const path = routes[name].path.replace(/:(\w+)/g, (_, key: string) =>
    encodeURIComponent(params[key]),
  );
  // A list becomes `a,b`. An empty one, like an empty text, filters nothing.
  const given = Object.entries(query)
    .map(([key, value]) => [key, String(value ?? '')])
    .filter(([, value]) => value !== '');
  return API_ROOT + path + (given.length > 0 ? `?${new URLSearchParams(given)}` : '');
}

export async function call<N extends RouteName>(
  name: N,
  request: ApiRequest<N>,
  timeoutMs?: number,
): Promise<ApiAnswer<N>> {
  const route = routes[name];
  const { body, file } = request as AnyRequest;
  const reads = route.method === 'GET';
  const headers = new Headers();
  if (!reads && csrfToken) headers.set(CSRF_HEADER, csrfToken);
  if ('consumes' in route) headers.set('content-type', route.consumes);
  else if (body !== undefined) headers.set('content-type', 'application/json');

  let response: Response;
  let text: string;
  try {
    response = await fetch(urlOf(name, request), {
      method: route.method,
      headers,
      body: file ?? JSON.stringify(body),
      cache: 'no-store',
      signal: AbortSignal.timeout(timeoutMs ?? (reads ? READ_TIMEOUT_MS : WRITE_TIMEOUT_MS)),
    });
    text = await response.text();
  } catch (cause) {
    throw new HubError(0, String(cause));
  }
  if (!response.ok) {
    const refusal = refusalIn(text) ?? `HTTP ${response.status}`;
    // Every signed-out visit gets a 401, which must not fetch the French of all the hub's errors.
    throw new HubError(
      response.status,
      response.status === 401 ? '' : await inReadersLanguage(refusal),
    );
  }
  return (text ? JSON.parse(text) : undefined) as ApiAnswer<N>;
}

function refusalIn(text: string): string | undefined {
  try {
    return (JSON.parse(text) as { message?: string }).message;
  } catch {
    // A proxy in front of the hub answers in HTML.
    return undefined;
  }
}
