import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { parse } from 'csv-parse/sync';
import { XMLParser } from 'fast-xml-parser';
import { TestHub } from '../../testing/test-hub.ts';

const LABEL = '=1+1;</name>&lt; "é"';
const frameAt = (latitude) =>
  encodeFrame({ identity: { serialNumber: 1 }, position: { latitude, longitude: -70.5 } });
let hub, id;

async function download(name, input) {
  const response = await hub.as('viewer').request(name, input);
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; filename="veille406-\w+\.\w+"$/,
  );
  return response.text();
}
const one = (format) => download('exportIncident', { params: { id }, query: { format } });
const readXml = (xml) =>
  new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml, true);

beforeAll(async () => {
  hub = await TestHub.start();
  const station = await hub.station('alpha');
  await hub.as('operator').call('saveKnownBeacon', {
    params: { hexId: decodeFrame(frameAt(0)).hexId },
    body: { label: LABEL },
  });
  await station.hear(frameAt(-33), { time: new Date(Date.now() - 50_000).toISOString() });
  await station.hear(frameAt(-33.25));
  await station.hear(encodeFrame({ identity: { serialNumber: 2 }, selfTest: true }));
  [{ id }] = (
    await hub.as('viewer').call('listIncidents', { query: { classification: 'distress' } })
  ).items;
});
afterAll(() => hub.stop());

describe('an export', () => {
  it('in CSV keeps a label as text and a southern latitude as a number', async () => {
    const text = await download('exportIncidents', {
      query: { format: 'csv', classification: 'distress' },
    });
    expect(parse(text, { columns: true })).toMatchObject([
      { label: `'${LABEL}`, latitude: '-33.25', heardBy: 'A' },
    ]);
  });

  it('of one incident in CSV lists its receptions, oldest first', async () => {
    expect(parse(await one('csv'), { columns: true }).map(({ frame }) => frame)).toEqual([
      frameAt(-33),
      frameAt(-33.25),
    ]);
  });

  it('in GeoJSON puts longitude first, and keeps a beacon with no position', async () => {
    const { features } = JSON.parse(await one('geojson'));
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
      [-70.5, -33.25],
      [
        [-70.5, -33],
        [-70.5, -33.25],
      ],
    ]);
    const all = JSON.parse(await download('exportIncidents', { query: { format: 'geojson' } }));
    expect(all.features.map(({ geometry }) => geometry?.type)).toEqual([undefined, 'Point']);
  });

  it('in KML has the point and the track, and the label as text', async () => {
    const [point, line] = readXml(await one('kml')).kml.Document.Placemark;
    expect(point.name.slice(16)).toBe(LABEL);
    expect(point.Point.coordinates).toBe('-70.5,-33.25');
    expect(line.LineString.coordinates).toBe('-70.5,-33 -70.5,-33.25');
  });

  it('in GPX has the waypoint and the track', async () => {
    const { wpt, trk } = readXml(await one('gpx')).gpx;
    expect(wpt).toMatchObject({ lat: '-33.25', lon: '-70.5' });
    expect(trk.trkseg.trkpt.map(({ lat }) => lat)).toEqual(['-33', '-33.25']);
  });

  it('of many pages has every reception once, in order', async () => {
    const station = await hub.station('bravo');
    const frame = encodeFrame({ identity: { serialNumber: 3 } });
    const times = Array.from({ length: 250 }, (_, burst) =>
      new Date(Date.now() - (300 - burst) * 50_000).toISOString(),
    );
    await Promise.all(times.map((time) => station.hear(frame, { time })));
    const query = { search: decodeFrame(frame).hexId };
    const [params] = (await hub.as('viewer').call('listIncidents', { query })).items;
    const text = await download('exportIncident', { params, query: { format: 'csv' } });
    expect(parse(text, { columns: true }).map(({ time }) => time)).toEqual(times);
  });

  it('names an old position and a reported one as such', async () => {
    const station = await hub.station('charlie');
    const identity = { serialNumber: 4 };
    const time = new Date(Date.now() - 5 * 3_600_000).toISOString();
    await station.hear(encodeFrame({ identity, position: { latitude: 45, longitude: 6 } }), {
      time,
    });
    await station.hear(encodeFrame({ identity, position: null }));
    const [params] = (
      await hub.as('viewer').call('listIncidents', { query: { stationId: 'charlie' } })
    ).items;
    const body = { position: { latitude: 44, longitude: 5 } };
    await hub.as('operator').call('amendIncident', { params, body });
    const { wpt } = readXml(
      await download('exportIncident', { params, query: { format: 'gpx' } }),
    ).gpx;
    expect(wpt.map(({ name, lat }) => [name.slice(16), lat])).toEqual([
      ['(old position)', '45'],
      ['(reported position)', '44'],
    ]);
  });

  it('of nothing is still a valid file', async () => {
    const empty = (format) =>
      download('exportIncidents', { query: { format, search: 'no such beacon' } });
    expect(readXml(await empty('gpx')).gpx.wpt).toBeUndefined();
    expect(readXml(await empty('kml')).kml.Document).toEqual({ name: 'Veille406' });
    expect(await empty('csv')).toMatch(/^id,hexId,/);
  });
});
