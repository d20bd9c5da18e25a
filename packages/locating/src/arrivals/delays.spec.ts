import { SQUARE, arrivalsOf, at, burstFrom } from '../testing/arrivals.ts';
import { calibrateDelays } from './delays.ts';

const { stations } = arrivalsOf(SQUARE);

/** One beacon at a place of its own for each list of lateness. */
function delaysAfter(...lateness: number[][]) {
  const places = lateness.map((lateMetres, index) => {
    const position = at(3 * index - 10, 7 - 2 * index);
    return { position, errorMetres: 40, bursts: [burstFrom(position, SQUARE, { lateMetres })] };
  });
  return [...calibrateDelays(stations, places).values()];
}

test("a station's delay is found through the reflections of some places", () => {
  const [slow, ...others] = delaysAfter(
    [900],
    [900, 2000],
    [2400],
    [900, 0, 600],
    [900],
    [900, 0, 0, 1200],
    [900],
  );
  expect(slow).toMatchObject({ metres: expect.closeTo(900, -2), places: 7 });
  expect(slow.errorMetres).toBeLessThan(100);
  for (const { metres } of others) expect(Math.abs(metres)).toBeLessThan(30);
});

test('one place leaves open whether it was a delay or a reflection', () => {
  const [{ metres, errorMetres }] = delaysAfter([2000]);
  for (const truth of [0, 2000]) expect(Math.abs(metres - truth)).toBeLessThan(1.5 * errorMetres);
});

test('a beacon that is not where it says teaches nothing', () => {
  const liar = { position: at(10, 10), errorMetres: 40, bursts: [burstFrom(at(0, 0), SQUARE)] };
  expect(calibrateDelays(stations, [liar]).size).toBe(0);
});
