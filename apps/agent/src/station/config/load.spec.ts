import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useFolders } from '../../testing/fakes.ts';
import { configWith } from './testing/config-with.ts';
import { loadConfig } from './load.ts';
import { roleOf } from './roles.ts';

const folder = useFolders()();
const printed = JSON.stringify(
  {
    id: 'col-de-porte',
    letter: 'A',
    position: { latitude: 45.29, longitude: 5.767, altitudeMetres: 1326 },
    mqtt: { url: 'mqtts://hub.example:8883', username: 'col-de-porte', password: 'clé//secrète' },
  },
  null,
  2,
);

function load(content: string | Buffer) {
  writeFileSync(join(folder, 'station.json'), content);
  return loadConfig(join(folder, 'station.json'));
}

describe('the config as the hub prints it', () => {
  it('is enough for one RTL-SDR on the distress band', async () => {
    expect((await load(printed)).sources).toMatchObject([
      { type: 'rtl-sdr', name: 'rtl-sdr', device: 0, frequencyHz: 406_050_000 },
    ]);
  });

  const utf16 = Buffer.from(`\ufeff${printed}`, 'utf16le');
  it.each([
    ['with a byte-order mark and CRLF', `\ufeff${printed.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', utf16],
    ['as big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['as ANSI', Buffer.from(printed, 'latin1')],
    ['with comments and a trailing comma', `// ours\n${printed.replace(/\n}$/, ', /* end */ }')}`],
    ['indented with no-break spaces', printed.replace(/^ +/gm, '\u00a0\u00a0')],
  ])('reads the same when saved %s', async (_, content) => {
    expect(await load(content)).toEqual(await load(printed));
  });
});

describe('the data folder', () => {
  it('is apart for each station of a folder', () => {
    expect(configWith({ id: 'a' }, '/home/pi').dataFolder).toBe('/home/pi/veille406-data/a');
    expect(configWith({ id: 'b' }, '/home/pi').dataFolder).toBe('/home/pi/veille406-data/b');
  });

  it('is under /var/lib for a config under /etc', () => {
    expect(configWith({}, '/etc/veille406').dataFolder).toBe('/var/lib/veille406-station/col');
  });

  it('is relative to the config when named', () => {
    expect(configWith({ dataFolder: '../usb' }, '/home/pi').dataFolder).toBe('/home/usb');
  });
});

describe('what a source is for', () => {
  it.each([
    [{ type: 'rtl-sdr' }, undefined, 406_050_000],
    [{ type: 'rtl-sdr', frequencyHz: 121_500_000 }, 'homing', 121_500_000],
    [{ type: 'rtl-tcp', frequencyHz: 121_375_000 }, 'homing', 121_500_000],
    [{ type: 'udp', frequencyHz: 121_375_000 }, 'homing', 121_375_000],
    [{ type: 'sound-card', frequencyHz: 243_000_000 }, 'homing', 243_000_000],
    [{ type: 'rtl-sdr', satellite: 'galileo' }, 'relay', 1_544_100_000],
    [{ type: 'rtl-sdr', satellite: 'meteosat', frequencyHz: 144_500_000 }, 'relay', 144_500_000],
    [{ type: 'rtl-sdr', frequencyHz: 1_544_500_000 }, 'relay', 1_544_500_000],
    [{ type: 'udp', relayed: true }, 'relay', undefined],
  ])('follows from %j', (typed, role, frequencyHz) => {
    const [source] = configWith({ sources: [typed] }).sources;
    expect([roleOf(source), source.frequencyHz]).toEqual([role, frequencyHz]);
  });
});

describe('a bad config', () => {
  const timed = {
    type: 'rtl-sdr',
    timingReference: { frequencyHz: 98_200_000, position: { latitude: 45, longitude: 5 } },
  };
  it.each([
    [{ sources: [timed, timed] }, 'sources.1.timingReference: only one source'],
    [{ sources: [{ ...timed, satellite: 'goes' }] }, 'sources.0.timingReference: only a source'],
    [{ sources: [{ type: 'rtl-sdr', satellite: 'msg' }] }, 'satellite: expected "meteosat", '],
    [{ letter: undefined }, 'letter: missing'],
    [{ onDistres: ['buzz'] }, 'unknown key "onDistres"'],
    [{ onDistress: 'buzz now' }, 'onDistress: expected a list of words'],
    [{ mqtt: { url: 'hub.example:1883' } }, 'mqtt.url: expected mqtt://'],
    [{ mqtt: { url: 'mqtts://hub', ca: 'ca.pem' } }, 'mqtt.ca: expected the text of a PEM'],
    [{ sources: [{ type: 'rtlsdr' }] }, 'sources.0.type: '],
    [
      { sources: [{ type: 'rtl-sdr', frequencyHz: 406.05 }] },
      'sources.0.frequencyHz: expected hertz',
    ],
    [{ sources: [{ type: 'rtl-sdr', rateHz: 500_000 }] }, 'sources.0.rateHz: expected 240000'],
    [{ sources: [{ type: 'rtl-tcp', address: 'pi' }] }, 'sources.0.address: expected HOST:PORT'],
    [{ sources: [{ type: 'f6hcc' }] }, 'sources.0: expected exactly one of'],
    [
      { sources: [{ type: 'udp' }, { type: 'rtl-sdr', name: 'udp' }] },
      'sources.1.name: "udp" is taken',
    ],
    [{ directionFinder: { device: 'COM3' } }, 'directionFinder.heading: '],
    [{ sources: [{ type: 'udp', name: 'roof\0' }] }, 'sources.0.name: expected 1 to 40 printable'],
    [{ version: 2 }, 'version: expected 1'],
  ])('%j names its key', (keys, message) => {
    expect(() => configWith(keys)).toThrow(message);
  });

  it.each([
    ['', 'the file is empty'],
    ['{\n"id": "a"\n"letter": "A"}', 'not JSON at line 3, column 1'],
    ['{“id”: “a”}', 'use straight quotes'],
    ['{"id": "a", "letter": "A", "letter": "B"}', 'letter: given twice'],
    [' '.repeat(300_000), 'over 256 KiB'],
  ])('that is not usable JSON says why (%#)', async (content, message) => {
    await expect(load(content)).rejects.toThrow(message);
  });

  it('that is missing is named', async () => {
    await expect(loadConfig(join(folder, 'absent.json'))).rejects.toThrow(
      'absent.json: no such file',
    );
  });
});
