import { NO_FRAME } from './reception.ts';
import { isDistant } from './relays.ts';
import { flip, frameOf, GRENOBLE, heard, Scene } from './testing/scene.ts';

const DAKAR = frameOf({ position: { latitude: 14.7, longitude: -17.4 } });
const REGION = { areas: [{ ...GRENOBLE, radiusKm: 150 }], isListed: false };
const CHANNEL_HZ = 406_037_000;

function relayed(frame: string, seconds: number, concerns = REGION) {
  const fields = { stationId: 'dish', relayed: true, cn0DbHz: 33, frequencyHz: CHANNEL_HZ };
  const reception = heard(frame, seconds, fields);
  return { ...reception, distant: isDistant(reception, concerns) };
}

describe('a relayed beacon', () => {
  it.each([
    ['far away', DAKAR],
    ['with no position', frameOf({ position: null })],
  ])('%s is listed, and alerts nobody', async (_, frame) => {
    const scene = await new Scene().hear(relayed(frame, 0), relayed(frame, 50));
    scene.waitUntil(1000);
    expect(scene.news()).toEqual(['listed']);
    expect(scene.only).toMatchObject({
      alertedAt: null,
      flags: ['relayed', 'distant'],
      heardBy: [{ relayed: true, cn0DbHz: null }],
    });
  });

  it('alerts at its first position inside the region, and is followed when it leaves', async () => {
    const scene = await new Scene().hear(relayed(frameOf({ position: null }), 0));
    await scene.hear(relayed(frameOf(), 50), relayed(DAKAR, 100));
    expect(scene.news()).toEqual(['listed', 'opened', 'position']);
    expect(scene.only.flags).toEqual(['relayed']);
  });

  it('alerts wherever it is when an operator has listed it', async () => {
    const scene = await new Scene().hear(relayed(DAKAR, 0, { areas: [], isListed: true }));
    expect(scene.news()).toEqual(['opened']);
  });

  it('alerts when a ground station hears it too, however faintly', async () => {
    const frame = frameOf({ position: null });
    const faint = { ...heard(flip(frame, 30, 41, 52, 63, 74, 85), 0.2), faint: true };
    const scene = await new Scene().hear(relayed(frame, 0), faint);
    expect(scene.news()).toEqual(['listed', 'opened']);
    expect(scene.only.flags).toEqual([]);
  });

  it('is told from a direct one when its frame comes from combining', async () => {
    const scene = await new Scene().hear({ ...relayed(frameOf(), 0), combined: true });
    expect(scene.only.flags).toEqual(['combined', 'relayed']);
    await scene.hear(heard(frameOf(), 7200, { combined: true }));
    expect(scene.only.flags).toEqual(['combined', 'heard-anew']);
  });

  it('does not take the bursts of an unreadable beacon nearby, nor hide it', async () => {
    const scene = new Scene();
    for (const at of [0, 50, 100, 150]) {
      const unread = heard(DAKAR, at + 1, { ...NO_FRAME, faint: true, frequencyHz: CHANNEL_HZ });
      await scene.hear(relayed(DAKAR, at), unread);
    }
    await scene.hear(relayed(DAKAR, 200));
    expect(scene.incidents.map(({ flags }) => flags)).toEqual([
      ['relayed', 'distant'],
      ['unidentified'],
    ]);
  });
});
