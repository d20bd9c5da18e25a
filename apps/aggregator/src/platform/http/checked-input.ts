import {
  BadRequestException,
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import { describeProblems, MAX_IMPORT_BYTES, type Route } from '@veille406/contracts';
import express, { type Request, type RequestHandler, type Response } from 'express';
import type { z } from 'zod';
import type { Checked } from './endpoint.ts';

export const MAX_JSON_BYTES = 100_000;

const readJson = express.json({
  limit: MAX_JSON_BYTES,
  // JSON can spell half of a surrogate pair, which PostgreSQL cannot store.
  reviver: (_key, value) => (typeof value === 'string' ? Buffer.from(value).toString() : value),
});
/** Whatever its stated type: Windows calls a CSV file an Excel one. */
const readFile = express.raw({ limit: MAX_IMPORT_BYTES, type: () => true });

export async function checkInput(
  route: Route,
  request: Request,
  response: Response,
): Promise<Checked> {
  if (request.url.includes('%00'))
    throw new BadRequestException('The address must not contain a NUL character.');
  // A form sends its blank fields too.
  const query = Object.fromEntries(
    Object.entries(request.query).filter(([, value]) => value !== ''),
  );
  return {
    params: route.params && check(route.params, request.params),
    query: route.query && check(route.query, query),
    body: await readBody(route, request, response),
  };
}

function check(schema: z.ZodType, value: unknown): unknown {
  const result = schema.safeParse(value);
  if (!result.success) throw new BadRequestException(describeProblems(result.error));
  return result.data;
}

async function readBody(route: Route, request: Request, response: Response): Promise<unknown> {
  if (route.consumes) return (await read(readFile, request, response)) ?? Buffer.alloc(0);
  if (!route.body) return undefined;
  // Another site's form cannot send this type, which protects the routes that need no session.
  if (request.is('json') === false) {
    throw new UnsupportedMediaTypeException('Send JSON, with Content-Type: application/json.');
  }
  return check(route.body, (await read(readJson, request, response)) ?? {});
}

function read(parser: RequestHandler, request: Request, response: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    parser(request, response, (failure: unknown) => {
      if (!failure) return resolve(request.body);
      const { limit, message } = failure as Error & { limit?: number };
      reject(
        limit
          ? new PayloadTooLargeException(`The body is over the limit of ${limit} bytes.`)
          : new BadRequestException(`The body cannot be read: ${message}`),
      );
    });
  });
}
