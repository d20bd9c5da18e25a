import { API_ROOT, apiError, CSRF_HEADER, routes, type Route } from '@veille406/contracts';
import { z } from 'zod';
import { version } from '../../platform/config/installation.ts';
import { successStatus } from '../../platform/http/endpoint.ts';
import { SESSION_COOKIE } from '../access/session-cookie.ts';

type Schema = z.core.JSONSchema.BaseSchema;

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): Schema {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      // Later releases may add fields to an answer, and a format says more than its pattern.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (['date-time', 'date', 'uuid', 'email'].includes(jsonSchema.format ?? ''))
        delete jsonSchema.pattern;
    },
  });
  return described;
}

function parameters(place: 'path' | 'query', object?: z.ZodObject): object[] {
  return Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, field]) => {
    const schema = jsonSchema(field, 'output');
    const required = !field.safeParse(undefined).success;
    return {
      name,
      in: place,
      required,
      schema,
      ...(schema.type === 'array' && { explode: false }),
    };
  });
}

function json(schema: object): object {
  return { 'application/json': { schema } };
}

function files(mediaTypes: string[]): object {
  return Object.fromEntries(mediaTypes.map((mediaType) => [mediaType, {}]));
}

function operation(operationId: string, route: Route): object {
  const { access, summary, body, consumes, response, produces } = route;
  const sent = body ? json(jsonSchema(body, 'input')) : consumes && files([consumes]);
  const content = response ? json(jsonSchema(response, 'output')) : produces && files(produces);
  const browser = route.method === 'GET' ? { session: [access] } : { session: [access], csrf: [] };
  return {
    operationId,
    summary,
    tags: [route.path.split('/')[1]],
    security: access === 'public' ? [] : [{ token: [access] }, browser],
    parameters: [...parameters('path', route.params), ...parameters('query', route.query)],
    requestBody: sent && { required: true, content: sent },
    responses: {
      [successStatus(route)]: { description: 'Done', content },
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

/** The route table as OpenAPI 3.1. */
export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [name, route] of Object.entries<Route>(routes)) {
    const path = API_ROOT + route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(name, route) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Veille406 hub',
      version,
      description: 'Each operation names the least role that it needs: viewer, operator or admin.',
    },
    paths,
    components: {
      responses: {
        Error: { description: 'Refused or failed', content: json(jsonSchema(apiError, 'output')) },
      },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        csrf: { type: 'apiKey', in: 'header', name: CSRF_HEADER },
      },
    },
  };
}
