import { test as base, expect } from '@playwright/test';
import { Musician } from './musician';
import { Server } from './server';

export { expect };

/** Gives each test a server, and `musician(name)` for as many profiles as it needs. An error in a page fails the test. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = new Server();
    await server.start();
    await use(server);
    await server.remove();
  },
  musician: async ({ browser, server }, use) => {
    const [contexts, errors] = [[], []];
    await use(async (name, options = {}) => {
      // Storing the whole page in every profile would only slow the tests that stay online.
      const context = await browser.newContext({ baseURL: server.url, serviceWorkers: 'block', ...options });
      contexts.push(context);
      context.on('weberror', (error) => errors.push(error.error().stack));
      context.on(
        'console',
        (message) => /Content Security Policy(?!.*frame-ancestors)/.test(message.text()) && errors.push(message.text()),
      );
      return new Musician(name, await context.newPage());
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});
