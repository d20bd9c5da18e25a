import { publicUrl, stationBrokerUrl } from './addresses.ts';
import { readSettings } from './settings.ts';

test('listens on loopback unless told otherwise, and an empty variable is an absent one', () => {
  expect(
    readSettings({ VEILLE406_HOST: '', DATABASE_URL: ' ', VEILLE406_PORT: '80\r' }),
  ).toMatchObject({
    VEILLE406_HOST: '127.0.0.1',
    VEILLE406_PORT: 80,
  });
});

test.each([
  [{ VEILLE406_PORT: '70000' }, 'VEILLE406_PORT: expected a port'],
  [{ DATABASE_URL: 'mysql://a:hunter2@b/c' }, 'DATABASE_URL: expected a URL'],
  [{ MQTT_URL: 'localhost:1883' }, 'MQTT_URL: expected a URL'],
  [{ MQTT_URL: 'mqtt://hub:hunter2%@broker' }, 'MQTT_URL: '],
  [{ VEILLE406_WEBHOOK_URL: 'example.org/hook' }, 'VEILLE406_WEBHOOK_URL: expected a URL'],
  [{ VEILLE406_PUBLIC_URL: 'https://example.org/veille' }, 'expected no path'],
  [{ VEILLE406_PUBLIC_URL: 'example.org' }, 'VEILLE406_PUBLIC_URL: expected a URL'],
  [{ VEILLE406_MAPBOX_TOKEN: 'sk.hunter2' }, 'expected a public token'],
  [{ VEILLE406_TILES_URL: 'https://example.org/tiles' }, '{z}, {x} and {y}'],
  [{ VEILLE406_TILES_URL: 'https://{s}.example.org/{z}/{x}/{y}' }, 'one host'],
  [{ VEILLE406_TLS_CERT: 'cert.pem' }, 'go together'],
])('%j is refused by name, without showing its value', (env, message) => {
  expect(() => readSettings(env)).toThrow(message);
  expect(() => readSettings(env)).not.toThrow('hunter2');
});

test.each([
  [{}, 'http://127.0.0.1:8406', 'mqtt://127.0.0.1:1883'],
  [{ VEILLE406_HOST: '::1' }, 'http://[::1]:8406', 'mqtt://[::1]:1883'],
  [{ VEILLE406_HOST: '192.0.2.7' }, 'http://192.0.2.7:8406', 'mqtts://192.0.2.7:1883'],
  [
    { VEILLE406_HOST: '0.0.0.0', VEILLE406_PUBLIC_URL: 'https://Hub.example.org/' },
    'https://hub.example.org',
    'mqtts://hub.example.org:1883',
  ],
  [
    { VEILLE406_PUBLIC_URL: 'https://hub.example.org' },
    'https://hub.example.org',
    'wss://hub.example.org/mqtt',
  ],
  [{ MQTT_URL: 'mqtt://hub:secret@broker:1884' }, 'http://127.0.0.1:8406', 'mqtt://broker:1884'],
  [
    { MQTT_URL: 'mqtt://broker', VEILLE406_PUBLIC_MQTT_URL: 'wss://example.org/mqtt' },
    'http://127.0.0.1:8406',
    'wss://example.org/mqtt',
  ],
])('with %j, people go to %s and stations to %s', (env, dashboard, broker) => {
  const settings = readSettings(env);
  expect(publicUrl(settings, 8406)).toBe(dashboard);
  expect(stationBrokerUrl(settings, dashboard, 1883)).toBe(broker);
});
