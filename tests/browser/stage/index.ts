import { test as base, expect } from '@playwright/test';
import { addLag } from './lag';
import { Musician } from './musician';
import { Server } from './server';

export { expect };

/** Otherwise each profile's first note loads the SoundFont. */
function silenceEnteredNotes() {
  try {
    localStorage['tutti.note-input'] ??= '{"auditions":false}';
  } catch {
    // A blank page has no storage.
  }
}

/** Gives each test a server, and `musician(name)` for as many profiles as it needs. An error in a page fails the test. */
export const test = base.extend({
  // A server takes seconds to start, so one test hands it on to the next, unless it has stopped it.
  spare: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const spare = { server: undefined };
      await use(spare);
      await spare.server?.remove();
    },
    { scope: 'worker' },
  ],
  server: async ({ spare }, use) => {
    if (!spare.server) await (spare.server = new Server()).start();
    await use(spare.server);
    if (!spare.server.wasStopped) return;
    await spare.server.remove();
    spare.server = undefined;
  },
  musician: async ({ browser, server }, use) => {
    const [contexts, errors] = [[], []];
    await use(async (name, { hearsNotes = false, ...options } = {}) => {
      // Storing the whole page in every profile would only slow the tests that stay online.
      const context = await browser.newContext({ baseURL: server.url, serviceWorkers: 'block', ...options });
      contexts.push(context);
      await addLag(context);
      if (!hearsNotes) await context.addInitScript(silenceEnteredNotes);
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
