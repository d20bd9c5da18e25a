import { parseEnrolmentLink, type Enrolment, type Station } from '@veille406/contracts';
import { describeNeeding, runAgent, scratchFolder, TestStation } from '@veille406/testing';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { enrolStation, report, RUNNING_SOURCE } from './testing/station.ts';

const isGreen = async (page: Page) =>
  (await page.getByRole('dialog').locator('[data-tone=good]').count()) > 0;

async function linkOn(page: Page) {
  const command = await page.getByText('sudo veille406 enrol').innerText();
  return /'(.*)'/.exec(command)![1];
}

describeNeeding(['chromium'], 'adding a station from the dashboard', () => {
  const room = openRoom();
  const folder = scratchFolder();
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** The real command, on a computer that has no dongle tools. */
  async function useLink(link: string, name: string) {
    const path = join(folder, `${name}.json`);
    await runAgent(['enrol', link, '--config', path, '--gps', 'none'], { PATH: '' }).ended;
    const station = await TestStation.connect(JSON.parse(readFileSync(path, 'utf8')) as Enrolment);
    room.stations.push(station);
    return station;
  }

  test('gives each cause and its remedy in French, and is green only when it listens', async () => {
    const page = await room.visitor('admin', { ...PHONE, locale: 'fr-FR' });
    await page.goto('/stations/');
    await press(page, 'Inscrire une station');
    await fillIn(page, {
      Identifiant: 'moucherotte',
      Latitude: '45,148',
      Longitude: '5,639',
      'Altitude du sol (m)': '1,901',
      'Hauteur du mât (m)': '7,5 m',
    });
    await press(page, 'Inscrire');
    await sees(page, /En mètres, de −500/);
    await fillIn(page, { 'Altitude du sol (m)': '1 901' });
    await press(page, 'Inscrire');
    await sees(page, 'En attente de la station');
    expect((await room.hub.api<{ items: Station[] }>('/stations')).items).toMatchObject([
      { position: { altitudeMetres: 1901 }, mastHeightMetres: 7.5 },
    ]);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Télécharger veille406-station.deb' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'latin1')).toMatch(/^!<arch>/);

    const station = await useLink(await linkOn(page), 'first');
    const dialog = page.getByRole('dialog');
    await sees(dialog, 'puis a cessé de répondre');
    const detail = 'rtl_sdr ended with status 1: No supported devices found.';
    await report(station, { sources: [{ ...RUNNING_SOURCE, state: 'failed', detail }] });
    await sees(dialog, /Branchez/);
    await sees(dialog, detail);
    expect(await isGreen(page)).toBe(false);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);

    await report(station, { faults: [{ code: 'noise-fell', source: 'rtl-sdr' }] });
    await sees(dialog.getByRole('status'), /antenne/);
    expect(await isGreen(page)).toBe(false);
    await report(station);
    await sees(dialog, 'Elle est à l’écoute.');
    expect(await isGreen(page)).toBe(true);
  });

  test('does not take the old computer for the new one, and its link opens the instructions', async () => {
    const old = await enrolStation(room.hub, { id: 'moved', letter: 'M' });
    room.stations.push(old);
    await room.hub.api('/stations/moved/link', {});
    const page = await room.visitor('admin');
    await page.goto('/station/?id=moved');
    await press(page, 'Actions for moved');
    await page.getByRole('menuitem', { name: 'Install on a computer' }).click();
    await sees(page, 'has not been used yet');
    await press(page, 'Make a new link');
    const link = await linkOn(page);
    await report(old, { faults: [{ code: 'noise-rose', source: 'rtl-sdr' }] });
    await sees(page.locator('main'), /interference/i);
    await report(old);
    await sees(page.locator('main'), 'Connected and able to hear');
    expect(await isGreen(page)).toBe(false);

    const volunteer = await room.browser.newVisitor(PHONE);
    await volunteer.goto(link);
    expect(parseEnrolmentLink(await linkOn(volunteer))).toEqual(parseEnrolmentLink(link));
    expect(await sidewaysOverflow(volunteer)).toBe(0);
    expect(await seriousViolations(volunteer)).toEqual([]);

    await old.end();
    await report(await useLink(link, 'second'));
    await sees(page, 'It is listening.');
  });
});
