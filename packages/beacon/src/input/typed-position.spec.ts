import { formatPosition, POSITION_FORMATS } from '../views/position-formats.ts';
import { parseTypedPosition, positionFromFields } from './typed-position.ts';

describe('a position in one piece', () => {
  test.each([
    '45.5, -5.25',
    '+45.5;-5.25',
    '45.5,-5.25',
    '45,5 -5,25',
    '45,5; −5,25',
    '45.5N 5.25W',
    'N 45 30.0 W 5 15.0',
    `45°30'00" N 5°15'00" O`,
    '45° 30,000′ n, 5° 15,000′ w',
    '$GPGGA,120000,4530.000,N,00515.000,W,1,08,0.9,200.0,M,47.0,M,,*50',
  ])('may be typed %s', (text) => {
    expect(parseTypedPosition(text)).toEqual({ latitude: 45.5, longitude: -5.25 });
  });

  test.each([
    '45',
    '95, 5',
    '45 61 N 5 E',
    '5.25 W 45.5 N',
    '-45 N 5 E',
    '45,5,5,25',
    '',
    'JN25',
    '54S 267000 6183000',
    '$GPGGA,120000,4530.000,N,00515.000,W,1,08,0.9,200.0,M,47.0,M,,*00',
  ])('%j is refused', (text) => {
    expect(parseTypedPosition(text)).toBeNull();
  });

  test.each(POSITION_FORMATS)('is read back from the %s format', (format) => {
    const degrees = format === 'maidenhead' ? 1 / 24 : 0.0002;
    for (const [latitude, longitude] of [
      [45.1885, 5.7245],
      [-21.1151, 55.5364],
      [14.6415, -61.0242],
      [-17.5516, -149.5585],
    ]) {
      const read = parseTypedPosition(formatPosition({ latitude, longitude }, format));
      expect(Math.abs(read!.latitude - latitude)).toBeLessThan(degrees);
      expect(Math.abs(read!.longitude - longitude)).toBeLessThan(degrees);
    }
  });
});

describe('a position in two fields', () => {
  test.each([
    ['45.92', '6.87', 45.92, 6.87],
    [' 45,92 ', '6,87', 45.92, 6.87],
    ['−21.1', '–61.5', -21.1, -61.5],
    ['34.4667 S', '138.4667 E', -34.4667, 138.4667],
    ['n 48.39°', '4,49° O', 48.39, -4.49],
    ['0', '004.5W', 0, -4.5],
    ['45.', '+5 E', 45, 5],
    [`45°30'00" N`, `5°15,0' W`, 45.5, -5.25],
    ['45.9, 6.8', '', 45.9, 6.8],
    ['45,5', '', 45.5, NaN],
  ])('reads %j, %j', (typedLatitude, typedLongitude, latitude, longitude) => {
    expect(positionFromFields({ latitude: typedLatitude, longitude: typedLongitude })).toEqual({
      latitude,
      longitude,
    });
  });

  test.each(['', '45 55 12', '45°55', '45.9, 6.8', '6.87 E', '-45 S', 'N 45 S', '1e1'])(
    'makes no latitude of %j',
    (latitude) => {
      expect(positionFromFields({ latitude, longitude: '0' }).latitude).toBeNaN();
    },
  );
});
