import { encodeFrame, type FrameSpec } from '@veille406/beacon';
import { encodeSamples, wavHeader } from '@veille406/modem';
import { renderAudio } from '@veille406/simulator';
import { corpusPath, describeNeeding } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { DESKTOP, PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import {
  enrolAlpineStations,
  hearAndCross,
  hearFaintly,
  hearTests,
  hearWalker,
  hexIdOf,
  incidentOf,
} from './testing/busy-hub.ts';
import { fillIn, openRoom, sees } from './testing/room.ts';

const FAINT: FrameSpec = { identity: { serialNumber: 555 }, testCoded: true };

async function visit(page: Page, path: string) {
  await page.goto(path);
  await page.locator('h1').waitFor({ state: 'attached' });
  await page
    .getByRole('status', { name: /Loading|Chargement/ })
    .first()
    .waitFor({ state: 'detached' });
}

describeNeeding(['chromium'], 'the pages of a simulated hub with 200 incidents', () => {
  const room = openRoom(() => ({ VEILLE406_SIMULATION: '1' }));
  let walkerId: string;
  let crossedId: string;

  beforeAll(async () => {
    room.stations = await enrolAlpineStations(room.hub);
    await hearTests(room.stations, 200, 3);
    await hearFaintly(room.stations, FAINT);
    crossedId = (await hearAndCross(room.hub, room.stations)).id;
    walkerId = (await hearWalker(room.hub, room.stations)).id;
  });

  test.each([
    [
      'a phone, dark, in French',
      { ...PHONE, colorScheme: 'dark', locale: 'fr-FR' },
      'Aucune balise n’est réelle',
    ],
    ['a desk, light, in English', DESKTOP, 'No beacon here is real'],
  ] as const)(
    'on %s, each fits, passes axe and says that it is a simulation',
    async (_, device, warning) => {
      const page = await room.visitor('admin', device);
      const named = [
        'stations',
        'history',
        'decoder',
        'exercises',
        'beacons',
        'notifications',
        'users',
        'account',
        'nowhere',
      ];
      const paths = [
        '/',
        `/incident/?id=${walkerId}`,
        `/map/?id=${crossedId}`,
        `/report/?id=${crossedId}`,
        '/station/?id=chamrousse',
        ...named.map((name) => `/${name}/`),
      ];
      const faults: string[] = [];
      const inspect = async (path: string) => {
        await visit(page, path);
        await sees(page, warning);
        if ((await sidewaysOverflow(page)) > 0) faults.push(`${path} is too wide`);
        faults.push(...(await seriousViolations(page)).map((violation) => `${path} ${violation}`));
      };
      // A phone is the harder case, and axe is slow: a desk gets the busiest pages only.
      for (const path of device === DESKTOP ? paths.slice(0, 7) : paths) await inspect(path);
      await page.context().clearCookies();
      await inspect('/');
      expect(faults).toEqual([]);
    },
  );

  test('the report prints without controls, and still says that it is a simulation', async () => {
    const page = await room.visitor('viewer', { colorScheme: 'dark' });
    await visit(page, `/report/?id=${walkerId}`);
    await sees(page, '32T 277167 5025275');
    await page.emulateMedia({ media: 'print' });
    await sees(page, 'No beacon here is real');
    expect(await page.getByRole('button').count()).toBe(0);
    expect(await page.locator('html').getAttribute('data-mantine-color-scheme')).toBe('light');
  });

  test('the timeline shows who heard each burst, the gaps, and what was combined', async () => {
    const page = await room.visitor('viewer');
    await visit(page, `/incident/?id=${walkerId}`);
    const cells = (station: string) =>
      page.getByRole('row', { name: station }).getByRole('cell').allInnerTexts();
    await sees(page, 'C/N0 in dB-Hz');
    expect(await cells('Chamrousse')).toEqual([
      '52',
      '53',
      '54',
      '2\nmissed',
      '54',
      '52',
      '53',
      '54',
    ]);
    expect(await cells('Galibier')).toEqual(['·', '·', '36', '36', '·', '·', '36']);

    await visit(page, `/incident/?id=${(await incidentOf(room.hub, FAINT)).id}`);
    await sees(page, 'Combined receptions');
    expect(await cells('Combined')).toEqual(['Σ 3']);
  });

  test("a station's page charts its noise floor and spectrum", async () => {
    const page = await room.visitor('viewer');
    await visit(page, '/station/?id=chamrousse');
    await sees(page, 'In dBFS/Hz, by UTC time. It went from -85 to -85.');
    await sees(page, /The strongest point is at 406.0367/);
    await sees(page, 'Fix, 9 satellites');
    expect(await page.locator('.recharts-surface').count()).toBe(2);
  });

  test('the keyboard alone reaches the alert and acknowledges it', async () => {
    const page = await room.visitor('operator', { name: 'F4KEY' });
    await visit(page, '/');
    await page.getByRole('button', { name: 'Acknowledge' }).first().waitFor();
    for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    await sees(page, 'Acknowledged by F4KEY');
  });

  describe('the decoder', () => {
    const display = (page: Page) => page.getByRole('figure', { name: 'Four-line display' });
    async function openDecoder() {
      const page = await room.visitor('viewer');
      await page.goto('/decoder/');
      return page;
    }

    test('reads pasted hex, and says what is wrong with a typing slip', async () => {
      const page = await openDecoder();
      // The worked example of C/S T.001, annex B.
      await fillIn(page, { 'Frames or hex IDs': 'fffe2f 56e680 400220 200965 5250' });
      await sees(display(page), 'ADCD00800440401');
      await fillIn(page, { 'Frames or hex IDs': 'ADCDO0800440401' });
      await sees(page.getByRole('main').getByRole('alert'), /letter O/i);
    });

    test('reads a recording in the browser, and names the fault of a file that is none', async () => {
      const page = await openDecoder();
      const drop = (name: string, buffer: Buffer) =>
        page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });
      await drop('empty.wav', Buffer.alloc(0));
      await sees(page, 'This file is empty.');

      const burst = {
        frame: encodeFrame(FAINT),
        startSeconds: 0.5,
        cn0DbHz: 55,
        frequencyOffsetHz: 0,
      };
      const samples = encodeSamples(
        renderAudio({ sampleRateHz: 24_000, seconds: 2, bursts: [burst], seed: 1 }),
        's16',
      );
      const header = wavHeader(
        { signal: 'audio', encoding: 's16', channels: 1, sampleRateHz: 24_000 },
        samples.length,
      );
      await drop('exercise.wav', Buffer.concat([header, samples]));
      await sees(display(page), hexIdOf(FAINT));
      expect(await seriousViolations(page)).toEqual([]);
    });

    describeNeeding(['corpus'], 'with real recordings', () => {
      test('finds the position that a beacon sent', async () => {
        const page = await openDecoder();
        await page.locator('input[type=file]').setInputFiles(corpusPath('audio/repeating-44k.wav'));
        await sees(page, '34.4667 S 138.4667 E');
      });
    });
  });
});
