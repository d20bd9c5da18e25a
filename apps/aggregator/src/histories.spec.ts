// Faults lie between features. `npm run bench -- histories` runs this with many more histories.
import fc from 'fast-check';
import { play } from './testing/histories/play.ts';
import { Rig } from './testing/histories/rig.ts';
import { histories } from './testing/histories/steps.ts';

const numRuns = Number(process.env.VEILLE406_HISTORIES ?? 15);
const seed = Number(process.env.VEILLE406_HISTORIES_SEED ?? 406);

let rig: Rig;
beforeAll(async () => (rig = await Rig.start()));
afterAll(() => rig.stop());

test(
  `in ${numRuns} random histories, every live activation rings at once and nothing rings for what is over`,
  async () => {
    let rings = 0;
    const holds = fc.asyncProperty(histories, async (history) => {
      rings += await play(rig, history);
    });
    await fc.assert(holds, { seed, numRuns, includeErrorInReport: true });
    expect(rings).toBeGreaterThan(numRuns / 2);
  },
  600_000 + numRuns * 20_000,
);
