import { waitFor } from '@veille406/testing';
import pg from 'pg';
import { FLOOD_MESSAGES } from './policy/flood-guard.ts';
import { quietenRestored } from './restored.ts';
import { AlertingRig, BREST } from './testing/alerting-rig.ts';
import { CHAMONIX } from './testing/sample-incident.ts';

const rig = AlertingRig.forFile();
const WEBHOOK = { type: 'webhook' };
const NO_REMINDER = { remindEveryMinutes: 0 };
const preAlert = ({ hexId }) => `DISTRESS: ${hexId}`;
const beacons = (length) => Array.from({ length }, () => rig.beacon());

describe('old news', () => {
  it('is one quiet summary, and the live burst behind it rings at once', async () => {
    const phones = await rig.channel('phones');
    await rig.channel('program', {}, WEBHOOK);
    const old = beacons(7);
    for (const [n, { frame }] of old.entries()) {
      for (const burst of [0, 1])
        await rig.hear(frame, { minutesAgo: 600 - 60 * n - (burst * 50) / 60 });
    }
    const live = rig.beacon();
    await rig.hear(live.frame);
    expect(rig.got('phones').map(({ gist }) => gist)).toEqual([preAlert(live)]);

    await rig.acknowledge(live);
    await rig.wait({ minutes: 20 });
    const summaries = rig.got('phones').filter(({ title }) => title.includes('earlier'));
    expect(summaries).toMatchObject([{ title: 'Veille406: 7 beacons heard earlier', priority: 2 }]);
    for (const { hexId } of old) expect(summaries[0].message).toContain(hexId);
    expect(rig.rang('phones')).toEqual([preAlert(live)]);
    const { id: incidentId } = await rig.incident(old[0]);
    expect(await rig.log({ incidentId, channelId: phones.id })).toMatchObject([
      { event: 'summary', status: 'sent' },
    ]);

    expect(rig.got('program').filter(({ event }) => event === 'opened')).toMatchObject([
      ...old.map(({ hexId }) => ({ hexId, late: true, old: true, alarm: false })),
      { hexId: live.hexId, late: false, old: false, alarm: true },
    ]);
    expect(rig.rang('program')).toEqual([preAlert(live)]);
  });

  it('rings if the beacon may still be sending, but only for a few', async () => {
    await rig.channel('phones');
    const late = beacons(FLOOD_MESSAGES + 2);
    for (const { frame } of late) await rig.hear(frame, { minutesAgo: 20 });
    const live = rig.beacon();
    await rig.hear(live.frame);
    expect(rig.rang('phones')).toEqual([...late.slice(0, 3), live].map(preAlert));
    await rig.wait({ seconds: 10 });
    expect(rig.got('phones').at(-1)).toMatchObject({
      title: 'Veille406: 11 beacons heard earlier',
      message: expect.stringContaining('and 1 more'),
    });
  });

  it('rings in full, and leaves the summary, when its backlog reaches the present', async () => {
    await rig.channel('phones');
    await rig.channel('program', {}, WEBHOOK);
    await rig.channel('chief', { escalateAfterMinutes: 10 });
    const beacon = rig.beacon();
    for (const minutesAgo of [60, 35]) await rig.hear(beacon.frame, { minutesAgo });
    expect(rig.rang('phones')).toEqual([]);
    await rig.hear(beacon.frame, { minutesAgo: 15 });
    await rig.hear(beacon.frame);
    expect([rig.rang('phones'), rig.rang('program')]).toEqual([
      [preAlert(beacon)],
      [preAlert(beacon)],
    ]);
    await rig.wait({ minutes: 10 });
    expect(rig.got('phones').map(({ gist }) => gist)).toEqual([
      preAlert(beacon),
      expect.stringContaining('reminder'),
    ]);
    expect(rig.rang('chief')).toEqual([expect.stringContaining('escalation')]);
  });

  it('is not lost by a channel that is down for days', async () => {
    await rig.channel('phones');
    rig.refusals.set('phones', { status: 503 });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame, { minutesAgo: 120 });
    for (const minutes of [1, 1500, 1500]) await rig.wait({ minutes });
    rig.refusals.clear();
    await rig.wait({ minutes: 5 });
    expect(rig.got('phones')).toMatchObject([
      { priority: 2, message: expect.stringContaining(beacon.hexId) },
    ]);
  });

  it('is all that a restore makes of what was ringing, until the beacon is heard', async () => {
    await rig.channel('phones');
    await rig.channel('program', {}, WEBHOOK);
    await rig.channel('chief', { escalateAfterMinutes: 600 }, WEBHOOK);
    rig.refusals.set('program', { status: 503 });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    await rig.hub.restart(async () => {
      jest.setSystemTime(Date.now() + 3 * 86_400_000);
      rig.refusals.clear();
      const client = new pg.Client(rig.hub.postgres.url);
      await client.connect();
      await quietenRestored(client).finally(() => client.end());
    });
    await waitFor('the stations', () => rig.alpha.client.connected && rig.bravo.client.connected);
    for (const seconds of [0, 10, 600]) await rig.wait({ seconds });
    expect(rig.got('phones').map(({ priority }) => priority)).toEqual([5, 2]);
    expect([...rig.got('program'), ...rig.got('chief')]).toEqual([]);
    await rig.hear(beacon.frame);
    expect([rig.rang('phones').length, rig.rang('program').length]).toEqual([2, 1]);
  });
});

describe('a live alert', () => {
  it('does not wait for a pause that the service asked of something else', async () => {
    await rig.channel('phones', { classifications: ['distress', 'exercise'] });
    rig.refusals.set('phones', { status: 429, headers: { 'retry-after': '3600' } });
    await rig.hear(rig.beacon({ testCoded: true }).frame);
    const live = rig.beacon();
    await rig.hear(live.frame);
    rig.refusals.clear();
    await rig.wait({ seconds: 60 });
    expect(rig.rang('phones')).toEqual([preAlert(live)]);
  });

  it('does not wait for slots that messages without an answer hold', async () => {
    await rig.channel('phones', { classifications: ['distress', 'exercise'] });
    const { answer } = rig.service;
    const hanging = [];
    rig.service.answer = (response, request) =>
      request.body.includes('Exercise') ? hanging.push(response) : answer(response, request);
    for (let n = 0; n < 4; n++) await rig.alpha.hear(rig.beacon({ testCoded: true }).frame);
    await waitFor('both slots', () => hanging.length === 2);
    await rig.alpha.hear(rig.beacon().frame);
    await waitFor('the alert', () => rig.rang('phones').length === 1);
    expect(hanging.map(({ destroyed }) => destroyed)).toEqual([false, false]);
    rig.service.answer = answer;
    for (const response of hanging) response.end();
  });

  it('passes the flood of its own station once its rhythm proves it', async () => {
    await rig.channel('phones', NO_REMINDER);
    for (const { frame } of beacons(FLOOD_MESSAGES)) await rig.hear(frame);
    const real = rig.beacon();
    await rig.hear(real.frame);
    expect(rig.rang('phones').at(-1)).toMatch(/^Many/);
    await rig.wait({ seconds: 50 });
    await rig.hear(real.frame);
    expect(rig.rang('phones').at(-1)).toBe(preAlert(real));
  });

  it('is sent, once, while the database takes no writes', async () => {
    const { database } = rig.hub;
    const { id: channelId } = await rig.channel('phones');
    await database.$executeRawUnsafe(`
      CREATE FUNCTION disk_full() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN RAISE disk_full; END';
      CREATE TRIGGER disk_full BEFORE UPDATE ON deliveries FOR EACH ROW EXECUTE FUNCTION disk_full()`);
    const live = rig.beacon();
    await rig.hear(live.frame);
    await waitFor('the alert', () => rig.rang('phones').length > 0);
    await rig.wait({ seconds: 30 });
    await database.$executeRawUnsafe('DROP FUNCTION disk_full CASCADE');
    await rig.settle();
    expect(rig.rang('phones')).toEqual([preAlert(live)]);
    const { id: incidentId } = await rig.incident(live);
    expect(await rig.log({ channelId, incidentId })).toMatchObject([{ status: 'sent' }]);
  });
});

describe('reminders', () => {
  it('leave room for a first position and for the next beacon, and cry no flood', async () => {
    await rig.channel('phones', { remindEveryMinutes: 0.01 });
    const beacon = rig.beacon({ position: null });
    await rig.hear(beacon.frame);
    for (let n = 0; n < FLOOD_MESSAGES + 3; n++) await rig.wait({ seconds: 10 });
    await rig.hear(beacon.with({ position: CHAMONIX }));
    const next = rig.beacon();
    await rig.hear(next.frame);
    expect(
      rig
        .got('phones')
        .some(({ message }) => message.includes('45.9200 N') && message.includes(beacon.hexId)),
    ).toBe(true);
    expect(rig.rang('phones')).toContain(preAlert(next));
    expect(rig.rang('phones').filter((title) => title.startsWith('Many'))).toEqual([]);
  });

  it('come further and further apart', async () => {
    await rig.channel('phones');
    await rig.hear(rig.beacon().frame);
    const reminders = () => rig.rang('phones').filter((title) => title.includes('reminder')).length;
    const minutes = [];
    for (let minute = 5; minute <= 105; minute += 5) {
      const before = reminders();
      await rig.wait({ minutes: 5 });
      await waitFor(
        'a quiet queue',
        async () => (await rig.hub.database.delivery.count({ where: { status: 'pending' } })) === 0,
      );
      if (reminders() > before) minutes.push(minute);
    }
    expect(minutes).toEqual([5, 10, 15, 25, 35, 45, 65, 85, 105]);
  });

  it("stop short of a server's daily limit, which all its channels share", async () => {
    const dailyLimit = 20;
    const names = ['north', 'south'];
    for (const name of names) await rig.channel(name, {}, { dailyLimit });
    await rig.hear(rig.beacon().frame);
    for (let hours = 0; hours < 14; hours++) await rig.wait({ minutes: 60 });
    const used = () => names.flatMap((name) => rig.got(name, { withSilences: true })).length;
    expect(used()).toBeLessThanOrEqual(0.8 * dailyLimit);

    const next = rig.beacon({ position: null });
    await rig.hear(next.frame);
    await rig.wait({ seconds: 50 });
    await rig.hear(next.frame);
    await rig.wait({ seconds: 50 });
    await rig.hear(next.with({ position: CHAMONIX }));
    for (const name of names) {
      expect(rig.rang(name).slice(-2)).toEqual([
        preAlert(next),
        `DISTRESS, new position: ${next.hexId}`,
      ]);
    }
  });
});

describe('a beacon heard anew', () => {
  it('rings again, and starts reminders and escalation afresh', async () => {
    await rig.channel('phones');
    await rig.channel('chief', { escalateAfterMinutes: 10, ...NO_REMINDER });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    await rig.wait({ minutes: 10 });
    await rig.acknowledge(beacon);
    await rig.wait({ minutes: 300 });
    const earlier = rig.rang('phones').length;
    await rig.hear(beacon.with({ position: { ...CHAMONIX, latitude: 46.46 } }));
    const { gist: title, message } = rig.got('phones').at(-1);
    expect(title).toBe(`DISTRESS, NEW alert: ${beacon.hexId}`);
    expect(message).toContain('Position: 46.46');
    expect(message).not.toContain('Taken by');
    expect(rig.rang('chief')).toHaveLength(1);
    await rig.wait({ minutes: 5 });
    await rig.wait({ minutes: 5 });
    expect(rig.rang('phones').slice(earlier)).toEqual([
      title,
      ...Array(2).fill(expect.stringContaining('reminder')),
    ]);
    expect(rig.rang('chief')).toHaveLength(2);
  });

  it("rings the area of the station that hears it, and gives yesterday's position as old", async () => {
    await rig.channel('brittany', { area: { ...BREST, radiusKm: 100 } });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    await rig.acknowledge(beacon);
    await rig.wait({ minutes: 20 * 60 });
    expect(rig.got('brittany')).toEqual([]);
    await rig.hear(beacon.with({ position: null }), { by: rig.bravo });
    const [{ priority, message, actions }] = rig.got('brittany');
    expect(priority).toBe(5);
    expect(message).toMatch(/^Position: unknown; OLD position, of .* UTC: 45\.9200 N/m);
    expect(message).toContain('Stations: bravo (B)\nStations before the silence: alpha (A)');
    expect(actions.map(({ label }) => label)).not.toContain('Map');
  });
});
