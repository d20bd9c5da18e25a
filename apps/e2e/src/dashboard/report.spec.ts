import { describeNeeding } from '@veille406/testing';
import type { Page } from 'playwright-core';
import { enrolAlpineStations, hearAndCross, hearWalker } from './testing/busy-hub.ts';
import { openRoom, sees } from './testing/room.ts';

async function printedPages(page: Page): Promise<number> {
  const pdf = await page.pdf({ format: 'A4' });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
}

describeNeeding(['chromium'], 'what a French reader is given', () => {
  const room = openRoom();
  beforeAll(async () => {
    room.stations = await enrolAlpineStations(room.hub);
  });

  test('a report of two pages at most, with the log, and the annex on request', async () => {
    const { id, lastHeardAt } = await hearWalker(room.hub, room.stations);
    for (let count = 1; count <= 12; count++)
      await room.hub.api(`/incidents/${id}/notes`, {
        text: `Point ${count} : l’équipe progresse vers le col.`,
      });
    await room.hub.api(`/incidents/${id}/close`, { outcome: 'rescue' });
    const page = await room.visitor('viewer', { locale: 'fr-FR' });
    await page.goto(`/report/?id=${id}`);
    await sees(page, 'Point 12');
    expect(await page.locator('main h2').allInnerTexts()).toEqual(['Synthèse', 'Main courante']);
    const datedAt = await page.locator('main time').first().getAttribute('datetime');
    expect(Date.parse(datedAt!)).toBeGreaterThanOrEqual(Date.parse(lastHeardAt));
    const pages = await printedPages(page);
    expect(pages).toBeLessThanOrEqual(2);

    await page.getByLabel('Joindre l’annexe technique').check();
    await sees(page, 'C/N0');
    expect(await printedPages(page)).toBeGreaterThan(pages);
  });

  test('a report in which an estimate does not pass for the beacon’s position', async () => {
    const { id } = await hearAndCross(room.hub, room.stations);
    const page = await room.visitor('viewer', { locale: 'fr-FR' });
    await page.goto(`/report/?id=${id}`);
    await sees(page, 'non transmise par la balise');
    expect(await page.getByText('Position de la balise').count()).toBe(0);
  });

  test('the cause of a refused import, in French', async () => {
    const page = await room.visitor('operator', { locale: 'fr-FR' });
    await page.goto('/beacons/');
    const buffer = Buffer.from('identifiant;libellé\n1C7C084B5AFFBFF;\n');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
    await sees(page, /ligne 2\s: le libellé est vide/);
  });
});
