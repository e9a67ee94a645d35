import { expect } from '@playwright/test';
import { once } from 'node:events';
import WebSocket from 'ws';

/** Debian's Firefox, over WebDriver BiDi. */
export async function startFirefox(programs) {
  const { home } = programs;
  await programs.start('firefox-esr', ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port', '0']);
  const address = () => /ws:\/\/[\d.:]+/.exec(programs.output)?.[0];
  await expect.poll(address, { timeout: 0 }).toBeDefined();
  const socket = new WebSocket(`${address()}/session`);
  await once(socket, 'open');

  const awaited = [];
  socket.on('message', (data) => {
    const answer = JSON.parse(data);
    awaited[answer.id]?.(answer);
  });
  async function send(method, params) {
    socket.send(JSON.stringify({ id: awaited.length, method, params }));
    const { error, message, result } = await new Promise((resolve) => awaited.push(resolve));
    if (error) throw new Error(`${method}: ${message}`);
    return result;
  }

  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: { width: 1280, height: 800 } });
  return {
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'interactive' }),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    async evaluate(expression) {
      const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.text);
      return answer.result.value;
    },
  };
}
