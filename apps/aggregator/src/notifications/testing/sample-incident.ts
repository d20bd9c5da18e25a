import { decodeFrame, encodeFrame } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';

export const CHAMONIX = { latitude: 45.92, longitude: 6.87 };

/** A synthetic French PLB in distress, just heard by one station. */
export function sampleIncident(changes: Partial<Incident> = {}): Incident {
  const { frame, hexId } = decodeFrame(
    encodeFrame({ identity: { serialNumber: 7 }, position: CHAMONIX }),
  );
  const at = '2026-01-05T03:00:00.000Z';
  return {
    id: '5b1f0f0e-3c51-4b0c-9d55-0a4e8a1c2d01',
    hexId,
    kind: 'first-generation',
    frame,
    countryCode: 227,
    label: null,
    classification: 'distress',
    downgrade: null,
    exerciseId: null,
    state: 'pre-alert',
    silenceCause: null,
    integrity: 'verified',
    alertedAt: at,
    position: CHAMONIX,
    positionDetail: {
      time: at,
      integrity: 'verified',
      uncertaintyMetres: 76,
      newerIgnored: null,
      old: false,
    },
    estimate: null,
    groundMetres: null,
    likelyArea: null,
    reportedPosition: null,
    place: { town: 'Argentière', distanceMetres: 8200, bearingDegrees: 215 },
    firstHeardAt: at,
    activeSince: at,
    lastHeardAt: at,
    burstCount: 1,
    receptionCount: 1,
    heardBy: [
      {
        stationId: 'brevent',
        letter: 'A',
        name: 'Brévent',
        receptionCount: 1,
        lastHeardAt: at,
        cn0DbHz: 44,
        old: false,
        relayed: false,
      },
    ],
    homing: null,
    frequencyHz: null,
    series: { periodSeconds: null, missedBursts: 0, nextDueAt: null },
    flags: [],
    acknowledgement: null,
    closure: null,
    ...changes,
  };
}
