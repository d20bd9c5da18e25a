import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { TestHub } from '../../testing/test-hub.ts';

let hub, operator;
const labels = async (query = {}) =>
  (await operator.call('listKnownBeacons', { query })).items.map(({ label }) => label);

beforeAll(async () => {
  hub = await TestHub.start();
  operator = hub.as('operator');
});
beforeEach(() => hub.database.knownBeacon.deleteMany());
afterAll(() => hub.stop());

describe('known beacons', () => {
  it('imported from French Excel label their incidents', async () => {
    const { frame, hexId } = decodeFrame(encodeFrame({ identity: { serialNumber: 1 } }));
    const body = Buffer.from(`Identifiant;Libellé\r\n${hexId};Hélico\r\n`, 'latin1');
    expect(await operator.call('importKnownBeacons', { body })).toEqual({ imported: 1 });
    await (await hub.station('alpha')).hear(frame);
    expect((await operator.call('listIncidents')).items).toMatchObject([
      { hexId, label: 'Hélico' },
    ]);
  });

  it('are imported all together or not at all', async () => {
    const body = '1C6600000EFFBFF;Good\n1C66;Bad';
    await expect(operator.call('importKnownBeacons', { body })).rejects.toThrow(/400.*line 2/);
    expect(await labels()).toEqual([]);
  });

  it('are saved, paged, searched literally and removed', async () => {
    await operator.call('saveKnownBeacon', {
      params: { hexId: '1c6600000effbff' },
      body: { label: '100% sure' },
    });
    await operator.call('saveKnownBeacon', {
      params: { hexId: '9C6400001200001' },
      body: { label: 'Glider' },
    });
    const { nextCursor } = await operator.call('listKnownBeacons', { query: { limit: 1 } });
    expect(await labels({ cursor: nextCursor })).toEqual(['Glider']);
    expect(await labels({ search: '%' })).toEqual(['100% sure']);
    await operator.call('removeKnownBeacon', { params: { hexId: '1C6600000EFFBFF' } });
    expect(await labels()).toEqual(['Glider']);
  });
});
