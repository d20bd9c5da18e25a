import {
  API_ROOT,
  apiError,
  roleAllows,
  ROLES,
  routes,
  type Route,
  type RouteName,
} from '@veille406/contracts';
import { Controller, Get, Module } from '@nestjs/common';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { MODULES } from '../../hub.module.ts';
import { TestHub } from '../../testing/test-hub.ts';

@Controller()
class Forgetful {
  @Get(`${API_ROOT}/undeclared`)
  reveal() {
    return 'secret';
  }
}
@Module({ controllers: [Forgetful] })
class ForgetfulModule {}

let hub: TestHub;
beforeAll(async () => (hub = await TestHub.start({ features: [...MODULES, ForgetfulModule] })));
afterAll(() => hub.stop());

const table = Object.entries(routes) as [RouteName, Route][];
const params = { id: '00000000-0000-4000-8000-000000000000', hexId: '1C04273BC0FFBFF' };
const inputFor = ({ body, consumes }: Route) => ({ params, body: consumes ? '' : body && {} });
const refusal = async (response: Response) => apiError.parse(await response.json());

test('every route refuses each lesser role, and writes nothing', async () => {
  await Promise.all(ROLES.map((role) => hub.as(role).call('getSession')));
  const { tokens, ...before } = await hub.contents();
  for (const [name, route] of table) {
    const { access } = route;
    if (access === 'public') continue;
    for (const caller of [
      'anonymous',
      ...ROLES.filter((role) => !roleAllows(role, access)),
    ] as const) {
      const { statusCode } = await refusal(await hub.as(caller).request(name, inputFor(route)));
      expect({ name, caller, statusCode }).toEqual({
        name,
        caller,
        statusCode: caller === 'anonymous' ? 401 : 403,
      });
    }
  }
  expect(await hub.contents()).toEqual({ ...before, tokens: tokens.map(() => expect.any(String)) });
});

test.each(table)('%s is served to its role', async (name, route) => {
  const response = await hub
    .as(route.access === 'public' ? 'anonymous' : route.access)
    .request(name, inputFor(route));
  if (response.ok) return response.body?.cancel();
  const { statusCode, message } = await refusal(response);
  // With no station, there is nowhere to fetch terrain for.
  expect(name === 'fetchTerrain' ? [409] : [400, 404]).toContain(statusCode);
  expect(message).not.toMatch(/^Cannot [A-Z]+ \//);
});

test('a handler that is not in the route table is refused even to an admin', async () => {
  const { secret } = await hub
    .as('admin')
    .call('addToken', { body: { name: 'probe', role: 'admin' } });
  const response = await fetch(`${hub.url}${API_ROOT}/undeclared`, {
    headers: { authorization: `Bearer ${secret}` },
  });
  expect(response.status).toBe(403);
});

describe('bad input is refused with its cause', () => {
  const post = (body: string, type = 'application/json') =>
    fetch(`${hub.url}${API_ROOT}/session`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    });

  test.each([
    ['broken JSON', () => post('{"name":'), 400, /cannot be read/],
    ['no body', () => post(''), 400, /^name: .*; password: /],
    ['a NUL', () => post('{"name":"a\\u0000","password":""}'), 400, /name: .*NUL/],
    ['half a character', () => post('{"name":"\\ud83d","password":""}'), 401, /Wrong name/],
    [
      'a form',
      () => post('name=a&password=b', 'application/x-www-form-urlencoded'),
      415,
      /Send JSON/,
    ],
    ['a huge body', () => post(JSON.stringify({ name: 'x'.repeat(200_000) })), 413, /100000 bytes/],
    [
      'a wrong id',
      () => hub.as('viewer').request('getIncident', { params: { id: '7' } }),
      400,
      /^id: /,
    ],
    [
      'a wrong query',
      () => hub.as('viewer').request('listIncidents', { query: { limit: 0 } }),
      400,
      /^limit: /,
    ],
    [
      'a NUL in a query',
      () => hub.as('viewer').request('listIncidents', { query: { cursor: '\0' } }),
      400,
      /NUL/,
    ],
    ['a broken escape', () => fetch(`${hub.url}${API_ROOT}/incidents/%E0%A4%A`), 400, /decode/],
    ['an unknown path', () => fetch(`${hub.url}${API_ROOT}/nowhere`), 404, /nowhere/],
  ])('%s', async (_, send, statusCode, message) => {
    expect(await refusal(await send())).toEqual({
      statusCode,
      message: expect.stringMatching(message),
    });
  });
});

test('a blank query field counts as absent', async () => {
  expect(await hub.as('viewer').call('listIncidents', { query: { state: '', limit: '' } })).toEqual(
    await hub.as('viewer').call('listIncidents'),
  );
});

test('a client that offers HTTP/2 is answered in HTTP/1.1', async () => {
  const headers = {
    connection: 'Upgrade, close',
    upgrade: 'h2c',
    'content-type': 'application/json',
  };
  const sent = request(`${hub.url}${API_ROOT}/links/inspect`, { method: 'POST', headers }).end(
    '{"token":"unknown"}',
  );
  const [response] = await once(sent, 'response');
  expect(await text(response)).toContain('This link has expired');
});
