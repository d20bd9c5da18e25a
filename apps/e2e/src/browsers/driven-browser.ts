import { Running, waitFor } from '@veille406/testing';

export const WINDOW = { width: 1440, height: 900 };

/** What the main path needs of a browser. Elements are found by XPath, and acted on at once. */
export interface DrivenBrowser {
  version: string;
  open(url: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  type(xpath: string, text: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

/** Neither browser has WebGL without a screen. Gives its name for DISPLAY, and its server. */
export async function virtualScreen(): Promise<{ display: string; server: Running }> {
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const server = new Running('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', size]);
  const number = await waitFor('the screen', () => /^(\d+)\n/.exec(server.stdout)?.[1]);
  return { display: `:${number}`, server };
}
