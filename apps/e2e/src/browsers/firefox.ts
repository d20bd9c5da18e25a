import { findProgram } from '@veille406/testing';
import puppeteer from 'puppeteer-core';
import { WINDOW, type DrivenBrowser } from './driven-browser.ts';

/** Through WebDriver BiDi, which Firefox speaks itself: Debian has no geckodriver. */
export async function launchFirefox(env: Record<string, string>): Promise<DrivenBrowser> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr'),
    headless: false,
    defaultViewport: WINDOW,
    timeout: 180_000,
    env: { ...process.env, ...env },
    extraPrefsFirefox: {
      'intl.accept_languages': 'en-GB',
      'network.dns.disabled': true,
      'webgl.force-enabled': true,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    click: (xpath) => page.click(`xpath/${xpath}`),
    type: (xpath, text) => page.type(`xpath/${xpath}`, text),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
