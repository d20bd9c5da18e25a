import { waitFor, TestStation } from '@veille406/testing';
import { TestHub } from '../../testing/test-hub.ts';

let hub: TestHub;
beforeAll(async () => (hub = await TestHub.start({ features: [] })));
afterAll(() => hub.stop());

const stored = (id: string) => hub.database.station.findUniqueOrThrow({ where: { id } });

test('an enrolled station gets a config that connects, and its password is not stored', async () => {
  const position = { latitude: 45.1, longitude: 5.9, altitudeMetres: 2250 };
  const enrolment = await hub
    .as('admin')
    .call('enrolStation', { body: { id: 'chamrousse', letter: 'C', position } });
  expect(enrolment).toMatchObject({
    id: 'chamrousse',
    letter: 'C',
    position,
    mqtt: { url: `mqtt://127.0.0.1:${hub.running.mqttPort}` },
  });
  await (await TestStation.connect(enrolment)).end();
  expect(JSON.stringify(await hub.contents())).not.toContain(enrolment.mqtt.password);
});

test('enrolling an id again is refused and leaves the first as it was', async () => {
  await hub.station('twice');
  const before = await stored('twice');
  await expect(
    hub.as('admin').call('enrolStation', { body: { id: 'twice', letter: 'Z' } }),
  ).rejects.toThrow(/409.*already enrolled/);
  expect(await stored('twice')).toEqual(before);
});

test('an update changes only what it names, and null clears', async () => {
  await hub.station('moved', {
    name: 'Old',
    position: { latitude: 1, longitude: 2, altitudeMetres: 3 },
  });
  const update = (body: object) =>
    hub.as('admin').call('updateStation', { params: { id: 'moved' }, body });
  await update({});
  await update({ name: 'Col de l’Épine' });
  expect(await stored('moved')).toMatchObject({
    name: 'Col de l’Épine',
    latitude: 1,
    altitudeMetres: 3,
  });
  await update({ position: { latitude: 0, longitude: 0 } });
  expect(await stored('moved')).toMatchObject({ latitude: 0, longitude: 0, altitudeMetres: null });
  await update({ position: null });
  expect(await stored('moved')).toMatchObject({ name: 'Col de l’Épine', latitude: null });
});

test.each(['revokeStation', 'renewStation'] as const)(
  '%s disconnects that station alone and refuses its old password',
  async (route) => {
    const station = await hub.station(route, {}, { reconnectPeriod: 0 });
    const bystander = await hub.station(`beside-${route}`, {}, { reconnectPeriod: 0 });
    const params = { id: route };
    await hub.as('admin').call(route, { params });
    await waitFor('the disconnection', () => !station.client.connected);
    await expect(TestStation.connect(station.enrolment)).rejects.toThrow(
      /Bad username or password/,
    );
    expect(bystander.client.connected).toBe(true);
    await (await TestStation.connect(await hub.as('admin').call('renewStation', { params }))).end();
  },
);

test.each(['updateStation', 'revokeStation', 'renewStation'] as const)(
  '%s names an unknown station',
  async (route) => {
    await expect(
      hub.as('admin').call(route, { params: { id: 'nowhere' }, body: {} }),
    ).rejects.toThrow(/404.*No station nowhere/);
  },
);
