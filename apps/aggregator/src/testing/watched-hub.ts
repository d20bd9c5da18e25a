import { bitsToHex, decodeFrame, encodeFrame, hexToBits, type FrameSpec } from '@veille406/beacon';
import type { Incident, WebhookPayload } from '@veille406/contracts';
import { HttpRecorder, waitFor, type TestStation } from '@veille406/testing';
import { randomUUID } from 'node:crypto';
import { NotificationsModule } from '../notifications/notifications.module.ts';
import type { Environment } from '../platform/config/settings.ts';
import { KnownBeaconsModule } from '../team/known-beacons/known-beacons.module.ts';
import { BearingsModule } from '../watch/bearings/bearings.module.ts';
import { ExportsModule } from '../watch/exports/exports.module.ts';
import { IncidentDeskModule } from '../watch/incidents/incident-desk.module.ts';
import { IngestModule } from '../watch/ingest/ingest.module.ts';
import { RetentionModule } from '../watch/retention/retention.module.ts';
import { SearchModule } from '../watch/search/search.module.ts';
import { TestHub } from './test-hub.ts';

export const GRENOBLE = { latitude: 45.19, longitude: 5.72 };

export const features = [
  IngestModule,
  IncidentDeskModule,
  BearingsModule,
  SearchModule,
  ExportsModule,
  NotificationsModule,
  KnownBeaconsModule,
  RetentionModule,
];

let serialNumber = 0;

/** A synthetic French PLB that no other test has used. `frameWith` gives its other frames. */
export function newBeacon(spec: FrameSpec = {}) {
  serialNumber = (serialNumber + 4999) % 16_381;
  const identity =
    spec.protocol === 'elt-dt'
      ? { aircraftAddress: (0x380000 + serialNumber).toString(16).toUpperCase() }
      : { serialNumber, typeApprovalNumber: 1 + (serialNumber % 997) };
  const frameWith = (more: FrameSpec) =>
    encodeFrame({ identity, position: GRENOBLE, ...spec, ...more });
  const frame = frameWith({});
  return { frame, frameWith, hexId: decodeFrame(frame).hexId };
}

/** Bits are numbered from 1. */
export function flip(frame: string, ...bitNumbers: number[]): string {
  const bits = hexToBits(frame);
  for (const number of bitNumbers) bits[number - 1] ^= 1;
  return bitsToHex(bits);
}

/** The `time` of a reception, in seconds from when this is called. */
export function stopwatch() {
  const startMs = Date.now();
  return (seconds: number) => ({ time: new Date(startMs + seconds * 1000).toISOString() });
}

export function leastReception(frame: string, fields: object = {}) {
  const time = new Date().toISOString();
  return { id: randomUUID(), letter: 'A', time, timeSource: 'gps', frame, ...fields };
}

/** A hub with two stations and the distress webhook, for all the tests of a file. */
export function useWatchedHub(env: Environment = {}) {
  const watched = {
    hub: undefined as unknown as TestHub,
    webhook: undefined as unknown as HttpRecorder,
    a: undefined as unknown as TestStation,
    b: undefined as unknown as TestStation,

    async incidentsOf({ hexId }: { hexId: string }): Promise<Incident[]> {
      const query = { search: hexId };
      return (await watched.hub.as('viewer').call('listIncidents', { query })).items;
    },

    async detailOf(beacon: { hexId: string }) {
      const incidents = await watched.incidentsOf(beacon);
      expect(incidents).toHaveLength(1);
      return watched.hub.as('viewer').call('getIncident', { params: { id: incidents[0].id } });
    },

    /** What the webhook has been told of a beacon, once nothing is left to send. */
    async toldOf({ hexId }: { hexId: string }): Promise<WebhookPayload[]> {
      const pending = () => watched.hub.database.delivery.count({ where: { status: 'pending' } });
      await waitFor('the queue to empty', async () => (await pending()) === 0);
      return watched.webhook.json<WebhookPayload>().filter((told) => told.hexId === hexId);
    },

    async eventsOf(beacon: { hexId: string }) {
      return (await watched.toldOf(beacon)).map(({ event }) => event);
    },
  };
  beforeAll(async () => {
    watched.webhook = await HttpRecorder.start();
    watched.hub = await TestHub.start({
      features,
      env: { VEILLE406_WEBHOOK_URL: watched.webhook.url, ...env },
    });
    watched.a = await watched.hub.station('a', { letter: 'A', position: GRENOBLE });
    watched.b = await watched.hub.station('b', { letter: 'B' });
  });
  afterAll(async () => {
    await watched.hub?.stop();
    await watched.webhook?.stop();
  });
  return watched;
}
