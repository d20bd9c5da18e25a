import { webhookPayload } from '@veille406/contracts';
import { freePort, waitFor } from '@veille406/testing';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { ChannelHealth } from './channel-health.ts';
import { HubWarnings } from './hub-warnings.ts';
import { AlertingRig, BREST } from './testing/alerting-rig.ts';
import { CHAMONIX } from './testing/sample-incident.ts';

const rig = AlertingRig.forFile();
const WEBHOOK = { type: 'webhook' };
const FORBIDDEN = { status: 403, body: { error: 'forbidden' } };
const preAlert = ({ hexId }) => `DISTRESS: ${hexId}`;
const titles = (name) => rig.got(name).map(({ gist }) => gist);

describe("a channel's health", () => {
  it('goes from untested to working to failing and back, and the others are told once', async () => {
    const counts = () => rig.hub.get(ChannelHealth).ofDistressChannels();
    const duty = await rig.channel('duty');
    await rig.channel('technician', { classifications: [] });
    expect(duty.health).toEqual({ state: 'untested', since: null, problem: null });
    await rig.admin.call('testChannel', { params: { id: duty.id } });
    expect(await counts()).toEqual({ working: 1, untested: 0, failing: 0 });

    rig.refusals.set('duty', FORBIDDEN);
    const since = new Date().toISOString();
    await rig.hear(rig.beacon().frame);
    expect(await counts()).toEqual({ working: 0, untested: 0, failing: 1 });
    expect(titles('technician')).toEqual([]);
    for (const seconds of [15, 60, 60]) await rig.wait({ seconds });
    expect((await rig.stored(duty)).health).toEqual({
      state: 'failing',
      since,
      problem: 'HTTP 403 forbidden',
    });

    rig.refusals.clear();
    await rig.wait({ seconds: 15 });
    expect(rig.got('technician')).toMatchObject([
      { title: 'Veille406: channel duty is failing', message: expect.stringContaining('HTTP 403') },
      { title: 'Veille406: channel duty works again' },
    ]);
    expect(rig.rang('duty')).toHaveLength(1);
  });

  it('is failing when its secret cannot sign', async () => {
    const channel = await rig.channel('program', {}, { ...WEBHOOK, secret: 'whsec_é' });
    await rig.hear(rig.beacon().frame);
    expect((await rig.stored(channel)).health.state).toBe('failing');
  });

  it('outlasts a new name, but not new settings', async () => {
    const duty = await rig.channel('duty');
    await rig.admin.call('testChannel', { params: { id: duty.id } });
    await rig.edit(duty, { name: 'Renamed' });
    expect((await rig.stored(duty)).health.state).toBe('working');
    await rig.edit(duty, { settings: { ...duty.settings, topic: 'other' } });
    expect((await rig.stored(duty)).health.state).toBe('untested');
  });
});

describe('during a distress that nobody has taken, a channel', () => {
  it('that is added is told at once, of that one alone', async () => {
    const [taken, closed, untaken] = [rig.beacon(), rig.beacon(), rig.beacon()];
    for (const { frame } of [taken, closed, untaken]) await rig.hear(frame);
    await rig.acknowledge(taken);
    await rig.close(closed);
    const duty = await rig.channel('duty');
    await rig.edit(duty, { name: 'Renamed' });
    expect(titles('duty')).toEqual([preAlert(untaken)]);
  });

  it('is told at once when it is mended, switched on, or its rule comes to match', async () => {
    const broken = await rig.channel('broken');
    const off = await rig.channel('off');
    const far = await rig.channel('far', { area: { ...BREST, radiusKm: 10 } });
    rig.refusals.set('broken', FORBIDDEN);
    await rig.edit(off, { enabled: false });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    await rig.wait({ minutes: 45 });

    await rig.edit(broken, { settings: { ...broken.settings, url: `${rig.service.url}/mended` } });
    await rig.edit(off, { enabled: true });
    await rig.edit(far, { rule: {} });
    for (const name of ['mended', 'off', 'far']) expect(rig.rang(name)).toEqual([preAlert(beacon)]);
  });

  it('that comes back gives the facts of now, once', async () => {
    await rig.channel('duty');
    rig.refusals.set('duty', { status: 503 });
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    for (const latitude of [45.92, 46.1, 46.3]) {
      await rig.wait({ seconds: 150 });
      await rig.hear(beacon.with({ position: { ...CHAMONIX, latitude } }));
    }
    rig.refusals.clear();
    await rig.wait({ seconds: 20 });
    expect(titles('duty')).toEqual([preAlert(beacon), expect.stringContaining('new position')]);
    expect(rig.got('duty')[0].message).toContain('Position: 46.3000 N');
  });
});

describe('a channel that comes back', () => {
  it.each([
    ['closing', (beacon) => rig.close(beacon), 'Distress, stand down', []],
    ['acknowledgement', (beacon) => rig.acknowledge(beacon), 'DISTRESS, acknowledged', ['opened']],
    [
      'cancellation',
      (beacon) => rig.hear(beacon.with({ cancellation: true })),
      'Distress, cancelled by the beacon',
      ['cancelled'],
    ],
  ])('after the %s does not ring, and learns of it', async (_, end, news, events) => {
    await rig.channel('phones');
    await rig.channel('program', {}, WEBHOOK);
    for (const name of ['phones', 'program']) rig.refusals.set(name, { status: 503 });
    const beacon = rig.beacon({ protocol: 'elt-dt' });
    await rig.hear(beacon.frame);
    await rig.wait({ seconds: 8 });
    await end(beacon);
    rig.refusals.clear();
    await rig.wait({ seconds: 60 });
    expect(titles('phones')).toEqual([`${news}: ${beacon.hexId}`]);
    expect(rig.got('program').map(({ event }) => event)).toEqual(events);
    expect([...rig.rang('phones'), ...rig.rang('program')]).toEqual([]);
  });
});

describe('whoever was alerted', () => {
  it('learns quietly who has it and that it is over; a webhook only if it asks', async () => {
    await rig.channel('phones');
    await rig.channel('chief', { escalateAfterMinutes: 10 });
    await rig.channel('released', {}, WEBHOOK);
    await rig.channel('keen', { searchEvents: true }, WEBHOOK);
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    await rig.acknowledge(beacon);
    await rig.close(beacon);
    expect(rig.got('phones').slice(1)).toMatchObject([
      { priority: 2, message: expect.stringMatching(/^Taken by: admin/) },
      { priority: 2, message: expect.stringContaining('Closed by: admin (rescue)') },
    ]);
    const events = (name) => rig.got(name).map(({ event }) => event);
    expect(['chief', 'released', 'keen'].map(events)).toEqual([
      [],
      ['opened'],
      ['opened', 'acknowledged', 'closed'],
    ]);
  });

  it('learns of many closings in one message, and no more of the flood', async () => {
    await rig.channel('phones');
    await Promise.all(Array.from({ length: 120 }, () => rig.alpha.hear(rig.beacon().frame)));
    await rig.settle();
    const earlier = rig.got('phones').length;
    await rig.closeAll();
    await rig.wait({ minutes: 30 });
    expect(rig.got('phones').slice(earlier)).toMatchObject([
      { title: 'Veille406: 12 incidents closed', priority: 2 },
    ]);
  });
});

describe('a service', () => {
  it('that defers one e-mail recipient holds back nobody else', async () => {
    const mails = [];
    let isFull = true;
    const server = new SMTPServer({
      disabledCommands: ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      onRcptTo: ({ address }, _session, done) =>
        done(
          isFull && address.startsWith('full')
            ? Object.assign(new Error('Mailbox full'), { responseCode: 452 })
            : null,
        ),
      onData: (stream, { envelope }, done) =>
        void simpleParser(stream).then(({ subject }) => {
          mails.push(...envelope.rcptTo.map(({ address }) => ({ address, subject })));
          done();
        }),
    });
    const port = await freePort();
    await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
    const newsOf = (name) =>
      mails
        .filter(
          ({ address, subject }) => address.startsWith(name) && !/silent|Veille406/.test(subject),
        )
        .map(({ subject }) => /^DISTRESS, ([^:]+)/.exec(subject)?.[1] ?? 'pre-alert');
    try {
      const to = ['duty@example.org', 'full@example.org'];
      const settings = {
        type: 'email',
        host: '127.0.0.1',
        port,
        security: 'none',
        from: 'hub@example.org',
        to,
      };
      const channel = await rig.channel('mail', { remindEveryMinutes: 1 }, settings);
      const { frame } = rig.beacon();
      await rig.hear(frame);
      await rig.wait({ seconds: 50 });
      await rig.hear(frame);
      await rig.wait({ seconds: 10 });
      expect(newsOf('duty')).toEqual(['pre-alert', 'confirmed', 'reminder']);
      expect((await rig.stored(channel)).health).toMatchObject({
        state: 'working',
        problem: 'Not accepted for full@example.org (452)',
      });
      isFull = false;
      await rig.wait({ seconds: 30 });
      expect(newsOf('full').sort()).toEqual(['pre-alert', 'reminder']);
      expect(newsOf('duty')).toHaveLength(3);
    } finally {
      await new Promise((resolve) => server.close(resolve));
    }
  });

  it('is followed when a Telegram group becomes a supergroup', async () => {
    const channel = await rig.channel(
      'group',
      {},
      { type: 'telegram', chatId: '-42', secret: '1:A' },
    );
    const { answer } = rig.service;
    const moved = { ok: false, parameters: { migrate_to_chat_id: -1001234567890 } };
    rig.service.answer = (response, request) =>
      request.body.includes('"-42"')
        ? response.writeHead(400).end(JSON.stringify(moved))
        : answer(response, request);
    await rig.hear(rig.beacon().frame);
    rig.service.answer = answer;
    expect(rig.got('group')).toMatchObject([{ chat_id: '-1001234567890' }]);
    expect(await rig.stored(channel)).toMatchObject({
      settings: { chatId: '-1001234567890' },
      health: { state: 'working' },
    });
  });
});

describe('a practice alert', () => {
  it('rings, escalates and is acknowledged by its link, and is a test to a program', async () => {
    await rig.channel('phones', { area: { ...BREST, radiusKm: 10 }, stationIds: ['bravo'] });
    await rig.channel('chief', { escalateAfterMinutes: 4 });
    await rig.channel('program', {}, WEBHOOK);
    await rig.channel('trainer', { classifications: ['exercise'] });
    const { id: incidentId } = await rig.admin.call('startPractice');
    await rig.settle();
    await rig.wait({ minutes: 5 });
    const marked = (news) => expect.stringContaining(`PRACTICE ALERT (no distress): ${news}`);
    expect(rig.rang('phones')).toEqual([marked('please acknowledge'), marked('reminder')]);
    expect(rig.rang('chief')).toEqual([marked('escalation')]);
    expect(rig.got('trainer')).toEqual([]);

    const payload = webhookPayload.parse(rig.got('program')[0]);
    expect(payload).toMatchObject({
      event: 'test',
      alarm: true,
      practice: { event: 'opened', incidentId },
    });
    expect([payload.classification, payload.state, payload.hexId]).toEqual(
      Array(3).fill(undefined),
    );

    const token = new URL(payload.acknowledgeUrl).hash.slice(1);
    await rig.hub.as('anonymous').call('acknowledgeByLink', { body: { token, name: 'Duty' } });
    await rig.settle();
    await rig.wait({ minutes: 30 });
    expect(rig.got('phones').slice(2)).toMatchObject([
      { title: marked('acknowledged'), priority: 2 },
    ]);
  });
});

describe('an incident opened by hand', () => {
  it('rings every distress channel that its position, if any, does not rule out', async () => {
    await rig.channel('phones', { stationIds: ['bravo'] });
    await rig.channel('brittany', { area: { ...BREST, radiusKm: 100 } });
    for (const body of [
      { name: 'Glider overdue', alertTeam: true },
      { name: 'Hiker', position: CHAMONIX, alertTeam: true },
      { name: 'Nobody is woken' },
    ]) {
      await rig.admin.call('openIncident', { body });
      await rig.settle();
    }
    expect(rig.rang('phones')).toEqual([
      'DISTRESS: Glider overdue',
      expect.stringMatching(/^DISTRESS: Hiker, .* \(reported position\)$/),
    ]);
    expect(rig.rang('brittany')).toEqual(['DISTRESS: Glider overdue']);
  });
});

describe('a fix from bearings', () => {
  it('is sent as an estimate, and to a webhook only if it asks', async () => {
    await rig.channel('phones');
    await rig.channel('released', {}, WEBHOOK);
    await rig.channel('keen', { searchEvents: true }, WEBHOOK);
    const beacon = rig.beacon({ position: null });
    await rig.hear(beacon.frame);
    const params = { id: (await rig.incident(beacon)).id };
    await rig.wait({ minutes: 40 });
    for (const body of [
      { position: { latitude: 45.9, longitude: 6.8 }, bearingDegrees: 90 },
      { position: { latitude: 45.85, longitude: 6.87 }, bearingDegrees: 0 },
    ])
      await rig.admin.call('addBearing', {
        params,
        body: { ...body, reference: 'true', band: '406' },
      });
    const { title, message, priority } = await waitFor('the estimate', () =>
      rig.got('phones').find(({ title }) => title.includes('estimated position')),
    );
    await rig.settle();
    expect([title, priority]).toEqual([expect.stringMatching(/\(estimate, ± \d+ k?m\)$/), 5]);
    expect(message).toMatch(/^Estimated position: 45\.9\d+ N 6\.87\d+ E \(± .*, from bearings\)/);
    expect(message).not.toMatch(/no position|LATE/);
    const estimates = (name) => rig.got(name).filter(({ event }) => event === 'estimate');
    expect(estimates('released')).toEqual([]);
    expect(estimates('keen')).toMatchObject([{ position: null, estimate: { source: 'bearings' } }]);
  });
});

describe('a tap on a message', () => {
  it('opens its incident with no account, to the end, and a blank name is not the channel’s', async () => {
    await rig.channel('phones');
    const beacon = rig.beacon();
    await rig.hear(beacon.frame);
    const stranger = rig.hub.as('anonymous');
    const body = () => ({ token: new URL(rig.got('phones').at(-1).click).hash.slice(1) });
    const { acknowledgement } = await stranger.call('acknowledgeByLink', {
      body: { ...body(), name: ' ' },
    });
    expect(acknowledgement.by).toBe('Unnamed (phones)');
    await rig.close(beacon);
    const { incident } = await stranger.call('getSearchByLink', { body: body() });
    expect(incident).toMatchObject({ hexId: beacon.hexId, state: 'closed' });
  });
});

describe('a doubtful beacon', () => {
  it('rings as a distress when its sync word is in doubt, and says so', async () => {
    await rig.channel('phones');
    await rig.hear(rig.beacon().frame, { syncInDoubt: true });
    expect(rig.got('phones')).toMatchObject([
      { priority: 5, message: expect.stringContaining('may be a self-test') },
    ]);
  });

  it('reaches a distress channel when its self-tests keep a distress’s rhythm', async () => {
    await rig.channel('phones');
    const beacon = rig.beacon({ selfTest: true });
    await rig.hear(beacon.frame);
    expect(rig.got('phones')).toEqual([]);
    for (let n = 0; n < 4; n++) {
      await rig.wait({ seconds: 50 });
      await rig.hear(beacon.frame);
    }
    expect(rig.rang('phones')[0]).toBe(`POSSIBLE DISTRESS: ${beacon.hexId}`);
  });

  it('that cannot be read is told only to those who ask', async () => {
    await rig.channel('phones');
    await rig.channel('keen', { unidentifiedBeacons: true });
    for (let n = 0; n < 4; n++) {
      await rig.wait({ seconds: 50 });
      await rig.hear('0'.repeat(36), { unreadable: true, faint: true, frequencyHz: 406_037_000 });
    }
    expect(rig.got('phones')).toEqual([]);
    expect(rig.got('keen')[0]).toMatchObject({
      title: 'Unidentified beacon: heard by alpha',
      message: expect.stringContaining('Frequency: 406.0370 MHz'),
    });
  });
});

describe('those who would be woken are told', () => {
  it('of a declared exercise, and of its withdrawal', async () => {
    await rig.channel('phones');
    await rig.channel('technician', { classifications: [], stationWarnings: true });
    const { hexId } = rig.beacon();
    const [startsAt, endsAt] = [0, 3_600_000].map((ms) => new Date(Date.now() + ms).toISOString());
    const body = {
      name: 'SATER 74',
      hexIds: [hexId],
      startsAt,
      endsAt,
      contactName: 'Duty officer',
    };
    const { id } = await rig.admin.call('declareExercise', { body });
    await rig.settle();
    await rig.admin.call('removeExercise', { params: { id } });
    await rig.settle();
    expect(rig.got('phones')).toMatchObject([
      {
        title: '406 exercise declared: SATER 74',
        priority: 3,
        message: expect.stringContaining(hexId),
      },
      { title: '406 exercise withdrawn: SATER 74' },
    ]);
    expect(rig.got('technician')).toEqual([]);
  });

  it('of a trouble of the hub, even when nothing can be queued', async () => {
    const { database } = rig.hub;
    await rig.channel('phones');
    const warnings = rig.hub.get(HubWarnings);
    await database.$executeRawUnsafe(
      'ALTER TABLE deliveries ADD CONSTRAINT no_room CHECK (false) NOT VALID',
    );
    await warnings.announce({ trouble: 'disk-low', freeBytes: 42e6 });
    await waitFor('the warning', () => rig.got('phones').length > 0);
    await database.$executeRawUnsafe('ALTER TABLE deliveries DROP CONSTRAINT no_room');
    await warnings.announce({ trouble: 'disk-low', over: true });
    await rig.settle();
    expect(rig.got('phones')).toMatchObject([
      {
        title: 'Veille406: the hub’s disk is nearly full',
        message: expect.stringContaining('42 MB'),
      },
      { title: 'Veille406: the hub’s disk has room again' },
    ]);
  });
});
