import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { summaryOf } from './summary.ts';

const position = { latitude: 45.42, longitude: 6.07 };
const { frame, hexId } = decodeFrame(
  encodeFrame({ protocol: 'aviation-user', identity: { aircraftRegistration: 'F-CGXY' } }),
);
const incident = {
  ...{ hexId, frame, kind: 'first-generation', integrity: 'verified', label: null, flags: [] },
  ...{ classification: 'distress', state: 'confirmed', silenceCause: null, acknowledgement: null },
  ...{ position: null, positionDetail: null, reportedPosition: null, frequencyHz: 406_037_000 },
  estimate: { position, uncertaintyMetres: 740, source: 'bearings' },
  place: { town: 'Allevard', distanceMetres: 3000, bearingDegrees: 0 },
  activeSince: '2026-01-05T03:00:00Z',
  lastHeardAt: '2026-01-05T03:20:00Z',
  heardBy: [
    { stationId: 'brevent', name: 'Brévent', old: false },
    { stationId: 'ouessant', name: null, old: true },
  ],
};

describe('the summary to read out', () => {
  it('says what, where and when, and that an estimate is one', () => {
    const lines = summaryOf(incident, 'fr').replaceAll('\u00a0', ' ').split('\n');
    expect(lines[0]).toBe('DÉTRESSE : avion F-CGXY, 3 km au nord d’Allevard (estimation, ± 800 m)');
    expect(lines[1]).toContain(`${hexId.slice(0, 5)} ${hexId.slice(5, 10)} ${hexId.slice(10)}`);
    expect(lines[3]).toMatch(/^Position ESTIMÉE d’après les relèvements : 45°25.*± 800 m$/);
    expect(lines[4]).toMatch(/03:00 UTC au .* 03:20 UTC, par Brévent$/);
  });

  it('is made of nothing but a name', () => {
    const byHand = {
      ...incident,
      hexId: '',
      frame: '',
      label: 'Glider',
      estimate: null,
      heardBy: [],
    };
    expect(summaryOf(byHand, 'en')).toBe(
      'DISTRESS: Glider\nNo position is known.\nNo station has heard it.',
    );
  });
});
