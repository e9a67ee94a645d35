import { expect } from '@playwright/test';
import { reservePort } from '../server/stage/port';

/** Debian's WebKitGTK, over WebDriver. It has no headless mode, so it gets a screen in memory. */
export async function startWebKit(programs) {
  await programs.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp']);
  const screen = () => /^\d+$/m.exec(programs.output)?.[0];
  await expect.poll(screen, { timeout: 0 }).toBeDefined();
  const { port, release } = await reservePort();
  await programs.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    DISPLAY: `:${screen()}`,
    // There is no graphics card, and no desktop.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    GTK_A11Y: 'none',
  });

  async function send(path, body) {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await expect(() => send('status')).toPass();
  await release();
  const session = `session/${(await send('session', { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, { width: 1280, height: 900 }).catch(() => undefined);
  return {
    goto: (url) => send(`${session}/url`, { url }),
    perform: (source) => send(`${session}/actions`, { actions: [source] }),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
  };
}
