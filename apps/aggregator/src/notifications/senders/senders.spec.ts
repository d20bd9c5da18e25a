import { channelSettings, FREE_MOBILE_URL } from '@veille406/contracts';
import { freePort, HttpRecorder } from '@veille406/testing';
import { simpleParser } from 'mailparser';
import { createHmac } from 'node:crypto';
import { SMTPServer } from 'smtp-server';
import { sampleIncident } from '../testing/sample-incident.ts';
import { compose } from '../wording/compose.ts';
import { retryAfterSeconds } from './http-request.ts';
import { send } from './index.ts';

const HOSTILE = '*é* <b>&msg=x {secret}\r\nBcc: nobody@example.org';
const message = compose(
  { event: 'opened', incident: sampleIncident({ label: HOSTILE }) },
  {
    language: 'fr',
    deliveryId: 'delivery-1',
    publicUrl: 'https://hub.example',
    linkToken: 'T',
    nowMs: 0,
  },
);
const sendTo = (settings, settled?) => send(channelSettings.parse(settings), message, settled);

describe('sending over HTTP', () => {
  let service;
  beforeEach(async () => (service = await HttpRecorder.start()));
  afterEach(() => service.stop());

  it.each([
    ['clé secrète', Buffer.from('clé secrète')],
    ['whsec_c2VjcmV0', Buffer.from('secret')],
  ])('signs a webhook with %s over id, time and body', async (secret, key) => {
    await sendTo({ type: 'webhook', url: service.url, secret });
    const [{ headers, body }] = service.requests;
    const expected = createHmac('sha256', key)
      .update(`delivery-1.${headers['webhook-timestamp']}.${body}`)
      .digest('base64');
    expect(headers).toMatchObject({
      'webhook-id': 'delivery-1',
      'webhook-signature': `v1,${expected}`,
    });
    expect(JSON.parse(body)).toMatchObject({ event: 'opened', label: HOSTILE });
  });

  it('turns a password in the URL into basic authentication', async () => {
    await sendTo({ type: 'webhook', url: service.url.replace('//', '//me:p%40ss%@') });
    expect(service.requests[0].headers.authorization).toBe(`Basic ${btoa('me:p@ss%')}`);
  });

  it('posts JSON to the root of an ntfy server, at the highest priority', async () => {
    await sendTo({ type: 'ntfy', url: service.url, topic: 'adrasec', secret: 'tk_1' });
    expect(service.requests[0]).toMatchObject({
      method: 'POST',
      path: '/',
      headers: { authorization: 'Bearer tk_1' },
    });
    const [body] = service.json();
    expect(body).toMatchObject({ topic: 'adrasec', priority: 5, title: message.title });
    expect(body.actions.map(({ action, label }) => `${action} ${label}`)).toEqual([
      'view Carte',
      'view Acquitter',
      'view Incident',
    ]);
  });

  it('gives Telegram plain text', async () => {
    await sendTo({ type: 'telegram', url: service.url, chatId: '-100', secret: '12:AB' });
    expect(service.requests[0].path).toBe('/bot12:AB/sendMessage');
    expect(service.json()).toEqual([
      {
        chat_id: '-100',
        text: expect.stringContaining(HOSTILE),
        link_preview_options: { is_disabled: true },
      },
    ]);
  });

  it("takes Telegram's own reason and delay from its answer", async () => {
    service.answer = (response) =>
      response
        .writeHead(429)
        .end('{"ok":false,"description":"Too Many Requests","parameters":{"retry_after":7}}');
    await expect(
      sendTo({ type: 'telegram', url: service.url, chatId: '1', secret: 's' }),
    ).rejects.toMatchObject({
      message: 'HTTP 429 Too Many Requests',
      hints: { retryAfterSeconds: 7 },
    });
  });

  it.each(['GET', 'POST'])(
    'fills an SMS gateway URL for %s with one plain line',
    async (method) => {
      const url = FREE_MOBILE_URL.replace('https://smsapi.free-mobile.fr', service.url);
      await sendTo({ type: 'sms', method, url, secret: 'a&b' });
      const [{ path, body }] = service.requests;
      const fields = Object.fromEntries(
        new URLSearchParams(method === 'GET' ? path.split('?')[1] : body),
      );
      expect(fields).toEqual({
        user: 'USER',
        pass: 'a&b',
        msg: expect.stringMatching(/^DETRESSE : balise personnelle "\*e\*[ -~]+\/acknowledge\/#T$/),
      });
      expect(fields.msg.length).toBeLessThan(3 * 153);
    },
  );

  it('does not take a redirect for a delivery', async () => {
    service.answer = (response) => response.writeHead(302, { location: '/elsewhere' }).end();
    await expect(sendTo({ type: 'webhook', url: service.url })).rejects.toThrow('HTTP 302');
    expect(service.requests).toHaveLength(1);
  });

  it('names why it cannot connect, without the URL', async () => {
    const url = `http://127.0.0.1:${await freePort()}/private-path`;
    await expect(sendTo({ type: 'webhook', url })).rejects.toThrow(
      /^Cannot connect: ECONNREFUSED$/,
    );
  });

  it('reads Retry-After as seconds or as a date, up to an hour', () => {
    const now = Date.parse('2026-01-05T03:00:00Z');
    const values = ['30', 'Mon, 05 Jan 2026 03:02:00 GMT', '999999', 'soon', undefined];
    expect(values.map((value) => retryAfterSeconds(value, now))).toEqual([
      30,
      120,
      3600,
      undefined,
      undefined,
    ]);
  });
});

describe('sending by SMTP', () => {
  const refusals = { 'grey@example.org': 451, 'gone@example.org': 550 };
  let mails, server, settings;

  beforeAll(async () => {
    server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      onAuth: ({ password }, _session, done) =>
        password === 'right' ? done(null, { user: 'hub' }) : done(new Error('Bad password')),
      onRcptTo: ({ address }, _session, done) =>
        done(
          refusals[address] && Object.assign(new Error('No'), { responseCode: refusals[address] }),
        ),
      onData: (stream, { envelope }, done) =>
        void simpleParser(stream).then((mail) => {
          mails.push({ mail, to: envelope.rcptTo.map(({ address }) => address) });
          done();
        }),
    });
    const port = await freePort();
    await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
    settings = {
      type: 'email',
      host: '127.0.0.1',
      port,
      security: 'none',
      username: 'hub',
      secret: 'right',
      from: 'hub@example.org',
      to: ['duty@example.org'],
    };
  });
  beforeEach(() => (mails = []));
  afterAll(() => new Promise((resolve) => server.close(resolve)));

  it('keeps accents, and lets no label become a header', async () => {
    await sendTo(settings);
    expect(mails).toHaveLength(1);
    expect(mails[0].to).toEqual(['duty@example.org']);
    expect(mails[0].mail.subject).toBe(message.title);
    expect(mails[0].mail.text).toContain('*é* <b>');
    expect(mails[0].mail.bcc).toBeUndefined();
  });

  it('tries a greylisted recipient again, alone', async () => {
    const both = { ...settings, to: ['duty@example.org', 'grey@example.org'] };
    const { hints } = await sendTo(both).catch((error) => error);
    delete refusals['grey@example.org'];
    await sendTo(both, hints.settled);
    expect(mails.map(({ to }) => to)).toEqual([['duty@example.org'], ['grey@example.org']]);
  });

  it('reaches the others when one address is refused for good, and names it', async () => {
    expect(await sendTo({ ...settings, to: ['gone@example.org', 'duty@example.org'] })).toBe(
      'Not accepted for gone@example.org (550)',
    );
  });

  it('sends nothing in clear when STARTTLS was asked for, nor with a wrong password', async () => {
    await expect(sendTo({ ...settings, security: 'starttls' })).rejects.toThrow(/STARTTLS/);
    await expect(sendTo({ ...settings, secret: 'wrong' })).rejects.toThrow(/Bad password/);
    expect(mails).toEqual([]);
  });
});
