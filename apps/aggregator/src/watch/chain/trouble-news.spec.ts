import { setLogLevel } from '../../platform/observability/logger.ts';
import { TroubleNews } from './trouble-news.ts';

setLogLevel('silent');

const WELL = {
  storing: true,
  listening: true,
  stations: { seen: 1 },
  diskLow: false,
  diskFreeBytes: 9e9,
};
const DEAF = { listening: false };

/** Aggregators that share one record. `live` shows one of them a state for some seconds. */
function setUp() {
  const [told, recorded] = [[], new Set()];
  const warnings = {
    announce: async ({ trouble, over }) => told.push(trouble + (over ? ' over' : '')),
  };
  const repository = {
    record: async (trouble, holds) =>
      holds ? !recorded.has(trouble) && !!recorded.add(trouble) : recorded.delete(trouble),
  };
  const start = () => {
    const news = new TroubleNews(warnings, repository);
    let nowMs = 0;
    return async (seconds, changes = {}) => {
      for (const endMs = nowMs + seconds * 1000; nowMs < endMs; nowMs += 5000)
        await news.follow({ ...WELL, ...changes }, nowMs);
    };
  };
  return { told, start, live: start() };
}

test('a reboot of the station or the database is not news', async () => {
  const { told, live } = setUp();
  for (let times = 0; times < 5; times++) {
    await live(120, DEAF);
    await live(10, { storing: false });
    await live(60);
  }
  expect(told).toEqual([]);
});

test.each([
  ['no-station', DEAF],
  ['cannot-store', { storing: false }],
  ['disk-low', { diskLow: true, diskFreeBytes: 1e8 }],
])('%s is told once, flicker as it may, and so is its end', async (trouble, changes) => {
  const { told, live } = setUp();
  for (let times = 0; times < 3; times++) {
    await live(3600, changes);
    await live(10);
  }
  expect(told).toEqual([trouble]);
  await live(3600);
  expect(told).toEqual([trouble, `${trouble} over`]);
});

test('a hub that is being set up has lost no station', async () => {
  const { told, live } = setUp();
  await live(3600, { ...DEAF, stations: { seen: 0 } });
  expect(told).toEqual([]);
});

test('a hub that restarts does not tell it again, but does tell its end', async () => {
  const { told, live, start } = setUp();
  await live(600, DEAF);
  await start()(600, DEAF);
  await start()(600);
  expect(told).toEqual(['no-station', 'no-station over']);
});
