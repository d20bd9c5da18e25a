import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { useFolders } from '../../testing/fakes.ts';
import { noiseFileOf, NoiseWatch, READING_SECONDS } from './noise-watch.ts';
import { RateWatch } from './rate-watch.ts';

const newFolder = useFolders();

/** Spells of [dB, seconds]. Gives the fault at the end of each. */
async function faultsAfter(path: string, ...spells: [number, number][]) {
  const watch = new NoiseWatch(path);
  const faults = spells.map(([db, seconds]) => {
    for (let at = 0; at < seconds; at += READING_SECONDS) watch.take(db);
    return watch.complaint?.code ?? null;
  });
  await watch.close();
  return faults;
}

describe('the noise floor', () => {
  it.each<[string, [number, number][], (string | null)[]]>([
    [
      'an antenna that comes off and is put back',
      [
        [-87, 30],
        [-80, 30],
      ],
      ['noise-fell', null],
    ],
    ['an antenna that stays off for a month', [[-87, 30 * 86_400]], ['noise-fell']],
    [
      'interference only once it lasts',
      [
        [-70, 240],
        [-70, 120],
        [-80, 30],
      ],
      [null, 'noise-rose', null],
    ],
    [
      'nothing of day and night',
      [
        [-82, 43_200],
        [-78, 43_200],
      ],
      [null, null],
    ],
    [
      'nothing of a short dip',
      [
        [-95, 6],
        [-80, 6],
      ],
      [null, null],
    ],
  ])('tells %s', async (_, spells, faults) => {
    expect(await faultsAfter(noiseFileOf(newFolder(), {}), [-80, 86_400], ...spells)).toEqual([
      null,
      ...faults,
    ]);
  });

  it('is remembered across a restart, for the same settings only', async () => {
    const folder = newFolder();
    await faultsAfter(noiseFileOf(folder, { gainDb: 40 }), [-80, 60]);
    expect(await faultsAfter(noiseFileOf(folder, { gainDb: 40 }), [-90, 2])).toEqual([
      'noise-fell',
    ]);
    expect(await faultsAfter(noiseFileOf(folder, { gainDb: 30 }), [-90, 60])).toEqual([null]);
  });

  it('is learned again after its file is damaged', async () => {
    const path = noiseFileOf(newFolder(), {});
    mkdirSync(dirname(path));
    writeFileSync(path, '{"db":');
    expect(await faultsAfter(path, [-80, 60], [-90, 30])).toEqual([null, 'noise-fell']);
  });
});

it.each<[string, number[], number | undefined]>([
  ['44.1 kHz called 48', [0.919, 0.919], 0.919],
  ['stereo called mono', [2, 2], 2],
  ['a backlog that is caught up', [0.8, 1.2], undefined],
  ['a poor crystal', [1.001, 1.001], undefined],
])('the pace of samples tells %s', (_, paces, ratio) => {
  const watch = new RateWatch();
  let seconds = 0;
  watch.note(0, 0);
  paces.forEach((pace, index) => watch.note((seconds += 20 * pace), 20_000 * (index + 1)));
  expect(watch.ratio).toEqual(ratio && expect.closeTo(ratio));
});
