import { AxeBuilder } from '@axe-core/playwright';
import { findChromium } from '@veille406/testing';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1440, height: 900 } };

const STAYS_HERE = /^(https?:\/\/127\.0\.0\.1[:/]|blob:|data:)/;
/** Drawing in software is slow, so the map's own tests alone ask for it. */
const WITHOUT_WEBGL = `{
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
    return type.startsWith('webgl') ? null : getContext.call(this, type, ...rest);
  };
}`;

const LOG_POLICY_BREACHES = `addEventListener('securitypolicyviolation', (breach) =>
  console.error('Content Security Policy', breach.blockedURI, breach.sourceFile))`;

export type VisitOptions = BrowserContextOptions & { webgl?: boolean };

/** Chromium, which can resolve no name, and which keeps a list of all that no page should do. */
export class TestBrowser {
  private readonly faults: string[] = [];

  private constructor(private readonly browser: Browser) {}

  static async launch(): Promise<TestBrowser> {
    const args = [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--enable-unsafe-swiftshader',
    ];
    return new TestBrowser(await chromium.launch({ executablePath: findChromium(), args }));
  }

  /** A page that shares no cookie with any other: another person's browser. */
  async newVisitor({ webgl, ...options }: VisitOptions = {}): Promise<Page> {
    const context = await this.browser.newContext({
      ...DESKTOP,
      locale: 'en-GB',
      timezoneId: 'Europe/Paris',
      reducedMotion: 'reduce',
      // A worker's own requests escape `page.route`, so only the tests of it allow one.
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(45_000);
    await context.addInitScript(LOG_POLICY_BREACHES);
    if (!webgl) await context.addInitScript(WITHOUT_WEBGL);
    context.on('request', (request) => {
      if (!STAYS_HERE.test(request.url())) this.faults.push(`left loopback: ${request.url()}`);
    });
    context.on('weberror', (thrown) => this.faults.push(`threw: ${thrown.error().stack}`));
    context.on('console', (message) => {
      // React logs what an error boundary has caught.
      if (/Content Security Policy|^(Type|Range|Reference)Error/.test(message.text()))
        this.faults.push(message.text());
    });
    context.on('dialog', (dialog) => {
      this.faults.push(`opened a dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    return context.newPage();
  }

  /** Closes every page, and gives the faults seen since the last call. */
  async closeVisitors(): Promise<string[]> {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
    return this.faults.splice(0);
  }

  close(): Promise<void> {
    return this.browser.close();
  }
}

export async function seriousViolations(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
}

/** How far the page can be scrolled sideways, in pixels. */
export async function sidewaysOverflow(page: Page): Promise<number> {
  const width = await page.evaluate<number>('document.documentElement.scrollWidth');
  return width - page.viewportSize()!.width;
}
