import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** 72 bits make 12 characters, and no two ids the same. */
const ID_BYTES = 9;
/** 192 bits, which cannot be guessed. */
const TOKEN_BYTES = 24;

/** Never starts with a dash, which a command line would take for an option. */
const randomText = (bytes: number): string => randomBytes(bytes).toString('base64url').replace(/^-/, '_');

export const newId = (): string => randomText(ID_BYTES);
export const newToken = (): string => randomText(TOKEN_BYTES);

/** Tokens are random and long, so a fast hash hides them well enough. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('base64url');

/** scrypt's cost: three passes over 32 MB. The cost is stored with each hash, so that it can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;
/** Node's default of 32 MB is just too little for `COST`. */
const MOST_MEMORY_BYTES = 256 * 2 ** 20;

const deriveKey = (password: string, salt: string, cost: typeof COST): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: MOST_MEMORY_BYTES };
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });

export async function hashPassword(password: string): Promise<string> {
  const salt = randomText(SALT_BYTES);
  const key = await deriveKey(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join('$');
}

/** Takes as long without a hash as with one, so that the time does not tell whether a username exists. */
export async function passwordMatches(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N = COST.N, r = COST.r, p = COST.p, salt = '', key = ''] = hash?.split('$') ?? [];
  const derived = await deriveKey(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  const expected = Buffer.from(key, 'base64url');
  return expected.length === KEY_BYTES && timingSafeEqual(derived, expected);
}
