import type { Role, RoutePart } from '@veille406/contracts';
import { HubProcess, type Environment, type TestStation } from '@veille406/testing';
import type { Locator, Page } from 'playwright-core';
import { TestBrowser, type VisitOptions } from './browser.ts';

export const PASSWORD = 'correct horse battery';

/** A real hub and a real browser, shared by the tests of a file. */
export class Room {
  hub!: HubProcess;
  browser!: TestBrowser;
  /** Disconnected at the end. */
  stations: TestStation[] = [];
  private userCount = 0;

  /** A browser signed in as a new user, and not yet on any page. */
  async visitor(role: Role, options: VisitOptions & { name?: string } = {}): Promise<Page> {
    const { name = `${role}-${++this.userCount}`, ...visit } = options;
    const { link } = await this.hub.api<RoutePart<'inviteUser', 'response'>>('/users', {
      name,
      role,
    });
    const page = await this.browser.newVisitor({ baseURL: this.hub.url, ...visit });
    const data = { token: new URL(link.url).hash.slice(1), password: PASSWORD };
    await page.request.post('/api/v1/links/redeem', { data, failOnStatusCode: true });
    return page;
  }

  async closeIncidents(): Promise<void> {
    const open = '/incidents?classification=distress&state=pre-alert,confirmed,silent,cancelled';
    const { items } = await this.hub.api<RoutePart<'listIncidents', 'response'>>(open);
    for (const { id } of items) await this.hub.api(`/incidents/${id}/close`, { outcome: 'test' });
  }
}

/** Every test also fails if a page threw, broke the security policy or reached beyond loopback. */
export function openRoom(settings: () => Environment | Promise<Environment> = () => ({})): Room {
  const room = new Room();
  jest.setTimeout(240_000);
  beforeAll(async () => {
    room.browser = await TestBrowser.launch();
    room.hub = await HubProcess.start({ env: await settings() });
  });
  afterEach(async () => expect(await room.browser.closeVisitors()).toEqual([]));
  afterAll(async () => {
    await Promise.all(room.stations.map((station) => station.end()));
    await room.browser?.close();
    await room.hub?.dispose();
  });
  return room;
}

export function press(within: Page | Locator, name: string | RegExp): Promise<void> {
  return within.getByRole('button', { name, exact: true }).click();
}

export async function fillIn(
  within: Page | Locator,
  fields: Record<string, string>,
): Promise<void> {
  for (const [label, value] of Object.entries(fields)) {
    await within.getByLabel(label, { exact: true }).fill(value);
  }
}

/** Waits until the text is on screen, and throws if it never is. */
export function sees(within: Page | Locator, text: string | RegExp): Promise<void> {
  return within.getByText(text).filter({ visible: true }).first().waitFor();
}
