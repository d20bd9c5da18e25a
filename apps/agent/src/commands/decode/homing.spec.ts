import { describeNeeding, outputOf, runAgent, scratchFolder } from '@veille406/testing';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines } from '../../testing/site.ts';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args: string[]) => outputOf(runAgent(args));

it('decodes the homing signal that it generates, on the exercise channel', async () => {
  const file = join(folder, 'homing_48k.cu8');
  await run(
    'generate',
    '-o',
    file,
    ...'--homing-signal --seconds 6 --rate 48k --offset -6k --cn0 38 --sweep 600-1500'.split(' '),
  );
  expect(jsonLines(await run('decode', '--json', file, '--centre', '121.38M'))).toEqual([
    {
      kind: 'homing',
      file,
      offsetSeconds: expect.closeTo(0.5, 0.5),
      durationSeconds: expect.closeTo(6, 0.3),
      heardSeconds: expect.closeTo(6, 0.3),
      channelHz: 121_375_000,
      frequencyHz: expect.closeTo(121_374_000, -1),
      frequencyOffsetHz: expect.closeTo(-6000, -1),
      cn0DbHz: expect.closeTo(38, -0.4),
      sweep: {
        perSecond: expect.closeTo(3, 1),
        lowHz: expect.closeTo(600, -2),
        highHz: expect.closeTo(1500, -2),
        direction: 'up',
      },
      pauses: [],
    },
  ]);
});

it('refuses the flags of a frame with a homing signal', async () => {
  const { status, stderr } = await runAgent(['generate', '--homing-signal', '--count', '2']).ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining('--count does not go with')]);
});

describeNeeding(['sox'], 'audio that sox made, of unknown frequency', () => {
  it('is a homing signal, in French too', async () => {
    const file = join(folder, 'sox.wav');
    const sweeps = 'synth 0.4 sine 1500/400 overdrive 40 0 vol 0.3 repeat 11 pad 1 1'.split(' ');
    execFileSync('sox', ['-R', '-n', '-r', '44100', '-b', '16', file, ...sweeps]);
    expect(await run('decode', file, '--language', 'fr')).toMatch(
      /^SIGNAL DE RALLIEMENT\n +Durée +4\.[6-9] s\n +Balayage +2\.5\d par seconde, (3[5-9]|4[0-4])\d–1[45]\d\d Hz, descendant\n[^\n]+\n\n$/,
    );
  });
});
