import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

// Systems hand out ports from 32,768 up, to whoever asks for any.
const FIRST_PORT = 20_000;
const PAIRS = 6000;

/** Gives nothing if the port is taken. */
const listen = (port) =>
  new Promise((resolve, reject) => {
    const server = createServer().unref();
    server.on('error', (error) => (error.code === 'EADDRINUSE' ? resolve(undefined) : reject(error)));
    server.listen(port, '127.0.0.1', () => resolve(server));
  });

const close = (server) => new Promise((resolve) => server.close(resolve));

/**
 * A port that no other test takes while its server is down. Listening on the next one up is the claim, which holds
 * across processes and ends with this one.
 */
export async function reservePort() {
  for (;;) {
    const port = FIRST_PORT + 2 * randomInt(PAIRS);
    const claim = await listen(port + 1);
    if (!claim) continue;
    const trial = await listen(port);
    await close(trial ?? claim);
    if (trial) return { port, release: () => close(claim) };
  }
}
