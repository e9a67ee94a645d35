import { z } from 'zod';
import { DEFAULT_LIMITS, type Limits } from './limits';

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

export interface Config {
  readonly host: string;
  /** With 0, the system picks a free one. */
  readonly port: number;
  /** The folder of the SQLite database. Unused with `databaseUrl`. */
  readonly data: string;
  readonly databaseUrl?: string;
  readonly redisUrl?: string;
  /** The origin that users see, where a proxy stands in front. */
  readonly publicUrl?: string;
  /** The mail server. Without it, no e-mail is sent. */
  readonly smtpUrl?: string;
  /** The sender of e-mails. */
  readonly mailFrom?: string;
  /** How many proxies stand in front, and so how far `X-Forwarded-*` is believed. */
  readonly proxies: number;
  /** Other sites whose pages may open sockets. */
  readonly origins: readonly string[];
  /** Who may create scores: `anyone`, those with `accounts`, or these usernames. */
  readonly creators: 'anyone' | 'accounts' | readonly string[];
  readonly metricsToken?: string;
  readonly logLevel: (typeof LOG_LEVELS)[number];
  /** How long a score stays in memory after its last socket has gone. */
  readonly idleSeconds: number;
  readonly limits: Limits;
  /** The folder of the built page. Without it, only the API is served. */
  readonly page?: string;
}

export type ServerOptions = Partial<Omit<Config, 'limits'>> & { readonly limits?: Partial<Limits> };

const DEFAULTS: Config = {
  host: '127.0.0.1',
  port: 3000,
  data: 'data',
  proxies: 0,
  origins: [],
  creators: 'anyone',
  logLevel: 'info',
  idleSeconds: 30,
  limits: DEFAULT_LIMITS,
};

export function withDefaults(options: ServerOptions): Config {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return { ...DEFAULTS, ...given, limits: { ...DEFAULT_LIMITS, ...options.limits } };
}

/** The address at which this machine reaches the server. */
export function localUrl({ host, port }: Config): string {
  const name = { '0.0.0.0': '127.0.0.1', '::': '[::1]' }[host] ?? host.replace(/^.*:.*$/, '[$&]');
  return `http://${name}:${port}`;
}

type Environment = Readonly<Record<string, string | undefined>>;

const whole = (least: number, most = Number.MAX_SAFE_INTEGER) => z.coerce.number().int().min(least).max(most);
const list = z.string().transform((text) => text.split(',').flatMap((item) => item.trim().toLowerCase() || []));
const origin = z
  .url({ protocol: /^https?$/, abort: true })
  .refine((url) => new URL(url).pathname === '/')
  .transform((url) => new URL(url).origin);

const limitVariable = (limit: string): string => `TUTTI_LIMIT_${limit.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

/** Checks the settings in the environment. A wrong one is named, but not shown, since it may hold a password. */
export function optionsFrom(environment: Environment): ServerOptions {
  const read = <T>(name: string, schema: z.ZodType<T>, expected: string): T | undefined => {
    if (!environment[name]) return undefined;
    const parsed = schema.safeParse(environment[name]);
    if (!parsed.success) throw new Error(`${name} must be ${expected}.`);
    return parsed.data;
  };
  const limits = Object.keys(DEFAULT_LIMITS).flatMap((limit) => {
    const value = read(limitVariable(limit), whole(1), 'a whole number above 0');
    return value === undefined ? [] : [[limit, value] as const];
  });
  return {
    host: read('TUTTI_HOST', z.string(), 'an address'),
    port: read('PORT', whole(0, 65_535), 'a number from 0 to 65535'),
    data: read('TUTTI_DATA', z.string(), 'a folder'),
    databaseUrl: read('DATABASE_URL', z.string().regex(/^postgres(ql)?:\/\//), 'a postgres:// address'),
    redisUrl: read('REDIS_URL', z.url({ protocol: /^rediss?$/ }), 'a redis:// address'),
    publicUrl: read('TUTTI_PUBLIC_URL', origin, 'an http:// or https:// address with no path'),
    smtpUrl: read('SMTP_URL', z.url({ protocol: /^smtps?$/, hostname: /./ }), 'an smtp:// or smtps:// address'),
    mailFrom: read('TUTTI_MAIL_FROM', z.string().regex(/^[^\r\n]+@[^\r\n]+$/), 'an e-mail address'),
    proxies: read('TUTTI_PROXIES', whole(0, 10), 'the number of proxies in front of the server'),
    origins: read('TUTTI_ORIGINS', list.pipe(z.array(origin)), 'a list of http:// or https:// origins'),
    creators: read('TUTTI_CREATORS', z.enum(['anyone', 'accounts']).or(list), 'anyone, accounts or usernames'),
    metricsToken: read('TUTTI_METRICS_TOKEN', z.string().min(16), 'at least 16 characters long'),
    logLevel: read('TUTTI_LOG_LEVEL', z.enum(LOG_LEVELS), `one of ${LOG_LEVELS.join(', ')}`),
    idleSeconds: read('TUTTI_IDLE_SECONDS', whole(0), 'a whole number'),
    limits: Object.fromEntries(limits),
  };
}
