import fastifyStatic from '@fastify/static';
import { resolve, sep } from 'node:path';
import { HttpError } from '../base/errors';
import type { App } from './app';

const PAGE_ROUTES = [
  '/',
  '/s/:id',
  '/join/:token',
  '/embed/:token',
  '/digest/:token',
  '/groups/:id',
  '/folders/:id',
  '/setlists/:id',
  '/setlists/:id/stand',
  '/copies/:id',
  '/device/:token',
  '/reset/:token',
  '/confirm/:token',
];

/** Serves the built page from `folder`, if there is one, with the compressed copies that the build made. */
export async function servePage(app: App, folder: string | undefined): Promise<void> {
  app.setNotFoundHandler((request, reply) => {
    const wantsPage = folder && request.headers.accept?.includes('text/html') && !request.url.startsWith('/api/');
    if (!wantsPage) throw new HttpError(404, 'There is nothing at this address.');
    return reply.code(404).sendFile('index.html', { etag: false, lastModified: false });
  });
  if (!folder) return;
  // Vite puts a hash of the content into the name of every asset.
  const assets = resolve(folder, 'assets') + sep;
  await app.register(fastifyStatic, {
    root: resolve(folder),
    preCompressed: true,
    index: false,
    cacheControl: false,
    setHeaders(reply, path) {
      reply.header('cache-control', path.startsWith(assets) ? 'public, max-age=31536000, immutable' : 'no-cache');
      reply.header('vary', 'accept-encoding');
    },
  });
  for (const route of PAGE_ROUTES)
    app.get(route, { schema: { hide: true } }, (_request, reply) => reply.sendFile('index.html'));
}
