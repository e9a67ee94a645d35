import { setTimeout as pause } from 'node:timers/promises';

const LAG_MS = Number(process.env.LAG_MS ?? 0);

function delaySending(mostMs) {
  const { send } = WebSocket.prototype;
  let previous = Promise.resolve();
  WebSocket.prototype.send = function (data) {
    const delay = new Promise((done) => setTimeout(done, Math.random() * mostMs));
    previous = Promise.all([previous, delay]).then(() => this.readyState === WebSocket.OPEN && send.call(this, data));
  };
}

/** With `LAG_MS`, requests and socket messages are late by up to that time, which brings races out. */
export async function addLag(context) {
  if (!LAG_MS) return;
  await context.addInitScript(delaySending, LAG_MS);
  await context.route(/\/(api|assets)\//, async (route) => {
    // The service worker fetches the whole page one file at a time, which would only take long.
    if (!route.request().serviceWorker()) await pause(Math.random() * LAG_MS);
    await route.fallback();
  });
}
