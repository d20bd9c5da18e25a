import { oneForEachSite } from './site-bearings.ts';

const bearing = (id, latitude, minute, outlier = false) => ({
  id,
  outlier,
  position: { latitude, longitude: 6 },
  time: new Date(minute * 60_000).toISOString(),
});

test('a site is drawn once, by its latest bearing that was not set aside', () => {
  const jittering = Array.from({ length: 100 }, (_, at) =>
    bearing(`a${at}`, 45 + (at % 7) * 2e-5, at),
  );
  const others = [
    bearing('reflection', 45, 200, true),
    bearing('b', 45.01, 3),
    bearing('c', 46, 4, true),
  ];
  expect(oneForEachSite([...jittering, ...others]).map(({ id }) => id)).toEqual(['a99', 'b', 'c']);
});
