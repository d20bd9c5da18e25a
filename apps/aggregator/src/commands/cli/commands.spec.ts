import { enrolment } from '@veille406/contracts';
import { HubProcess, outputOf, waitFor, type Running, TestStation } from '@veille406/testing';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { runOf } from '../../platform/host/processes.ts';

/** The built program, taken through one hub's life: each test goes on from the one before. */
let hub: HubProcess;
let token: string;
let firstMqttPort: number;

beforeAll(async () => {
  hub = await HubProcess.prepare();
  // As `mktemp -d` leaves it. Under root, PostgreSQL's own user cannot pass through.
  chmodSync(hub.folder, 0o700);
});
afterAll(() => hub.dispose());

const pidFile = () => join(hub.dataFolder, 'postgres/data/postmaster.pid');
const postgresPid = () => Number.parseInt(readFileSync(pidFile(), 'utf8'));
const session = async () =>
  (await fetch(`${hub.url}/api/v1/session`, { headers: { authorization: `Bearer ${token}` } }))
    .status;

async function expectRefusal(command: Running, cause: string | RegExp) {
  expect(await command.ended).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
  expect(command.stderr).not.toMatch(/^\s+at /m);
}

test.each([
  [['station', 'add', 'a/b', '--letter', 'A'], /letters, digits/],
  [['station', 'add', 'a', '--letter', 'AB'], /one capital letter/],
  [['station', 'add', 'a', '--letter', 'A', '--position', '45,19,5,72'], /decimal degrees/],
  [['token', 'add', 'a', '--role', 'root'], /viewer, operator, admin/],
  [['start', '--port', 'eighty'], /port number/],
  [['restore', 'no-such-file'], /no-such-file/],
])('%j is refused', (args, cause) => expectRefusal(hub.command(...args), cause));

test('a port that is taken is named', async () => {
  const squatter = createServer().listen(hub.mqttPort, '127.0.0.1');
  await once(squatter, 'listening');
  await expectRefusal(
    hub.command('start', '--port', '0', '--mqtt-port', `${hub.mqttPort}`),
    `Port ${hub.mqttPort} is already in use.*--mqtt-port`,
  );
  squatter.close();
});

test('the first start prints its free ports and a link for the first admin; Ctrl-C leaves nothing', async () => {
  const running = (hub.running = hub.command('start', '--port', '0', '--mqtt-port', '0', '--json'));
  const ready = await waitFor('the ready line', () => JSON.parse(running.stdout), 50_000);
  expect(ready).toMatchObject({
    url: `http://127.0.0.1:${ready.port}`,
    firstAdminUrl: expect.stringContaining(`${ready.port}/welcome/#`),
  });
  expect((await fetch(`${ready.url}/healthz`)).status).toBe(200);
  const postgres = postgresPid();
  expect(await running.stop('SIGINT')).toMatchObject({ status: 0 });
  expect(runOf(postgres)).toBeUndefined();
  expect(readdirSync(hub.dataFolder).filter((name) => !name.startsWith('room-for-alerts'))).toEqual(
    ['postgres'],
  );
  expect(statSync(hub.folder).mode & 0o777).toBe(0o700);
  for (const line of running.stderr.trim().split('\n'))
    expect(JSON.parse(line)).toHaveProperty('level');
  firstMqttPort = ready.mqttPort;
});

test('while it is stopped, commands take turns, and know where its broker was', async () => {
  const [station, secret] = await Promise.all([
    outputOf(hub.command('station', 'add', 'early', '--letter', 'e')),
    hub.addToken('early', 'viewer'),
  ]);
  token = secret;
  expect(JSON.parse(station)).toMatchObject({
    letter: 'E',
    mqtt: { url: `mqtt://127.0.0.1:${firstMqttPort}` },
  });
});

test('while it runs, commands work and a second hub is refused', async () => {
  await hub.launch();
  expect(await session()).toBe(200);
  const printed = await outputOf(
    hub.command('station', 'add', 'south', '--letter', 'S', '--position', '-21.1, 55.5'),
  );
  const config = enrolment.parse(JSON.parse(printed));
  expect(config.position).toEqual({ latitude: -21.1, longitude: 55.5 });
  await (await TestStation.connect(config)).end();
  expect(await outputOf(hub.command('user', 'link', 'F4XYZ', '--role', 'admin'))).toMatch(
    new RegExp(`^${hub.url}/welcome/#\\w+\n$`),
  );
  await expectRefusal(hub.command('station', 'add', 'south', '--letter', 'S'), /already enrolled/);
  await expectRefusal(hub.command('start', '--port', '0', '--mqtt-port', '0'), /already running/);
});

test('a PostgreSQL that dies is started again', async () => {
  const killed = postgresPid();
  process.kill(killed, 'SIGKILL');
  await waitFor('the database', async () => postgresPid() !== killed && (await session()) === 200);
});

test('kill -9 leaves no PostgreSQL, and the next start spares another program that has its old id', async () => {
  const postgres = postgresPid();
  await hub.running!.stop('SIGKILL');
  await waitFor('PostgreSQL to stop', () => runOf(postgres) === undefined);
  writeFileSync(pidFile(), `${process.pid}\n`);
  await hub.launch();
  expect(await session()).toBe(200);
  expect(await hub.running!.stop('SIGTERM')).toMatchObject({ status: 0 });
});
