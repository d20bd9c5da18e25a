import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { waitFor, type TestStation } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { TestHub } from '../../testing/test-hub.ts';
import { BearingsRepository } from '../locating/bearings.repository.ts';
import { MOST_BEARINGS_BY_PEOPLE } from './bearings.service.ts';

// The beacon is at 45° N, 5° E: due north of one station and due east of the other.
const SOUTH = { latitude: 44.9, longitude: 5 };
const WEST = { latitude: 45, longitude: 4.86 };
const NORTH_EAST = { latitude: 45.05, longitude: 5.07 };

let hub: TestHub;
let south: TestStation;
let west: TestStation;
let serialNumber = 0;

beforeAll(async () => {
  hub = await TestHub.start();
  south = await hub.station('south', { letter: 'S', position: SOUTH });
  west = await hub.station('west', { letter: 'W', position: WEST });
});
afterAll(() => hub.stop());

const newFrame = (spec = {}) =>
  encodeFrame({ identity: { serialNumber: ++serialNumber }, ...spec });

async function detailOf(frame: string) {
  const { items } = await hub.as('viewer').call('listIncidents');
  const { id } = items.find(({ hexId }) => hexId === decodeFrame(frame).hexId)!;
  return hub.as('viewer').call('getIncident', { params: { id } });
}

async function openIncident(spec = {}) {
  const frame = newFrame(spec);
  const { id: receptionId } = await south.hear(frame);
  return { frame, receptionId, params: { id: (await detailOf(frame)).id } };
}

function reading(receptionId: unknown, bearingDegrees: number, fields = {}) {
  const time = new Date().toISOString();
  return { id: randomUUID(), receptionId, time, timeSource: 'gps', bearingDegrees, ...fields };
}

function byHand(position: object, bearingDegrees: number, fields = {}) {
  return { position, bearingDegrees, reference: 'true', band: '121.5', ...fields };
}

describe('bearings from stations', () => {
  it('give a fix, whether each comes before or after its reception', async () => {
    const { frame, receptionId } = await openIncident();
    await south.send('bearings', reading(receptionId, 0, { quality: 9 }));
    expect(await detailOf(frame)).toMatchObject({
      fix: { status: 'no-fix', reason: 'too-few' },
      roughArea: { outline: expect.any(Array) },
    });

    const id = randomUUID();
    const receipt = await west.send('bearings', reading(id, 90, { quality: 5 }));
    expect(receipt.status).toBe('stored');
    await west.hear(frame, { id });
    expect(await detailOf(frame)).toMatchObject({
      bearings: [
        { by: 'south', position: SOUTH, errorDegrees: 5, band: '406', outlier: false },
        { stationId: 'west', position: WEST, errorDegrees: 9, outlier: false },
      ],
      fix: { position: { latitude: expect.closeTo(45, 3), longitude: expect.closeTo(5, 3) } },
      roughArea: null,
    });
  });

  it('count once however often they are sent, and stay withdrawn', async () => {
    const { frame, receptionId } = await openIncident();
    const message = reading(receptionId, 10, { position: NORTH_EAST });
    await Promise.all([south.send('bearings', message), south.send('bearings', message)]);
    expect((await detailOf(frame)).bearings).toMatchObject([{ position: NORTH_EAST }]);

    await hub.as('operator').call('removeBearing', { params: { id: message.id } });
    expect((await south.send('bearings', message)).status).toBe('stored');
    expect(await detailOf(frame)).toMatchObject({ bearings: [], fix: null });
  });

  it("cannot borrow another station's id or reception", async () => {
    const { frame, receptionId } = await openIncident();
    const message = reading(receptionId, 10);
    await south.send('bearings', message);
    expect(await west.send('bearings', message)).toMatchObject({ status: 'refused' });
    await west.send('bearings', reading(receptionId, 200));
    expect((await detailOf(frame)).bearings).toMatchObject([{ stationId: 'south' }]);
  });

  it('are refused with the cause when malformed', async () => {
    const receipt = await south.send('bearings', reading(randomUUID(), 361));
    expect(receipt).toMatchObject({ status: 'refused', reason: expect.stringMatching(/bearingD/) });
  });

  it('show once the hub learns where their station is', async () => {
    const roamer = await hub.station('roamer', { letter: 'R' });
    const frame = newFrame();
    const { id } = await roamer.hear(frame);
    await roamer.send('bearings', reading(id, 225));
    expect(await detailOf(frame)).toMatchObject({ bearings: [], roughArea: null });

    const time = new Date().toISOString();
    await roamer.publish('status', { online: true, time, timeSource: 'gps', position: NORTH_EAST });
    const bearing = await waitFor('the bearing', async () => (await detailOf(frame)).bearings[0]);
    expect(bearing.position).toEqual(NORTH_EAST);
  });

  it('are swept only when their reception is missing', async () => {
    const { receptionId } = await openIncident();
    const [kept, orphan] = [reading(receptionId, 1), reading(randomUUID(), 2)];
    await Promise.all([south.send('bearings', kept), south.send('bearings', orphan)]);
    const repository = hub.get(BearingsRepository);
    await repository.removeOrphans(hub.database, new Date(Date.now() + 1000));
    const left = await repository.owners(hub.database, [kept.id, orphan.id]);
    expect([...left.keys()]).toEqual([kept.id]);
  });
});

describe('bearings from people', () => {
  const add = (params: { id: string }, body: object) =>
    hub.as('operator').call('addBearing', { params, body });

  it('are crossed, marked when they miss, withdrawn, and audited', async () => {
    const { frame, params } = await openIncident();
    await add(params, byHand(SOUTH, 0));
    await add(params, byHand(WEST, 90));
    await add(params, byHand(NORTH_EAST, 225));
    const reflection = await add(params, byHand({ latitude: 44.95, longitude: 5.1 }, 100));
    expect(reflection).toMatchObject({ outlier: true, by: 'operator', stationId: null });

    await hub.as('operator').call('removeBearing', { params: { id: reflection.id } });
    const { bearings, fix, audit } = await detailOf(frame);
    expect(bearings).toHaveLength(3);
    expect(fix?.status).toBe('fix');
    const text = '100°, 121.5 MHz, operator, 44.95000 5.10000';
    expect(audit.filter(({ by }) => by !== null).slice(-2)).toMatchObject([
      { action: 'bearing-added', by: 'operator', text },
      { action: 'bearing-removed', by: 'operator', text },
    ]);
  });

  it('are turned from magnetic to true north', async () => {
    const { params } = await openIncident();
    const magnetic = async (position: object, degrees: number, fields = {}) =>
      (await add(params, byHand(position, degrees, { reference: 'magnetic', ...fields })))
        .bearingDegrees;
    expect(await magnetic(SOUTH, 358, { declinationDegrees: 3 })).toBe(1);
    expect(await magnetic(SOUTH, 2, { declinationDegrees: -15 })).toBe(347);
    // The compass points some 13° east at Nouméa, and some 17° west at Saint-Pierre-et-Miquelon.
    expect(
      Math.abs((await magnetic({ latitude: -22.3, longitude: 166.4 }, 100)) - 113),
    ).toBeLessThan(3);
    expect(Math.abs((await magnetic({ latitude: 46.8, longitude: -56.2 }, 100)) - 83)).toBeLessThan(
      3,
    );
  });

  it('write nothing when refused', async () => {
    const { params } = await openIncident();
    const row = { ...SOUTH, by: 'x', band: '406', bearingDegrees: 0, errorDegrees: 5 };
    const times = { time: new Date(), receivedAt: new Date() };
    await hub.database.bearing.createMany({
      data: Array.from({ length: MOST_BEARINGS_BY_PEOPLE }, () => ({
        ...row,
        ...times,
        id: randomUUID(),
        incidentId: params.id,
      })),
    });
    const before = await hub.contents();
    const body = byHand(WEST, 90);
    const unknown = { id: randomUUID() };
    const answers = await Promise.all([
      hub.as('viewer').request('addBearing', { params, body }),
      hub.as('operator').request('addBearing', { params, body: byHand(WEST, -1) }),
      hub.as('operator').request('addBearing', { params: unknown, body }),
      hub.as('operator').request('removeBearing', { params: unknown }),
      hub.as('operator').request('addBearing', { params, body }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([403, 400, 404, 404, 409]);
    const { bearings, audit_entries } = await hub.contents();
    expect([bearings, audit_entries]).toEqual([before.bearings, before.audit_entries]);
  });
});

it('shows no rough area for a beacon that sent its position', async () => {
  const { frame } = await openIncident({ position: { latitude: 45, longitude: 5 } });
  expect(await detailOf(frame)).toMatchObject({ bearings: [], fix: null, roughArea: null });
});
