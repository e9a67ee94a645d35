import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { identify, type Caller } from '../access/caller';
import type { Config } from '../base/config';
import type { Queries } from '../storage/tables';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set for every route under `/api`. */
    caller: Caller;
  }
}

export const SESSION_COOKIE = 'tutti';
/** The view links that a visitor opened before giving a name. */
const LINKS_COOKIE = 'tutti_links';
/** So many tokens fit well within a cookie's 4 kB. */
const MOST_KEPT_LINKS = 40;
/** The longest that browsers keep a cookie. */
const COOKIE_SECONDS = 400 * 24 * 60 * 60;

export const bearerOf = (request: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];

export const keptLinks = (request: FastifyRequest): string[] =>
  request.cookies[LINKS_COOKIE]?.split('.').filter(Boolean).slice(0, MOST_KEPT_LINKS) ?? [];

/** With a bearer or query token, cookies are ignored, so an embedded score never acts with the reader's own rights. */
export const callerOf = (db: Queries, request: FastifyRequest, token = bearerOf(request)): Promise<Caller> =>
  token ? identify(db, token, []) : identify(db, request.cookies[SESSION_COOKIE], keptLinks(request));

/** The origin that users see. */
export const publicUrlOf = (request: FastifyRequest, config: Config): string =>
  config.publicUrl ?? `${request.protocol}://${request.host}`;

export const isSecure = (request: FastifyRequest, config: Config): boolean =>
  request.protocol === 'https' || publicUrlOf(request, config).startsWith('https:');

/** Browsers say which site a request comes from. Other programs say nothing, and have no cookie to be tricked into using. */
export function isFromOtherSite(request: FastifyRequest, config: Config): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  if (origin === undefined || origin === 'null')
    return site === undefined ? origin !== undefined : !['same-origin', 'none'].includes(site);
  return origin !== config.publicUrl && origin.replace(/^https?:\/\//, '') !== request.host;
}

/** The cookies of one answer. */
export class Cookies {
  readonly #options: CookieSerializeOptions;

  constructor(
    private readonly reply: FastifyReply,
    config: Config,
  ) {
    this.#options = {
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: isSecure(reply.request, config),
      maxAge: COOKIE_SECONDS,
    };
  }

  /** Also drops the cookie of view links, which `signIn` has turned into memberships. */
  startSession(token: string): void {
    this.reply.setCookie(SESSION_COOKIE, token, this.#options);
    if (keptLinks(this.reply.request).length > 0) this.reply.clearCookie(LINKS_COOKIE, this.#options);
  }

  /** A guest has nothing but the cookie, so each visit renews its expiry. */
  renewSession(): void {
    const token = this.reply.request.cookies[SESSION_COOKIE];
    if (token && !bearerOf(this.reply.request)) this.reply.setCookie(SESSION_COOKIE, token, this.#options);
  }

  keepLink(token: string): void {
    const tokens = [...new Set([token, ...keptLinks(this.reply.request)])].slice(0, MOST_KEPT_LINKS);
    this.reply.setCookie(LINKS_COOKIE, tokens.join('.'), this.#options);
  }

  clear(): void {
    for (const name of [SESSION_COOKIE, LINKS_COOKIE]) this.reply.clearCookie(name, this.#options);
  }
}
