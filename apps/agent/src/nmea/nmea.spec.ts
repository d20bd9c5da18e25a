import fc from 'fast-check';
import { sentence } from '../testing/fakes.ts';
import { parseNmea } from './nmea.ts';

describe('NMEA', () => {
  it.each(['GP', 'GN', 'GA', 'BD'])('gives the time, place and course of a %sRMC', (talker) => {
    const line = sentence(`${talker}RMC,235959.50,A,3428.000,S,07030.000,W,10.0,271.5,311226,,,A`);
    expect(parseNmea(line)).toEqual({
      hasFix: true,
      utcMs: Date.parse('2026-12-31T23:59:59.500Z'),
      position: { latitude: expect.closeTo(-34.46667, 4), longitude: -70.5 },
      speedKmPerHour: expect.closeTo(18.52),
      courseDegrees: 271.5,
    });
  });

  it('gives the time of day, altitude and satellites of a GGA', () => {
    const line = sentence('GNGGA,000001,4515.000,N,00545.000,E,1,08,0.9,1326.4,M,46.9,M,,');
    expect(parseNmea(line)).toMatchObject({
      timeOfDayMs: 1000,
      altitudeMetres: 1326.4,
      satellites: 8,
    });
  });

  it('gives the UTC of a ZDA, whatever its zone', () => {
    expect(parseNmea(sentence('GPZDA,120000.00,01,02,2026,-01,00'))).toEqual({
      utcMs: Date.parse('2026-02-01T12:00:00Z'),
    });
  });

  it.each([
    'GPRMC,120000,V,,,,,,,010226,,,N',
    'GPRMC,120000,A,4515.000,N,00545.000,E,0,0,010226,,,S',
    'GPGGA,120000,,,,,0,00,99.99,,,,,,',
    'GPGGA,120000,4515.000,N,00545.000,E,6,00,,,,,,,',
  ])('takes neither time nor place from %s', (body) => {
    const { satellites, ...report } = parseNmea(sentence(body))!;
    expect(report).toEqual({ hasFix: false });
  });

  it.each(['GPRMC,120000,A,4515.000,N,00545.000,E,0,0,,,,A', 'GPZDA,120000.00,,,,,'])(
    'invents no date for %s',
    (body) => expect(parseNmea(sentence(body))!.utcMs).toBeUndefined(),
  );

  it('refuses a wrong or missing checksum', () => {
    const line = sentence('GPZDA,120000.00,01,02,2026,00,00');
    expect(parseNmea(line.replace('2026', '2027'))).toBeNull();
    expect(parseNmea(line.slice(0, -3))).toBeNull();
  });

  it('never throws, nor gives a place off the Earth', () => {
    const fields = fc.array(fc.constantFrom('', 'A', 'N', 'M', '1', '9999.9', '120000', 'x'), {
      minLength: 10,
      maxLength: 14,
    });
    const isSane = (type: string, values: string[]) => {
      const { position } = parseNmea(sentence([`GP${type}`, ...values].join())) ?? {};
      return !position || Math.abs(position.latitude) <= 90;
    };
    fc.assert(fc.property(fc.constantFrom('GGA', 'RMC', 'ZDA'), fields, isSane), { seed: 406 });
  });
});
