import { FRAME_KINDS } from '@veille406/beacon';
import { waitFor } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { Receipts } from '../../platform/mqtt/receipts.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { flip, leastReception, newBeacon } from '../../testing/watched-hub.ts';
import { features, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { ReceptionsService } from './receptions.service.ts';

const watched = useWatchedHub();
afterEach(() => jest.restoreAllMocks());

function storedCount(where = {}) {
  return watched.hub.database.reception.count({ where });
}

test('the least reception becomes a pre-alert and a notification', async () => {
  const beacon = newBeacon();
  const reception = leastReception(beacon.frame.toLowerCase());
  expect(await watched.a.send('receptions', reception)).toEqual({
    id: reception.id,
    status: 'stored',
  });
  expect(await watched.incidentsOf(beacon)).toMatchObject([
    { classification: 'distress', state: 'pre-alert', burstCount: 1, receptionCount: 1, flags: [] },
  ]);
  expect(await watched.toldOf(beacon)).toMatchObject([{ event: 'opened', state: 'pre-alert' }]);
});

test('an id is stored once, however often and at however many aggregators it comes', async () => {
  const beacon = newBeacon();
  const env = {
    DATABASE_URL: watched.hub.database.url,
    VEILLE406_WEBHOOK_URL: watched.webhook.url,
  };
  const second = await TestHub.start({ env, features });
  try {
    const answered = jest.spyOn(Receipts.prototype, 'send');
    const reception = leastReception(beacon.frame);
    for (const id of [reception.id, reception.id.toUpperCase(), reception.id]) {
      const payload = Buffer.from(JSON.stringify({ ...reception, id }));
      for (const hub of [watched.hub, second])
        hub.get(ReceptionsService).receive('a', payload, false);
    }
    await waitFor('six receipts', () => answered.mock.calls.length === 6);
    expect(answered.mock.calls.map(([, { status }]) => status)).toEqual(Array(6).fill('stored'));
    expect(await watched.incidentsOf(beacon)).toMatchObject([{ receptionCount: 1 }]);
    expect(await watched.eventsOf(beacon)).toEqual(['opened']);
  } finally {
    await second.stop();
  }
});

describe('integrity', () => {
  test('bare hex is corrected, and the frame as sent is kept', async () => {
    const beacon = newBeacon();
    const rawFrame = flip(beacon.frame, 50, 60);
    await watched.a.hear(rawFrame);
    expect(await watched.detailOf(beacon)).toMatchObject({
      integrity: 'verified',
      frame: beacon.frame,
    });
    expect(await storedCount({ rawFrame })).toBe(1);
  });

  test.each([
    ['unverified', [90], 'unverified'],
    ['verified', [90], 'unverified'],
    ['verified', [140], 'partial'],
    ['unverified', [], 'unverified'],
  ])('stated as %s with bits %j wrong is %s, and uncorrected', async (stated, bits, integrity) => {
    const beacon = newBeacon();
    const frame = flip(beacon.frame, ...bits);
    await watched.a.hear(frame, { integrity: stated });
    expect(await watched.detailOf(beacon)).toMatchObject({ integrity, frame });
  });
});

describe('a distress is not lost for', () => {
  test.each([
    ['a wrong letter', { letter: 'Z' }],
    ['a lower-case letter, and "GPS"', { letter: 'a', timeSource: 'GPS' }],
    ['no letter and no time source', { letter: undefined, timeSource: undefined }],
    ['words of its own', { integrity: 'OK', kind: 'FGB', timeSource: 'chrony', clockId: 7 }],
    ['flags and numbers as text', { selfCheck: 'false', faint: 0, frequencyHz: '406040000' }],
    ['objects for words', { timeSource: { toString: 1 }, kind: [] }],
    ['Unix seconds', { time: Date.now() / 1000 + 3600 }],
    ['a time with a space and no zone', { time: '2999-01-01 03:00:00,25' }],
    ['a time in 1970', { time: '1970-01-01T00:00:12Z', timeSource: 'none' }],
    ['a time in the year 0', { time: '0000-01-01T00:00:00Z' }],
    ['a time in the year 9999', { time: '9999-12-31T23:59:59Z' }],
    ['nulls', { frequencyHz: null, integrity: null, clockId: null }],
    ['absurd measurements', { frequencyHz: 0, cn0DbHz: 'strong', softBits: '?' }],
    ['text that PostgreSQL cannot store', { source: 'a\0\ud800' }],
    ["keys that it does not know, one of them Nest's", { data: {}, pattern: 'x' }],
  ])('%s', async (_, fields) => {
    const beacon = newBeacon();
    expect((await watched.a.hear(beacon.frame, fields)).status).toBe('stored');
    const { lastHeardAt, heardBy } = await watched.detailOf(beacon);
    expect(Date.now() - Date.parse(lastHeardAt)).toBeLessThan(60_000);
    expect(heardBy).toMatchObject([{ stationId: 'a', letter: 'A' }]);
    expect(await watched.eventsOf(beacon)).toEqual(['opened']);
  });

  test('spaces and 0x in its frame, or an offset with no colon in its time', async () => {
    const beacon = newBeacon();
    await watched.a.hear(`0x${beacon.frame.replace(/.{6}/g, '$& ')}`, {
      time: '2025-01-05 04:00:00+0100',
    });
    expect(await watched.detailOf(beacon)).toMatchObject({
      frame: beacon.frame,
      lastHeardAt: '2025-01-05T03:00:00.000Z',
    });
  });

  test('coming hours late', async () => {
    const beacon = newBeacon();
    await watched.a.hear(beacon.frame, stopwatch()(-3 * 3600));
    const { flags, bursts } = await watched.detailOf(beacon);
    expect([flags, bursts[0].receptions[0].late]).toEqual([['late'], true]);
    expect((await watched.toldOf(beacon))[0]).toMatchObject({ event: 'opened', late: true });
  });
});

test('whatever hex a station sends gets a final answer, and holds up no distress beside it', async () => {
  const [beacon, now] = [newBeacon(), stopwatch()(-7200)];
  const digits = `${beacon.frame}${'0F1E2D3C4B5A6978'.repeat(3)}`;
  const frames = Array.from({ length: 66 }, (_, index) => digits.slice(0, 15 + index));
  const kinds = [undefined, ...FRAME_KINDS];
  const receipts = await Promise.all(
    frames.flatMap((frame) => kinds.map((kind) => watched.b.hear(frame, { ...now, kind }))),
  );
  expect(new Set(receipts.map(({ status }) => status))).toEqual(new Set(['stored', 'refused']));
  expect((await watched.a.hear(newBeacon().frame, now)).status).toBe('stored');
  await watched.hub.as('viewer').call('listIncidents');
});

describe('a refusal names its cause and writes nothing', () => {
  const id = randomUUID();
  const { frame } = newBeacon();
  const json = (fields: object) => JSON.stringify(leastReception(frame, { id, ...fields }));

  test.each([
    ['', null, /empty/],
    ['[]', null, /not a JSON object/],
    [Buffer.from([0xff, 0xfe, 0, 1]), null, /not valid JSON/],
    [json({}).slice(0, -9), id, /not valid JSON/],
    [json({ id: 7 }), null, /^id: /],
    [json({ time: 'yesterday' }), id, /^time: /],
    [json({ frame: undefined }), id, /^frame: /],
    [json({ frame: frame.slice(0, 33) }), id, /^frame: .*33/],
    [json({ padding: 'x'.repeat(100_000) }), id, /larger than 16384 bytes/],
  ])('case %#', async (payload, receiptId, reason) => {
    const [before, earlier] = [await storedCount(), watched.a.receipts.length];
    await watched.a.publish('receptions', payload);
    expect(await waitFor('the refusal', () => watched.a.receipts[earlier])).toEqual({
      id: receiptId,
      status: 'refused',
      reason: expect.stringMatching(reason),
    });
    expect(await storedCount()).toBe(before);
  });

  test("for another station's id", async () => {
    const taken = await watched.a.hear(frame);
    expect(await watched.b.hear(frame, { id: taken.id })).toMatchObject({ status: 'refused' });
  });

  test.each([
    ['stranger', 'station stranger is not enrolled'],
    ['gone', 'station gone is revoked'],
  ])('for station %s, which an external broker let through', async (stationId, reason) => {
    const data = { id: 'gone', letter: 'G', passwordHash: '', revokedAt: new Date() };
    await watched.hub.database.station.createMany({ data, skipDuplicates: true });
    const answered = jest.spyOn(Receipts.prototype, 'send');
    watched.hub.get(ReceptionsService).receive(stationId, Buffer.from(json({})), false);
    await waitFor('the refusal', () => answered.mock.calls.length > 0);
    expect(answered).toHaveBeenCalledWith(stationId, { id, status: 'refused', reason });
    expect(await storedCount({ id })).toBe(0);
  });
});

test('a reception whose commit fails is deferred, leaves no trace and holds up no other', async () => {
  const { database } = watched.hub;
  await database.$executeRawUnsafe(`
    CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''no''; END'`);
  await database.$executeRawUnsafe(`
    CREATE CONSTRAINT TRIGGER poison AFTER INSERT ON receptions DEFERRABLE INITIALLY DEFERRED
    FOR EACH ROW WHEN (NEW.source = 'poison') EXECUTE FUNCTION fail()`);
  const beacon = newBeacon();
  const poison = leastReception(beacon.frame, { source: 'poison' });
  const batch = Array.from({ length: 6 }, () => leastReception(newBeacon().frame));
  batch.splice(3, 0, poison);

  const receipts = await Promise.all(batch.map((each) => watched.a.send('receptions', each)));
  expect(receipts.filter(({ status }) => status !== 'stored')).toMatchObject([
    { id: poison.id, status: 'deferred' },
  ]);
  expect([await watched.incidentsOf(beacon), await watched.eventsOf(beacon)]).toEqual([[], []]);

  await database.$executeRawUnsafe('DROP FUNCTION fail CASCADE');
  expect((await watched.a.send('receptions', poison)).status).toBe('stored');
  expect(await watched.eventsOf(beacon)).toEqual(['opened']);
});

test("a station's backlog drains whole, and no live distress waits for it", async () => {
  const at = stopwatch();
  const [old, urgent] = [newBeacon(), newBeacon()];
  const answered = jest.spyOn(Receipts.prototype, 'send');
  const offer = (stationId: string, reception: object) =>
    watched.hub
      .get(ReceptionsService)
      .receive(stationId, Buffer.from(JSON.stringify(reception)), false);
  for (let left = 1000; left > 0; left--) offer('a', leastReception(old.frame, at(-50 * left)));
  offer('b', leastReception(urgent.frame));
  const own = leastReception(newBeacon().frame);
  offer('a', own);

  await waitFor('every receipt', () => answered.mock.calls.length === 1002);
  expect(answered.mock.calls.findIndex(([stationId]) => stationId === 'b')).toBeLessThan(2);
  expect(answered.mock.calls.findIndex(([, { id }]) => id === own.id)).toBeLessThan(10);
  expect(await watched.incidentsOf(old)).toMatchObject([
    { burstCount: 1000, series: { periodSeconds: 50, missedBursts: 0 } },
  ]);
  expect(await watched.eventsOf(old)).toEqual(['opened', 'confirmed']);
});
