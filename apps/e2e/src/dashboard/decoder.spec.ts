import { encodeFrame } from '@veille406/beacon';
import { encodeSamples, modulateBurst, wavHeader } from '@veille406/modem';
import { describeNeeding } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';

const ID = '1C6E3D809AFFBFF';
const FRAME = 'FFFED08E371EC04D2D40B94C73370E47051D';
const RATE_HZ = 24_000;

/** I/Q with one burst, or one bare carrier, over a little noise. */
function air(frequencyOffsetHz: number, frame: string | null = FRAME): Float32Array {
  const values = new Float32Array(2 * 3 * RATE_HZ);
  const burst = modulateBurst(frame ?? encodeFrame(), RATE_HZ, {
    frequencyOffsetHz,
    amplitude: 0.3,
  });
  const carrier = (_: number, at: number) =>
    0.3 *
    Math.cos((2 * Math.PI * frequencyOffsetHz * (at >> 1)) / RATE_HZ - (at % 2) * (Math.PI / 2));
  values.set(frame ? burst : burst.map(carrier), 2 * RATE_HZ);
  let seed = 406;
  return values.map(
    (value) => value + 0.1 * ((seed = (seed * 48_271) % 2_147_483_647) / 2 ** 31 - 0.5),
  );
}

function drop(page: Page, files: Record<string, Uint8Array | string>) {
  return page.locator('input[type=file]').setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: '',
      buffer: Buffer.from(content),
    })),
  );
}

describeNeeding(['chromium'], 'the decoder', () => {
  const room = openRoom(() => ({ VEILLE406_TILES_URL: 'off' }));
  const alert = (page: Page) => page.getByRole('main').getByRole('alert');
  async function open(options = {}) {
    const page = await room.visitor('viewer', options);
    await page.goto('/decoder/');
    return page;
  }

  test('shows a position on a map, copies it, and leads to it', async () => {
    const page = await open({
      ...PHONE,
      webgl: true,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await fillIn(page, { 'Frames or hex IDs': '14h30 8E371EC04D2D40B94C73370E46FF45 406.0250' });
    await sees(page, 'offset of 60″');
    await page.getByRole('img', { name: new RegExp(`${ID}.*45.1900 N 5.6333 E`) }).waitFor();
    await press(page, /Copy.*Decimal/);
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe('45.1900 N 5.6333 E');
    expect(await seriousViolations(page)).toEqual([]);
    expect(await sidewaysOverflow(page)).toBe(0);
    await press(page, 'Open in navigation');
    const link = page.getByRole('menuitem', { name: 'Google Maps' });
    expect(await link.getAttribute('href')).toContain('destination=45.19000,5.63333');
  });

  test('reads an ID among words, and tells mistakes in French', async () => {
    const page = await open({ locale: 'fr-FR' });
    const paste = (text: string) => fillIn(page, { 'Trames ou identifiants hexa': text });
    await paste('balise 1C6E3 D809A FFBFF A8A5D de F4ABC a 14h30');
    await sees(page, 'La somme de contrôle fournie correspond');
    await sees(page, 'France (227)');
    await paste('1C6E3D804AFFBFF A8A5D');
    await sees(alert(page), `S’agit-il de ${ID}`);
    await paste('1C6E3D8O9AFFBFF');
    await sees(alert(page), 'La lettre O');
    await drop(page, { 'coupé.sdriq': new Uint8Array(20) });
    await sees(alert(page), 'l’en-tête SDRangel est incomplet');
  });

  test('reads a PortaPack pair, sideband audio and a misnamed file, and says what it assumed', async () => {
    const page = await open();
    const iq = encodeSamples(air(3000), 's16');
    const meta = `sample_rate=${RATE_HZ}\ncenter_frequency=406025000\n`;
    await drop(page, { 'BBD_0001.TXT': meta });
    await sees(alert(page), 'only describes a recording');
    await drop(page, { 'BBD_0001.TXT': meta, 'BBD_0001.C16': iq });
    await sees(page, /406\.028\d*\sMHz/);

    const sound = air(-1500).filter((_, at) => at % 2 === 0);
    const header = wavHeader(
      { signal: 'audio', encoding: 's16', channels: 1, sampleRateHz: RATE_HZ },
      null,
    );
    await drop(page, { 'lsb.wav': Buffer.concat([header, encodeSamples(sound, 's16')]) });
    await sees(page, 'Single sideband');

    await drop(page, { 'capture_24k.s16': iq });
    await sees(page, 'This file holds cs16 I/Q');
    await drop(page, { 'capture_96k.cs16': iq });
    await sees(page, 'read as cs16 I/Q, at 96,000 samples a second');
    await fillIn(page, { 'Samples a second': '24k' });
    await sees(page, ID);
  });

  test('lists a burst that holds no frame', async () => {
    const page = await open();
    await drop(page, { 'carrier_406.025M_24k.cs16': encodeSamples(air(3000, null), 's16') });
    await sees(page, '1 unreadable burst');
    await sees(page, 'has no modulation');
    expect(await seriousViolations(page)).toEqual([]);
  });
});
