import { describeNeeding, HttpRecorder, waitFor } from '@veille406/testing';
import { PHONE, seriousViolations, sidewaysOverflow } from './testing/browser.ts';
import { fillIn, openRoom, press, sees } from './testing/room.ts';
import { SIREN_SPY, sirensBecome } from './testing/siren.ts';
import { enrolStation, report, RUNNING_SOURCE } from './testing/station.ts';

describeNeeding(['chromium'], 'the green shield', () => {
  const room = openRoom();
  let webhook: HttpRecorder;
  beforeAll(async () => (webhook = await HttpRecorder.start()));
  afterAll(() => webhook.stop());

  test('is earned step by step, by a station, a channel and a practice, and can be lost', async () => {
    const page = await room.visitor('admin');
    const shield = page
      .locator('[role=status][data-tone=good]')
      .getByRole('heading', { name: 'No open distress' });
    await page.addInitScript(SIREN_SPY);
    await page.goto('/');
    const list = page.getByRole('region', { name: 'Setting up' });
    await sees(list, 'Enrol a first station');
    await sees(list, 'The hub is storing');
    expect(await seriousViolations(page)).toEqual([]);

    const station = await enrolStation(room.hub, { id: 'summit', letter: 'A' });
    room.stations.push(station);
    await sees(page, 'No open distress, but nobody would be told');
    const duty = { name: 'Duty', settings: { type: 'webhook', url: webhook.url } };
    const { id } = await room.hub.api<{ id: string }>('/channels', duty);
    await sees(page, 'No open distress, but no channel is tested');
    expect(await shield.count()).toBe(0);

    await press(list, 'Start a practice alert');
    await press(page.getByRole('dialog'), 'Start a practice alert');
    await sees(page.getByRole('article'), 'nobody is in danger, and no beacon was heard');
    await sirensBecome(page, 1);
    expect(await page.title()).toBe('PRACTICE · Watch · Veille406');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await seriousViolations(page)).toEqual([]);

    const link = await waitFor('the message', () => webhook.json().at(0)?.acknowledgeUrl);
    const phone = await room.browser.newVisitor({ ...PHONE, locale: 'fr-FR' });
    await phone.goto(String(link));
    await sees(phone, 'Ceci est un essai');
    expect(await sidewaysOverflow(phone)).toBe(0);
    await fillIn(phone, { 'Votre nom ou indicatif': 'F5KLM' });
    await press(phone, 'Acquitter');
    await sirensBecome(page, 0);
    await sees(page, 'A practice alert was acknowledged');
    await shield.waitFor();

    await room.hub.api(`/channels/${id}`, { ...duty, rule: { stationIds: ['valley'] } }, 'PUT');
    await sees(page, 'No working channel covers summit');
    expect(await shield.count()).toBe(0);
    await room.hub.api(`/channels/${id}`, duty, 'PUT');
    await shield.waitFor();

    await report(station, { sources: [{ ...RUNNING_SOURCE, state: 'failed' }] });
    await sees(page.getByRole('region', { name: 'Alert chain' }), 'No station is listening');
    expect(await shield.count()).toBe(0);
  });
});
