import { optionsFrom, startServer, type ServerOptions } from '@tutti/server';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Where the build puts the page, seen from where it puts this code. From the source, Vite serves the page. */
const PAGE = fileURLToPath(new URL('../web', import.meta.url));

/** How long a stop may take when the database does not answer. What it has not confirmed is still with the clients. */
const LONGEST_STOP_MS = 20_000;

export async function serve(flags: ServerOptions): Promise<void> {
  const server = await startServer({
    ...optionsFrom(process.env),
    ...flags,
    page: existsSync(PAGE) ? PAGE : undefined,
  });
  const stop = (): void => {
    setTimeout(() => process.exit(1), LONGEST_STOP_MS);
    void server.close().then(() => process.exit(0));
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);
  console.log(`Tutti is at ${server.url}`);
}
