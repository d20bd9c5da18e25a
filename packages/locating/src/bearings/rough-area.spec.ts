import { distanceMetres } from '../geometry.ts';
import { areaWithinHorizon, type ListeningSite } from './rough-area.ts';

function kilometresToOutline(stations: ListeningSite[], from: ListeningSite) {
  const all = areaWithinHorizon(stations)!.outline.map((edge) => distanceMetres(from, edge) / 1000);
  return { least: Math.min(...all), most: Math.max(...all) };
}

describe('areaWithinHorizon', () => {
  const hill = { latitude: 45, longitude: 5, altitudeMetres: 900 };

  it("is one station's horizon, which grows with its altitude", () => {
    // 4.12 × (√900 + √300) km, and the same from 10 m.
    const { least, most } = kilometresToOutline([hill], hill);
    expect(least).toBeGreaterThan(194);
    expect(most).toBeLessThan(196);
    expect(kilometresToOutline([{ ...hill, altitudeMetres: -3 }], hill).most).toBeCloseTo(84.4, 0);
  });

  it('is what the horizons of several have in common', () => {
    const coast = { latitude: 43.5, longitude: 5, altitudeMetres: 10 };
    expect(kilometresToOutline([hill, coast], hill).most).toBeLessThan(196);
    expect(kilometresToOutline([hill, coast], coast).most).toBeLessThan(85);
  });

  it('supposes an aircraft when nothing on the ground reaches every station', () => {
    const [brest, paris] = [
      { latitude: 48.4, longitude: -4.5 },
      { latitude: 48.9, longitude: 2.3 },
    ];
    expect(
      kilometresToOutline([brest, paris], { latitude: 48.7, longitude: -1.1 }).least,
    ).toBeGreaterThan(100);
  });

  it('is nothing without a station, or for stations that no beacon could both reach', () => {
    expect(areaWithinHorizon([])).toBeNull();
    expect(areaWithinHorizon([hill, { latitude: -21, longitude: 55.5 }])).toBeNull();
  });
});
