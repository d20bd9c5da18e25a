import { channelRule } from '@veille406/contracts';
import { wantsIncident, wantsStation } from './rule-match.ts';
import { CHAMONIX, sampleIncident } from '../testing/sample-incident.ts';

const BREST = { latitude: 48.39, longitude: -4.49 };
const alps = channelRule.parse({ area: { ...CHAMONIX, radiusKm: 50 }, stationWarnings: true });
const stationAt = (site) => new Map(site ? [['brevent', site]] : []);
const placed = (position, integrity = 'verified', uncertaintyMetres = 76) =>
  sampleIncident({
    position,
    positionDetail: { ...sampleIncident().positionDetail, integrity, uncertaintyMetres },
  });

describe('a rule', () => {
  it('wants only distress by default', () => {
    const wants = (classification) =>
      wantsIncident(channelRule.parse({}), sampleIncident({ classification }), new Map());
    expect(['distress', 'exercise', 'self-test', 'system', 'argos'].filter(wants)).toEqual([
      'distress',
    ]);
  });

  it('that names stations wants only what one of them heard', () => {
    const wants = (stationIds) =>
      wantsIncident(channelRule.parse({ stationIds }), sampleIncident(), new Map());
    expect([wants(['brevent', 'other']), wants(['other'])]).toEqual([true, false]);
  });

  it('goes by a trusted position, wherever the station is', () => {
    expect(wantsIncident(alps, placed(CHAMONIX), stationAt(BREST))).toBe(true);
    expect(wantsIncident(alps, placed(BREST), stationAt(CHAMONIX))).toBe(false);
  });

  it('counts a coarse position that may be inside', () => {
    const north = { ...CHAMONIX, latitude: CHAMONIX.latitude + 0.6 };
    expect(wantsIncident(alps, placed(north), stationAt(BREST))).toBe(false);
    expect(wantsIncident(alps, placed(north, 'partial', 30_000), stationAt(BREST))).toBe(true);
  });

  it.each([
    ['no position', sampleIncident({ position: null, positionDetail: null })],
    ['an unverified position', placed(BREST, 'unverified')],
  ])('goes by the stations for a beacon with %s', (_, incident) => {
    const wants = (site) => wantsIncident(alps, incident, stationAt(site));
    expect([CHAMONIX, BREST, null].map(wants)).toEqual([true, false, true]);
  });

  it('warns of stations in its area, and only if asked', () => {
    expect(wantsStation(alps, 'brevent', stationAt(CHAMONIX))).toBe(true);
    expect(wantsStation(alps, 'brevent', stationAt(BREST))).toBe(false);
    expect(wantsStation(channelRule.parse({}), 'brevent', stationAt(CHAMONIX))).toBe(false);
  });
});
