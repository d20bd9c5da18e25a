import type { Position } from '@veille406/beacon';
import geographiclib from 'geographiclib-geodesic';
import { crossBearings } from './fix.ts';
import type { TakenBearing } from './sites.ts';

const { WGS84 } = geographiclib.Geodesic;
const BEACON = { latitude: 45, longitude: 5 };

/** From a place so many kilometres to one side of the beacon, off by `missDegrees`. */
function seen(sideDegrees: number, kilometres: number, missDegrees = 0, beacon = BEACON) {
  const path = WGS84.Direct(beacon.latitude, beacon.longitude, sideDegrees, kilometres * 1000);
  return {
    position: { latitude: path.lat2!, longitude: path.lon2! },
    bearingDegrees: (path.azi2! + 540 + missDegrees) % 360,
    errorDegrees: 5,
  };
}

function metresBetween(a: Position, b: Position) {
  return WGS84.Inverse(a.latitude, a.longitude, b.latitude, b.longitude).s12!;
}

function fixOf(bearings: TakenBearing[]) {
  const { fix } = crossBearings(bearings);
  if (fix.status !== 'fix') throw new Error(`No fix: ${fix.reason}`);
  return fix;
}

describe('crossBearings', () => {
  it.each([
    ['in France', BEACON, 10],
    ['across the antimeridian', { latitude: -16.5, longitude: 179.99 }, 30],
    ['where meridians converge', { latitude: 80, longitude: 15 }, 200],
    ['on foot', BEACON, 0.4],
  ])('finds where exact bearings cross %s', (_, beacon, kilometres) => {
    const { position } = fixOf([20, 110, 250].map((side) => seen(side, kilometres, 0, beacon)));
    expect(metresBetween(position, beacon)).toBeLessThan(1 + kilometres / 2);
  });

  it.each([45, 60, 90, 120, 135])('gives a fix from two bearings %d° apart', (degrees) => {
    const { position } = fixOf([seen(0, 10), seen(degrees, 14)]);
    expect(metresBetween(position, BEACON)).toBeLessThan(5);
  });

  it('gives the textbook ellipse when the bearings leave no other explanation', () => {
    const ring = [0, 45, 90, 135, 180, 225, 270, 315].map((side) => seen(side, 10));
    // Eight errors of 5° at 10 km, shared between two axes.
    const textbookMetres = (2.448 * 873) / Math.sqrt(4);
    const { semiMajorMetres, semiMinorMetres } = fixOf(ring).ellipse;
    expect(semiMinorMetres).toBeGreaterThan(0.95 * textbookMetres);
    expect(semiMajorMetres).toBeLessThan(1.15 * textbookMetres);
  });

  it('lays the ellipse along the direction that the observers share', () => {
    const { ellipse } = fixOf([40, 50, 60, 70, 80].map((side) => seen(side, 10)));
    expect(Math.abs(ellipse.majorAxisDegrees - 60)).toBeLessThan(3);
    expect(ellipse.semiMajorMetres).toBeGreaterThan(3 * ellipse.semiMinorMetres);
  });

  it('sets aside a reflection, and an observer whose position was mistyped', () => {
    const mistyped = { ...seen(0, 9), position: { latitude: -45, longitude: 5 } };
    const bearings = [seen(0, 8), seen(100, 12), seen(160, 9, 70), seen(230, 10), mistyped];
    expect(metresBetween(fixOf(bearings).position, BEACON)).toBeLessThan(20);
    expect(crossBearings(bearings).outliers).toEqual([false, false, true, false, true]);
  });

  it('hardly shrinks the ellipse for bearings repeated from the same sites', () => {
    const once = [seen(0, 10), seen(120, 10), seen(240, 10)];
    const often = once.flatMap((bearing) =>
      Array.from({ length: 100 }, (_, index) => ({
        ...bearing,
        position: { ...bearing.position, latitude: bearing.position.latitude + (index % 9) * 2e-5 },
      })),
    );
    expect(fixOf(often).ellipse.semiMinorMetres).toBeGreaterThan(
      0.8 * fixOf(once).ellipse.semiMinorMetres,
    );
  });

  it('does not let one site outvote three by repeating a reflection', () => {
    const echo = Array.from({ length: 100 }, () => seen(60, 10, 40));
    const { position } = fixOf([seen(0, 10), seen(120, 10), seen(240, 10), ...echo]);
    expect(metresBetween(position, BEACON)).toBeLessThan(20);
  });

  it("allows for one instrument's calibration in all its bearings", () => {
    const drive = Array.from({ length: 60 }, (_, index) => seen(1.5 * index, 10));
    const alone = fixOf(drive.map((bearing) => ({ ...bearing, instrument: 'van' })));
    expect(alone.ellipse.semiMinorMetres).toBeGreaterThan(
      1.4 * fixOf(drive).ellipse.semiMinorMetres,
    );
  });

  it('keeps the few bearings from the side among hundreds along a road', () => {
    const road = Array.from({ length: 300 }, (_, index) => seen(0, 5 + index / 10));
    expect(
      metresBetween(fixOf([...road, seen(90, 10), seen(250, 8)]).position, BEACON),
    ).toBeLessThan(20);
  });

  it('does not depend on the order of the bearings', () => {
    const bearings = [seen(0, 8, 3), seen(100, 12, -6), seen(160, 9, 70), seen(230, 10, 2)];
    expect(fixOf(bearings.toReversed())).toEqual(fixOf(bearings));
  });

  const elsewhere = { latitude: 45, longitude: 5.4 };
  it.each([
    ['too-few', []],
    ['too-few', [seen(0, 10)]],
    ['same-place', [seen(0, 10), seen(0, 10.02, 30)]],
    ['parallel', [seen(0, 10), seen(6, 10)]],
    ['parallel', [seen(0, 10), seen(0, 20)]],
    ['parallel', [seen(0, 10, 1), seen(180, 10, -1)]],
    ['diverging', [seen(0, 10, 180), seen(90, 10, 180)]],
    [
      'ambiguous',
      [seen(320, 10), seen(220, 10), seen(40, 10, 0, elsewhere), seen(140, 10, 0, elsewhere)],
    ],
  ])('says %s when the geometry gives no fix', (reason, bearings) => {
    expect(crossBearings(bearings)).toEqual({
      fix: { status: 'no-fix', reason },
      outliers: bearings.map(() => false),
    });
  });
});
