import { profileOf } from './profile.ts';

describe('a profile', () => {
  it('keeps its ends and a narrow ridge, in few points', () => {
    const heightsMetres = Array.from({ length: 3001 }, (_, index) => (index === 7 ? 2500 : 300));
    const points = profileOf({ distanceKm: 300, mastMetres: 10, heightsMetres });
    expect(points.length).toBeLessThan(205);
    expect(points[0]).toEqual({ km: 0, groundMetres: 300, sightMetres: 310 });
    expect(points.at(-1)).toEqual({ km: 300, groundMetres: 300, sightMetres: 301 });
    expect(points[1].groundMetres).toBeGreaterThan(2500);
  });

  it('raises the middle of 100 km of sea by 147 m', () => {
    const points = profileOf({ distanceKm: 100, mastMetres: 10, heightsMetres: [0, 0, 0] });
    expect(points[1].groundMetres).toBe(147);
  });
});
