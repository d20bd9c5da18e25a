import { scratchFolder, TestStation } from '@veille406/testing';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { createAuthority, issueCertificate } from '../../embedded/broker/certificates.ts';
import { readSettings } from '../../platform/config/settings.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { givenCertificate } from './hub-certificates.ts';

const folder = scratchFolder();
const file = (name: string) => join(folder, name);
const env = { VEILLE406_TLS_CERT: file('cert.pem'), VEILLE406_TLS_KEY: file('key.pem') };
let ca: string;

beforeAll(async () => {
  const authority = await createAuthority();
  const { cert, key } = await issueCertificate(authority, ['127.0.0.1']);
  ca = authority.cert;
  const files = { 'cert.pem': cert, 'key.pem': key, 'other-key.pem': authority.key, empty: '' };
  for (const [name, text] of Object.entries(files)) writeFileSync(file(name), text);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a given certificate serves the dashboard and both ways into the broker', async () => {
  const hub = await TestHub.start({ features: [], env });
  try {
    const [response] = await once(get(`${hub.url}/healthz`, { ca, agent: false }), 'response');
    expect(response.resume().statusCode).toBe(200);
    const { enrolment } = await hub.station('secure');
    const { port, mqttPort } = hub.running;
    for (const url of [`mqtts://127.0.0.1:${mqttPort}`, `wss://127.0.0.1:${port}/mqtt`]) {
      await (
        await TestStation.connect({ ...enrolment, mqtt: { ...enrolment.mqtt, url, ca } })
      ).end();
    }
  } finally {
    await hub.stop();
  }
});

test.each([
  ['other-key.pem', /not a PEM certificate and its key/],
  ['empty', /a file is empty/],
  ['missing', /VEILLE406_TLS_KEY: .*no such file/],
])('%s is refused as its key', (name, message) => {
  expect(() => givenCertificate(readSettings({ ...env, VEILLE406_TLS_KEY: file(name) }))).toThrow(
    message,
  );
});
