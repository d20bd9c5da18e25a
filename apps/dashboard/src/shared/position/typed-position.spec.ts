import { positionFrom } from './typed-position.ts';

test.each([
  ['45.92', '6.87', 45.92, 6.87],
  [' 45,92 ', '6,87', 45.92, 6.87],
  ['−21.1', '–61.5', -21.1, -61.5],
  ['34.4667 S', '138.4667 E', -34.4667, 138.4667],
  ['n 48.39°', '4,49° O', 48.39, -4.49],
  ['0', '004.5W', 0, -4.5],
])('reads %j, %j', (typedLatitude, typedLongitude, latitude, longitude) => {
  expect(positionFrom({ latitude: typedLatitude, longitude: typedLongitude })).toEqual({
    latitude,
    longitude,
  });
});

test.each(['', '45 55 12', '45°55', '45.9, 6.8', '6.87 E', '-45 S', 'N 45 S', '1e1'])(
  'makes no latitude of %j',
  (latitude) => {
    expect(positionFrom({ latitude, longitude: '0' }).latitude).toBeNaN();
  },
);
