import { z } from 'zod';
import { instant, uuid } from '../common.ts';

export const API_ROOT = '/api/v1';

/** Weakest first: each role may do all that the ones before it may. */
export const ROLES = ['viewer', 'operator', 'admin'] as const;
export const role = z.enum(ROLES);
export type Role = z.infer<typeof role>;

export function roleAllows(held: Role, needed: Role): boolean {
  return ROLES.indexOf(held) >= ROLES.indexOf(needed);
}

/** One declaration serves the hub's routing and checks, the OpenAPI document and the dashboard. */
export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Under `API_ROOT`, with `:name` for each of `params`. */
  path: string;
  access: Role | 'public';
  summary: string;
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The body is a file of this media type, not JSON. */
  consumes?: string;
  /** With neither this nor `produces`, the answer is 204. */
  response?: z.ZodType;
  produces?: string[];
}

export const byId = z.object({ id: uuid });

export const paging = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(100),
  /** The `nextCursor` of the page before. */
  cursor: z.string().max(200).optional(),
});

export function listOf<T extends z.ZodType>(item: T): z.ZodObject<{ items: z.ZodArray<T> }> {
  return z.object({ items: z.array(item) });
}

export function pageOf<T extends z.ZodType>(
  item: T,
): z.ZodObject<{ items: z.ZodArray<T>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return listOf(item).extend({ nextCursor: z.string().nullable() });
}

/** A query value such as `distress,exercise`. */
export function commaSeparated<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.split(',') : value),
    z.array(item),
  );
}

/** For what a phone may keep until its link returns, and send more than once. */
export const queuedEntry = z.object({
  /** The sender's own UUID: a repeat changes nothing. */
  id: uuid.optional(),
  /** When the person did it, if that is before now. */
  time: instant.optional(),
});
export type QueuedEntry = z.infer<typeof queuedEntry>;

export const apiError = z.object({ statusCode: z.int(), message: z.string() });
export type ApiError = z.infer<typeof apiError>;
