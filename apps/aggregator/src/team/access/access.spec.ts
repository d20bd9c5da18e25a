import { CSRF_HEADER, type Role } from '@veille406/contracts';
import { openSession, tokenOf } from '../../testing/browser-session.ts';
import { TestHub } from '../../testing/test-hub.ts';
import { LinksService } from './links.service.ts';
import { UsersService } from './users.service.ts';

const password = 'la crête enneigée';
const past = new Date(Date.now() - 1000);

let hub: TestHub;
beforeAll(async () => (hub = await TestHub.start({ features: [] })));
beforeEach(() => hub.database.$executeRaw`TRUNCATE users, attempt_counts CASCADE`);
afterAll(() => hub.stop());

const invite = (name: string, role: Role) =>
  hub.as('admin').call('inviteUser', { body: { name, role } });
const signIn = (name: string, typed = password) =>
  openSession(hub, 'signIn', { name, password: typed });
const redeem = (link: { url: string }, more: object = {}) =>
  openSession(hub, 'redeemLink', { token: tokenOf(link), ...more });

async function member(name: string, role: Role = 'operator') {
  const { user, link } = await invite(name, role);
  return { params: { id: user.id }, page: await redeem(link, { password }) };
}

describe('the first admin', () => {
  const issue = () => hub.get(LinksService).issueForFirstAdmin();
  const needed = async () => (await hub.as('anonymous').call('getInfo')).needsFirstAdmin;

  test('comes in by a link, which a refused try does not use up', async () => {
    const link = (await issue())!;
    expect(await needed()).toBe(true);
    expect(
      await hub.as('anonymous').call('inspectLink', { body: { token: tokenOf(link) } }),
    ).toEqual({ purpose: 'first-admin', name: null });
    await expect(redeem(link, { name: 'F4XYZ' })).rejects.toThrow(/400.*password/);
    await expect(redeem(link, { password })).rejects.toThrow(/400.*name/);
    const page = await redeem(link, { name: 'F4XYZ', password });
    expect(await page.call('getSession')).toMatchObject({ name: 'F4XYZ', role: 'admin' });
    expect([await needed(), await issue()]).toEqual([false, undefined]);
  });

  test('is one person, however many links are used at once', async () => {
    const [one, another] = [(await issue())!, (await issue())!];
    const tries = await Promise.allSettled(
      [one, one, another].map((link, index) => redeem(link, { name: `admin ${index}`, password })),
    );
    expect(tries.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(await hub.database.user.count()).toBe(1);
  });
});

describe('links', () => {
  test('a sign-in link needs no password, sets none, and works once', async () => {
    const link = await hub.get(UsersService).letIn('Demo', 'operator', 'signIn');
    expect(await (await redeem(link, { password })).call('getSession')).toMatchObject({
      role: 'operator',
    });
    await expect(redeem(link)).rejects.toThrow(/404/);
    await expect(signIn('Demo')).rejects.toThrow(/401/);
  });

  test('an expired link, or one that a newer has replaced, is refused', async () => {
    const { user, link } = await invite('Anne', 'viewer');
    const newer = await hub.as('admin').call('resetUser', { params: { id: user.id } });
    await expect(redeem(link, { password })).rejects.toThrow(/404/);
    await hub.database.oneTimeLink.updateMany({ data: { expiresAt: past } });
    await expect(redeem(newer, { password })).rejects.toThrow(/404/);
  });

  test("a link's holder cannot choose another name, and the old sessions end", async () => {
    const { params, page } = await member('Anne');
    const again = await redeem(await hub.as('admin').call('resetUser', { params }), {
      name: 'Bob',
      password,
    });
    expect(await again.call('getSession')).toMatchObject({ name: 'Anne' });
    await expect(page.call('getSession')).rejects.toThrow(/401/);
  });
});

describe('sessions', () => {
  test('the name may be typed in any case, and accents in either form', async () => {
    await member('Hélène');
    const page = await signIn(' HÉLÈNE '.normalize('NFD'), password.normalize('NFD'));
    expect(await page.call('getSession')).toMatchObject({ name: 'Hélène' });
    await expect(invite('hélène', 'admin')).rejects.toThrow(/409/);
  });

  test('the cookie is hidden from scripts, is Secure behind a TLS proxy, and no secret is stored', async () => {
    await member('Anne');
    const cookieWith = async (headers: Record<string, string>) =>
      (
        await hub.as('anonymous').request('signIn', { body: { name: 'Anne', password }, headers })
      ).headers.getSetCookie()[0];
    const cookie = await cookieWith({});
    expect(cookie).toMatch(/; HttpOnly; SameSite=Lax$/);
    expect(await cookieWith({ 'x-forwarded-proto': 'https' })).toContain('; Secure');
    const stored = JSON.stringify(await hub.contents());
    for (const secret of [password, /=(\w+)/.exec(cookie)![1]])
      expect(stored).not.toContain(secret);
  });

  test("a write needs this session's CSRF token", async () => {
    const { page } = await member('Anne');
    const { csrfToken: others } = await (await signIn('Anne')).call('getSession');
    for (const token of ['', others!]) {
      await expect(page.call('signOut', { headers: { [CSRF_HEADER]: token } })).rejects.toThrow(
        /403.*csrf/,
      );
    }
    await page.call('signOut');
    await expect(page.call('getSession')).rejects.toThrow(/401/);
  });

  test('use keeps a session alive, and disuse ends it', async () => {
    const { page } = await member('Anne');
    await hub.database.session.updateMany({ data: { expiresAt: new Date(Date.now() + 60_000) } });
    await page.call('getSession');
    expect((await hub.database.session.findFirstOrThrow()).expiresAt.getTime()).toBeGreaterThan(
      Date.now() + 80 * 86_400_000,
    );
    await hub.database.session.updateMany({ data: { expiresAt: past } });
    await expect(page.call('getSession')).rejects.toThrow(/401/);
  });

  test('changing the password needs the current one, and ends the other sessions', async () => {
    const { page } = await member('Anne');
    const other = await signIn('Anne');
    const change = (current: string) =>
      page.call('changePassword', { body: { current, password: 'another one' } });
    await expect(change('wrong')).rejects.toThrow(/403/);
    await change(password);
    await page.call('getSession');
    await expect(other.call('getSession')).rejects.toThrow(/401/);
    await signIn('Anne', 'another one');
  });

  test('wrong passwords are throttled, even when sent at once, without locking the user out elsewhere', async () => {
    await member('Anne');
    const from = (address: string, typed: string) =>
      hub.as('anonymous').request('signIn', {
        body: { name: 'Anne', password: typed },
        headers: { 'x-forwarded-for': address },
      });
    const tries = await Promise.all(Array.from({ length: 8 }, () => from('192.0.2.1', 'wrong')));
    expect(tries.map(({ status }) => status).sort()).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429,
    ]);
    expect(Number((await from('192.0.2.1', password)).headers.get('retry-after'))).toBeGreaterThan(
      0,
    );
    expect((await from('192.0.2.2', password)).status).toBe(200);
    await hub.database.attemptCount.updateMany({ data: { expiresAt: past } });
    expect((await from('192.0.2.1', password)).status).toBe(200);
  });
});

describe('users and tokens', () => {
  test('a change of role holds at once, and so does disabling', async () => {
    const { params, page } = await member('Anne');
    await hub.as('admin').call('updateUser', { params, body: { role: 'viewer' } });
    expect(await page.call('getSession')).toMatchObject({ role: 'viewer' });
    const link = await hub.as('admin').call('resetUser', { params });
    await hub.as('admin').call('updateUser', { params, body: { disabled: true } });
    await expect(page.call('getSession')).rejects.toThrow(/401/);
    await expect(signIn('Anne')).rejects.toThrow(/401/);
    await expect(redeem(link, { password })).rejects.toThrow(/404/);
  });

  test('the last admin stays, even when two step down at once', async () => {
    const admins = [await invite('Anne', 'admin'), await invite('Bob', 'admin')];
    const bodies = [{ role: 'viewer' }, { disabled: true }];
    const answers = await Promise.all(
      admins.map(({ user: { id } }, index) =>
        hub.as('admin').request('updateUser', { params: { id }, body: bodies[index] }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await hub.database.user.count({ where: { role: 'admin', disabled: false } })).toBe(1);
  });

  test('a token works until revoked, and its secret is never shown again', async () => {
    const { id, secret } = await hub
      .as('admin')
      .call('addToken', { body: { name: 'wall screen', role: 'viewer' } });
    const use = () =>
      hub.as('anonymous').call('getSession', { headers: { authorization: `bearer ${secret}` } });
    expect(await use()).toEqual({ name: 'wall screen', role: 'viewer', csrfToken: null });
    const { items } = await hub.as('admin').call('listTokens');
    expect(items.find((token) => token.id === id)!.lastUsedAt).not.toBeNull();
    expect(JSON.stringify(await hub.contents())).not.toContain(secret.slice(5));
    await hub.as('admin').call('revokeToken', { params: { id } });
    await expect(use()).rejects.toThrow(/401/);
  });
});
