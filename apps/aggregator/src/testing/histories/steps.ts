// What can happen to a hub, as fast-check draws it. Beacons, stations and channels go by number.
import fc from 'fast-check';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

export const PLACES = {
  north: { latitude: 46.3, longitude: 6.5 },
  south: { latitude: 44.9, longitude: 6 },
};
export type Place = keyof typeof PLACES;
export const STATION_PLACES: Place[] = ['north', 'south'];
export const BEACON_COUNT = 3;

const beacon = fc.constantFrom(0, 0, 0, 1, 1, 2);
const station = fc.constantFrom(0, 1);
const channel = fc.constantFrom(0, 1, 2);
const place = fc.constantFrom<Place>('north', 'south');
const hearers = fc.constantFrom([0], [1], [0, 1]);

const channelSetting = fc.record({
  type: fc.constantFrom('ntfy', 'ntfy', 'webhook'),
  area: fc.constantFrom<Place | null>(null, null, 'north', 'south'),
  escalateAfterMinutes: fc.constantFrom(0, 0, 0, 10),
  enabled: fc.constantFrom(true, true, true, false),
});
export type ChannelSetting = typeof channelSetting extends fc.Arbitrary<infer T> ? T : never;

function step<Name extends string, Fields>(
  weight: number,
  name: Name,
  fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
) {
  const arbitrary = fc.record(fields).map((drawn) => ({ name, ...(drawn as Fields) }));
  return { weight, arbitrary };
}

const anyStep = fc.oneof(
  step(24, 'burst', {
    beacon,
    hearers,
    hasFix: fc.boolean(),
    stampAheadMs: fc.constantFrom(0, 0, 0, 0, 30 * MINUTE),
  }),
  step(4, 'cancel', { beacon, hearers }),
  step(4, 'move', { beacon, place }),
  step(14, 'wait', {
    ms: fc.constantFrom(4 * MINUTE, 11 * MINUTE, 41 * MINUTE, 5 * HOUR, 20 * HOUR),
  }),
  step(4, 'set-clock', {
    station,
    errorMs: fc.constantFrom(0, -2 * HOUR, -10 * MINUTE, 400 * HOUR),
  }),
  step(5, 'cut-link', { station }),
  step(7, 'restore-links', { isNewestFirst: fc.boolean() }),
  step(4, 'break-channel', { channel, status: fc.constantFrom(403, 500) }),
  step(4, 'mend-channels', {}),
  step(5, 'save-channel', { channel, setting: channelSetting }),
  step(7, 'acknowledge', { beacon }),
  step(6, 'close', { beacon }),
  step(1, 'restart', {}),
);
export type Step = typeof anyStep extends fc.Arbitrary<infer T> ? T : never;

export const histories = fc.record({
  channels: fc.array(channelSetting, { minLength: 1, maxLength: 2 }),
  steps: fc.array(anyStep, { maxLength: 24, size: 'max' }),
});
export type History = typeof histories extends fc.Arbitrary<infer T> ? T : never;
