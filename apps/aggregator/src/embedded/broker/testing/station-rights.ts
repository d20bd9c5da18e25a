import { stationTopic, TOPIC_ROOT, type Enrolment } from '@veille406/contracts';
import { waitFor, TestStation } from '@veille406/testing';
import type { IClientOptions } from 'mqtt';
import type { Echo } from '../../../testing/echo.controller.ts';

export interface BrokerUnderTest {
  alice: Enrolment;
  bob: Enrolment;
  sendersOf: Echo['sendersOf'];
}

/** The rights that every broker must give a station, and no more. */
export function testStationRights(broker: () => BrokerUnderTest): void {
  const open: TestStation[] = [];
  async function connect(name: 'alice' | 'bob', options: IClientOptions = {}) {
    const station = await TestStation.connect(broker()[name], { reconnectPeriod: 0, ...options });
    open.push(station);
    return station;
  }
  afterEach(() => Promise.all(open.splice(0).map((station) => station.end())));

  /** Once this has come back, so has anything that the broker took before it. */
  const roundTrip = (station: TestStation) =>
    station.send('receptions', { id: `marker-of-${station.id}` });

  test.each([
    ['no credentials', { username: undefined, password: undefined }],
    ['a wrong password', { password: 'wrong' }],
    ['an unknown name', { username: 'carol' }],
    ["another station's name", { username: 'bob' }],
  ])('refuses %s', async (_, credentials) => {
    await expect(connect('alice', credentials)).rejects.toThrow(/Connection refused/);
  });

  test.each(['receptions', 'status', 'timing', 'receipts'] as const)(
    "a station cannot publish on another's %s",
    async (channel) => {
      const [alice, bob] = [await connect('alice'), await connect('bob')];
      await new Promise((settled) => {
        alice.client.once('close', () => settled(undefined));
        alice.client.publish(
          stationTopic('bob', channel),
          '{"id":"misplaced","status":"stored"}',
          { qos: 1 },
          settled,
        );
      });
      await roundTrip(bob);
      expect(broker().sendersOf('misplaced')).toEqual([]);
      expect(bob.receipts).toHaveLength(1);
    },
  );

  test('a station reads only its own receipts', async () => {
    const [alice, bob] = [await connect('alice'), await connect('bob')];
    for (const filter of [
      '#',
      '$SYS/#',
      `${TOPIC_ROOT}/+/receipts`,
      stationTopic('bob', 'receipts'),
      `$share/veille406/${TOPIC_ROOT}/+/bearings`,
    ]) {
      await alice.client.subscribeAsync(filter).catch(() => 'refused');
    }
    await roundTrip(bob);
    await roundTrip(alice);
    expect(new Set(alice.receipts.map(({ id }) => id))).toEqual(new Set(['marker-of-alice']));
  });

  test("a last will goes out on the station's own topic only", async () => {
    for (const owner of ['bob', 'alice']) {
      const will = {
        topic: stationTopic(owner, 'status'),
        payload: Buffer.from('last will'),
        qos: 1,
        retain: true,
      } as const;
      // Some brokers refuse the will at once, others when it is due.
      const alice = await connect('alice', { will }).catch(() => undefined);
      alice?.client.stream.destroy();
    }
    await waitFor('the will', () => broker().sendersOf('last will').length > 0);
    expect(new Set(broker().sendersOf('last will'))).toEqual(new Set(['alice']));
  });

  test("taking another's client id does not disconnect it", async () => {
    const bob = await connect('bob', { clientId: 'bob' });
    await connect('alice', { clientId: 'bob' });
    expect(await roundTrip(bob)).toMatchObject({ status: 'stored' });
  });
}
