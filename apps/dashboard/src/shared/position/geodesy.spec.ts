import { boundsOf, courseTo, ellipseAround } from './geodesy.ts';

test('a degree along the equator is 111.2 km, east or west', () => {
  const origin = { latitude: 0, longitude: 0 };
  expect(courseTo(origin, { latitude: 0, longitude: 1 }).metres).toBeCloseTo(111_195, -1);
  expect(courseTo(origin, { latitude: 0, longitude: -1 }).degrees).toBeCloseTo(270);
});

test('an ellipse lies along its major axis, clockwise from north', () => {
  const centre = { latitude: 45, longitude: 6 };
  const courses = ellipseAround(centre, 4000, 1000, 60).map((point) => courseTo(centre, point));
  const ends = courses
    .filter(({ metres }) => metres > 3999)
    .map(({ degrees }) => Math.round(degrees));
  expect(ends).toEqual([60, 240]);
  expect(Math.min(...courses.map(({ metres }) => metres))).toBeCloseTo(1000);
});

test('frames Wallis and Fiji across the antimeridian, not round the world', () => {
  const wallis = { latitude: -13, longitude: -176 };
  const fiji = { latitude: -18, longitude: 178 };
  expect(boundsOf([wallis, fiji])).toEqual([
    [-182, -18],
    [-176, -13],
  ]);
});
