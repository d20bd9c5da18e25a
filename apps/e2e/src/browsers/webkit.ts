import { freePort, Running, waitFor } from '@veille406/testing';
import { WINDOW, type DrivenBrowser } from './driven-browser.ts';

/** WebDriver's name for the field that holds an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

/** WebKitGTK's own small browser, through classic WebDriver. */
export async function launchWebKit(env: Record<string, string>): Promise<DrivenBrowser> {
  const port = await freePort();
  const driver = new Running('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], env);

  async function ask<T>(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<T> {
    const answer = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = (await answer.json()) as { value: T };
    if (!answer.ok) throw new Error(`${path}: ${JSON.stringify(value)}`);
    return value;
  }

  try {
    await waitFor('WebKitWebDriver', () => ask('/status'));
    const { sessionId, capabilities } = await ask<{
      sessionId: string;
      capabilities: { browserVersion: string };
    }>('/session', { capabilities: {} });
    const session = `/session/${sessionId}`;
    const act = async (xpath: string, action: string, body: object): Promise<unknown> => {
      const found = await ask<Record<string, string>>(`${session}/element`, {
        using: 'xpath',
        value: xpath,
      });
      return ask(`${session}/element/${found[ELEMENT]}/${action}`, body);
    };
    await ask(`${session}/window/rect`, WINDOW);
    return {
      version: `WebKitGTK/${capabilities.browserVersion}`,
      open: (url) => ask(`${session}/url`, { url }),
      click: (xpath) => act(xpath, 'click', {}),
      type: (xpath, text) => act(xpath, 'value', { text }),
      evaluate: (expression) =>
        ask(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: async () => Buffer.from(await ask<string>(`${session}/screenshot`), 'base64'),
      close: () => ask(session, undefined, 'DELETE').finally(() => driver.stop()),
    };
  } catch (error) {
    await driver.stop();
    throw error;
  }
}
