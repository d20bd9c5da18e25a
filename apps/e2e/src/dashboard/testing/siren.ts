import { waitFor } from '@veille406/testing';
import type { Page } from 'playwright-core';

/** Counts the looping sounds that are playing, and that ever have. */
export const SIREN_SPY = `{
  window.sirens = window.sirensEver = 0;
  const { start, stop } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function () { if (this.loop) sirens++, sirensEver++; start.call(this); };
  AudioBufferSourceNode.prototype.stop = function () { if (this.loop) sirens--; stop.call(this); };
}`;

export const sirensBecome = (page: Page, count: number) =>
  waitFor(`${count} sirens`, async () => (await page.evaluate('sirens')) === count);
