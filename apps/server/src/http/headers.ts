import helmet from '@fastify/helmet';
import type { FastifyRequest } from 'fastify';
import type { Config } from '../base/config';
import type { App } from './app';
import { isSecure, publicUrlOf } from './credentials';

/** How long a browser insists on HTTPS after a visit: half a year. */
const HSTS_SECONDS = 180 * 24 * 60 * 60;

/** Scripts come from this server alone. `blob:` is for downloads and printing, and WebAssembly for the synthesiser. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "media-src 'self' blob:",
  "frame-src 'self' blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

function policyFor(request: FastifyRequest, config: Config): string {
  // Some browsers do not count a socket to the page's own host as 'self'.
  const socket = /^http(s?:\/\/[\w.-]+(:\d+)?)$/.exec(publicUrlOf(request, config))?.[1];
  const ancestors = request.url.startsWith('/embed/') ? '*' : "'self'";
  return `${POLICY}; connect-src 'self' blob: data:${socket ? ` ws${socket}` : ''}; frame-ancestors ${ancestors}`;
}

export async function securityHeaders(app: App, config: Config): Promise<void> {
  // The three that are switched off here depend on the request.
  await app.register(helmet, { contentSecurityPolicy: false, strictTransportSecurity: false, xFrameOptions: false });
  app.addHook('onRequest', async (request, reply) => {
    reply.header('content-security-policy', policyFor(request, config));
    if (isSecure(request, config)) reply.header('strict-transport-security', `max-age=${HSTS_SECONDS}`);
  });
}
