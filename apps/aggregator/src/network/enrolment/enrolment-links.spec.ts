import { parseEnrolmentLink } from '@veille406/contracts';
import { TestStation, waitFor } from '@veille406/testing';
import { TestHub } from '../../testing/test-hub.ts';
import { hashStationPassword, newStationPassword } from './station-password.ts';

let hub: TestHub;
beforeAll(async () => (hub = await TestHub.start({ features: [] })));
afterEach(() => hub.database.attemptCount.deleteMany());
afterAll(() => hub.stop());

const admin = () => hub.as('admin');
const add = (id: string) => admin().call('enrolStation', { body: { id, letter: 'L' } });
const linkOf = async (id: string) =>
  (await admin().call('issueStationLink', { params: { id } })).url;

/** A station that holds the link, with a password of its own. */
function holderOf(url: string) {
  const password = newStationPassword();
  const body = {
    secret: parseEnrolmentLink(url)!.secret,
    passwordHash: hashStationPassword(password),
  };
  const redeem = () => hub.as('anonymous').call('redeemStationLink', { body });
  const connect = async () => {
    const config = await redeem();
    await (await TestStation.connect({ ...config, mqtt: { ...config.mqtt, password } })).end();
  };
  return { body, redeem, connect };
}

test('a link survives a previewer, enrols a station, and its secret is not stored', async () => {
  await add('fresh');
  const url = await linkOf('fresh');
  const state = () => admin().call('getStationLink', { params: { id: 'fresh' } });
  await (await fetch(url)).text();
  expect((await state()).usedAt).toBeNull();
  const holder = holderOf(url);
  await holder.connect();
  expect((await state()).usedAt).not.toBeNull();
  expect(JSON.stringify(await hub.contents())).not.toContain(holder.body.secret);
});

test('of those who use a link at once one wins, and only that one may repeat', async () => {
  await add('raced');
  const url = await linkOf('raced');
  const holders = Array.from({ length: 6 }, () => holderOf(url));
  const results = await Promise.allSettled(holders.map(({ redeem }) => redeem()));
  const winners = holders.filter((_, index) => results[index].status === 'fulfilled');
  expect(winners).toHaveLength(1);
  await expect(holderOf(url).redeem()).rejects.toThrow(/409.*another computer/);
  await winners[0].connect();
});

test('a working station stays connected until its new link is used', async () => {
  const old = await hub.station('moving', {}, { reconnectPeriod: 0 });
  const url = await linkOf('moving');
  await (await TestStation.connect(old.enrolment)).end();
  await holderOf(url).connect();
  await waitFor('the disconnection', () => !old.client.connected);
  await expect(TestStation.connect(old.enrolment)).rejects.toThrow(/Bad username or password/);
});

test.each([
  ['replaced', (id: string) => linkOf(id)],
  ['revoked', (id: string) => admin().call('revokeStation', { params: { id } })],
  ['renewed', (id: string) => admin().call('renewStation', { params: { id } })],
  [
    'expired',
    (stationId: string) =>
      hub.database.enrolmentLink.update({ where: { stationId }, data: { expiresAt: new Date() } }),
  ],
])('a link is refused once %s', async (id, end) => {
  await add(id);
  const url = await linkOf(id);
  await end(id);
  await expect(holderOf(url).redeem()).rejects.toThrow(/404.*expired or has been replaced/);
});

test('a link outlives a change of name, and one made after a revocation readmits', async () => {
  await add('back');
  await admin().call('revokeStation', { params: { id: 'back' } });
  const url = await linkOf('back');
  await admin().call('updateStation', { params: { id: 'back' }, body: { mastHeightMetres: 12 } });
  await holderOf(url).connect();
});

test('a hash that would stall the broker, or add a line to its files, does not use the link up', async () => {
  await add('hash');
  const holder = holderOf(await linkOf('hash'));
  const { secret, passwordHash: good } = holder.body;
  for (const passwordHash of [good.replace('$101$', '$999999999$'), `${good}\nother:${good}`, '']) {
    await expect(
      hub.as('anonymous').call('redeemStationLink', { body: { secret, passwordHash } }),
    ).rejects.toThrow(/400.*passwordHash/);
  }
  await holder.connect();
});

test('wrong links are limited by address, and right ones are not counted', async () => {
  await add('limited');
  const right = holderOf(await linkOf('limited'));
  const wrong = holderOf(`${hub.url}/enrol/#${'0'.repeat(48)}`);
  for (let tries = 0; tries < 25; tries++) await right.redeem();
  for (let tries = 0; tries < 20; tries++) await expect(wrong.redeem()).rejects.toThrow(/404/);
  await expect(wrong.redeem()).rejects.toThrow(/429.*Try again in/);
});

test('there is no link for an unknown station', async () => {
  await expect(linkOf('nowhere')).rejects.toThrow(/404.*No station nowhere/);
});
