import { encodeFrame } from '@veille406/beacon';
import { webhookPayload } from '@veille406/contracts';
import { sampleIncident } from '../testing/sample-incident.ts';
import { compose } from './compose.ts';

const heardMs = Date.parse(sampleIncident().lastHeardAt);
const say = (notice, changes = {}) =>
  compose(notice, {
    language: 'en',
    deliveryId: 'a3d1c0de-0000-4000-8000-000000000001',
    publicUrl: 'https://hub.example',
    linkToken: 'TOKEN',
    nowMs: heardMs + 300,
    ...changes,
  });
const opened = (changes) => ({ event: 'opened', incident: sampleIncident(changes) });

describe('a message', () => {
  it('gives class, ID, type, country, time, position, map and who heard it', () => {
    const { title, payload, tone } = say(opened());
    expect(title).toBe('DISTRESS: personal beacon, 8 km south-west of Argentière');
    for (const part of [
      'Pre-alert',
      sampleIncident().hexId,
      'PLB',
      'France',
      '2026-01-05 03:00:00 UTC',
      '45.9200 N 6.8700 E (± 80 m)',
      'mlat=45.92000&mlon=6.87000',
      'Brévent (A)',
      'https://hub.example/acknowledge/#TOKEN',
    ]) {
      expect(payload.text).toContain(part);
    }
    expect(tone).toBe('alarm');
    expect(webhookPayload.parse(payload)).toMatchObject({ state: 'pre-alert', late: false });
  });

  it('does not lay an alert from combined receptions on an operator', () => {
    const { text } = say(opened({ heardBy: [], flags: ['combined'] })).payload;
    expect(text).not.toContain('operator');
    expect(text).toContain('2026-01-05 03:00:00 UTC');
  });

  it('says that a fix from arrival times is experimental, and gives its second solution', () => {
    const estimate = {
      position: { latitude: 45.92, longitude: 6.87 },
      otherPosition: { latitude: 46.3, longitude: 7.1 },
      uncertaintyMetres: 420,
      source: 'arrival-times',
      at: sampleIncident().lastHeardAt,
    };
    const incident = sampleIncident({ position: null, positionDetail: null, estimate });
    const { title, payload } = say({ event: 'estimate', incident });
    expect(title).toContain('(estimate, ± 500 m, one of two solutions)');
    expect(payload.text).toContain(
      '(± 500 m, from arrival times, experimental); or else 46.3000 N 7.1000 E',
    );
  });

  it('speaks French', () => {
    const { title, lines } = say(opened({ position: null, positionDetail: null }), {
      language: 'fr',
    });
    expect(title).toBe('DÉTRESSE : balise personnelle, signal reçu par Brévent');
    expect(lines).toContain('Position : aucune position transmise');
  });

  it('leads with what and where, and an SMS keeps the registration and the label', () => {
    const frame = encodeFrame({
      protocol: 'aviation-user',
      identity: { aircraftRegistration: 'F-CGXY' },
    });
    const place = { town: 'Allevard', distanceMetres: 3100, bearingDegrees: 5 };
    const french = (label) => say(opened({ frame, place, label }), { language: 'fr' });
    expect(french(null).title).toBe('DÉTRESSE : avion F-CGXY, 3 km au nord d’Allevard');
    expect(french('Aéro-club').brief).toMatch(/F-CGXY « Aéro-club ».*45\.9200 N.*Brévent/);
  });

  it("gives the ground's altitude, in an SMS too", () => {
    const { lines, brief } = say(opened({ groundMetres: 1034.6 }));
    expect(lines).toContain('Ground altitude: 1035 m');
    expect(brief).toContain('1035 m');
  });

  it('names the likely towns as an estimate, without ringing a second time', () => {
    const likelyArea = {
      towns: [{ name: 'Foix', probability: 0.7 }],
      squareKm: 80,
      airborneProbability: 0.1,
    };
    const incident = sampleIncident({ position: null, positionDetail: null, likelyArea });
    const { title, tone } = say({ event: 'likely-area', incident });
    expect([title, tone]).toEqual([
      'DISTRESS, likely area: personal beacon, probably near Foix (estimate, 80 km²)',
      'usual',
    ]);
    expect(say({ event: 'reminder', incident }).title).toContain('probably near Foix');
  });

  it('says first that it is late, and by how much', () => {
    const { lines, brief, payload } = say(opened(), { nowMs: heardMs + 7_500_000 });
    expect(lines[0]).toBe('LATE MESSAGE: heard 2 h 5 min ago.');
    expect(brief).toContain('2 h 5 min');
    expect(payload).toMatchObject({ late: true, ageSeconds: 7500 });
  });

  it('does not pass off an unverified identity or an old position as sure', () => {
    const positionDetail = {
      ...sampleIncident().positionDetail,
      integrity: 'unverified',
      newerIgnored: 'none',
    };
    const { title, payload } = say(opened({ integrity: 'unverified', positionDetail }));
    expect(title).toMatch(/\(identity unverified\), .* \(unverified\)$/);
    expect(payload.text).toContain('unverified, as of 2026-01-05 03:00:00 UTC');
  });

  it('never calls an exercise a pre-alert, and says why distress coding is one', () => {
    const { title, lines, tone, payload } = say(
      opened({ classification: 'exercise', downgrade: 'amateur-band' }),
    );
    expect(title).toMatch(/^Exercise: /);
    expect(payload.text).not.toContain('Pre-alert');
    expect(lines.at(-1)).toMatch(/amateur band/);
    expect([tone, payload.acknowledgeUrl]).toEqual(['usual', undefined]);
  });

  it('says whether the beacon or its stations fell silent', () => {
    const silent = (silenceCause) =>
      say({ event: 'silent', incident: sampleIncident({ state: 'silent', silenceCause }) });
    expect(silent('beacon').title).toContain('beacon gone silent');
    expect(silent('stations').title).toContain('its stations are down');
    expect(silent('stations').brief).toContain('the beacon may still be sending');
  });

  it('fits what ntfy and Telegram take, however many stations heard the beacon', () => {
    const [hearing] = sampleIncident().heardBy;
    const heardBy = Array.from({ length: 500 }, (_, n) => ({
      ...hearing,
      name: `Sommet ${n}`,
    }));
    const { title, payload } = say(opened({ heardBy, label: 'é'.repeat(200) }));
    expect(Buffer.byteLength(title + payload.text)).toBeLessThan(4096);
    expect(payload.text).toMatch(/45\.9200 N[^]*acknowledge\/#TOKEN/);
  });

  it('can be made of a notice that release 0.1.0 left in the queue', () => {
    const { activeSince, silenceCause, estimate, reportedPosition, place, ...incident } =
      sampleIncident();
    delete incident.positionDetail.old;
    delete incident.heardBy[0].old;
    expect(say({ event: 'opened', incident }).lines).toEqual(say(opened()).lines);
  });
});
