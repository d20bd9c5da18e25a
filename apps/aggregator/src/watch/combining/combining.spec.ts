import { BCH_1, hexToBits } from '@veille406/beacon';
import { createReceiver, encodeSamples } from '@veille406/modem';
import { renderIq } from '@veille406/simulator';
import type { TestStation } from '@veille406/testing';
import { newBeacon, stopwatch, useWatchedHub } from '../../testing/watched-hub.ts';
import { Combiner } from './combiner.ts';

const watched = useWatchedHub();
const CENTRE_HZ = 406_040_000;
const FORMAT = { signal: 'iq', encoding: 'f32', channels: 2, sampleRateHz: 24_000 } as const;

let stations: TestStation[];
beforeAll(async () => {
  const others = ['c', 'd'].map((id) => watched.hub.station(id, { letter: id.toUpperCase() }));
  stations = [watched.a, watched.b, ...(await Promise.all(others))];
});

let seed = 0;

/** From simulated samples through the real receiver: a burst that it detects but cannot read. */
function faintReception(frame: string, frequencyOffsetHz = 2000) {
  for (let tries = 0; tries < 60; tries++) {
    const bursts = [{ frame, startSeconds: 0.6, cn0DbHz: 27, frequencyOffsetHz }];
    const samples = renderIq({
      sampleRateHz: FORMAT.sampleRateHz,
      seconds: 1.6,
      bursts,
      seed: ++seed,
    });
    const receiver = createReceiver({ ...FORMAT, centreHz: CENTRE_HZ }, { reportFaint: true });
    const [found] = [...receiver.push(encodeSamples(samples, 'f32')), ...receiver.flush()];
    if (!found?.faint) continue;
    return {
      frame: found.frame,
      kind: found.kind,
      integrity: found.integrity,
      faint: true,
      softBits: Buffer.from(found.softBits).toString('base64'),
      frequencyHz: CENTRE_HZ + found.frequencyOffsetHz!,
    };
  }
  throw new Error('No faint burst at 27 dB-Hz');
}

async function send(station: TestStation, frame: string, fields: object, offsetHz?: number) {
  const reception = faintReception(frame, offsetHz);
  const { id } = await station.hear(reception.frame, { ...reception, ...fields });
  await watched.hub.get(Combiner).settled();
  return id!;
}

test('four stations that cannot read a burst raise its alert together', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  const ids = [];
  for (const [index, station] of stations.entries())
    ids.push(await send(station, beacon.frame, at(index / 100), 2000 - 1500 * index));

  const detail = await watched.detailOf(beacon);
  expect(detail).toMatchObject({
    frame: beacon.frame,
    integrity: 'verified',
    flags: ['combined'],
    burstCount: 1,
    receptionCount: 4,
  });
  const sum = detail.bursts[0].receptions.find(({ integrity }) => integrity === 'verified')!;
  expect(sum.combinedFrom!.length).toBeGreaterThan(1);
  expect(ids).toEqual(expect.arrayContaining(sum.combinedFrom!));
  expect((await watched.eventsOf(beacon)).filter((event) => event === 'opened')).toHaveLength(1);
});

test('one station reads a beacon from its successive bursts', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  for (const seconds of [-1200, -1149, -1101, -1050, -1000])
    await send(watched.a, beacon.frame, at(seconds));
  expect(await watched.detailOf(beacon)).toMatchObject({
    frame: beacon.frame,
    flags: ['late', 'combined'],
    series: { periodSeconds: expect.closeTo(50, -1) },
  });
});

test('bursts on different carriers are not added', async () => {
  const [beacon, at] = [newBeacon(), stopwatch()];
  for (const index of [0, 1, 2, 3])
    await send(watched.a, beacon.frame, at(-2400 + 50 * index), 1000 * index);
  expect(await watched.incidentsOf(beacon)).toEqual([]);
});

test('two beacons heard at once give no third', async () => {
  const [one, other, at] = [newBeacon(), newBeacon(), stopwatch()];
  for (const station of stations)
    for (const { frame } of [one, other]) await send(station, frame, at(-3600));
  const query = { to: at(-3000).time };
  const { items } = await watched.hub.as('viewer').call('listIncidents', { query });
  expect(items.map(({ hexId }) => hexId).sort()).toEqual([one.hexId, other.hexId].sort());
});

test('a loud beacon does not hide a similar one that is faint at the same moment', async () => {
  const [faint, at] = [newBeacon(), stopwatch()];
  const wordOf = ({ frame }) => BCH_1.wordOf(hexToBits(frame));
  const bitsApart = (other) => wordOf(other).filter((bit, i) => bit !== wordOf(faint)[i]).length;
  let loud = newBeacon();
  while (bitsApart(loud) !== 16) loud = newBeacon();

  await watched.a.hear(loud.frame, at(-7200));
  for (const station of stations) await send(station, faint.frame, at(-7200));
  expect(await watched.detailOf(faint)).toMatchObject({
    frame: faint.frame,
    flags: ['late', 'combined'],
  });
});
