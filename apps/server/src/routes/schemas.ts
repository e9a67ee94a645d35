// The schemas that several routes share. They check requests, shape answers, and make the OpenAPI description.
import { LONGEST_LIST_NAME, LONGEST_PASSWORD, ROLES, SHORTEST_PASSWORD } from '@tutti/sync';
import { z } from 'zod';
import { HttpError } from '../base/errors';
import { tooManyLayersMessage, type Limits } from '../base/limits';
import { describeBytes } from '../base/units';

export const id = z.string().regex(/^[\w-]{1,40}$/, 'This is not an id.');
export const layerIds = (limits: Limits): z.ZodArray<typeof id> =>
  z.array(id).max(limits.layers, tooManyLayersMessage(limits));
export const role = z.enum(ROLES);
export const time = z.number().describe('Milliseconds since 1970.');

/** One line of a user's text. */
export const singleLineText = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(longest)
    .regex(/^\P{Cc}*$/u, 'This must be one line of text.');

/** PostgreSQL cannot hold a NUL. */
export const multilineText = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(longest)
    .refine((text) => !text.includes('\0'), 'A text cannot hold a NUL.');

export const listName = singleLineText(LONGEST_LIST_NAME).min(1, 'Give a name.');
export const token = z.string().max(1000);
export const password = z.string().max(LONGEST_PASSWORD);
export const newPassword = password.min(SHORTEST_PASSWORD, `Use at least ${SHORTEST_PASSWORD} characters.`);

const isoTime = z.iso.datetime({ offset: true }).transform(Date.parse);
export const linkRequest = z.object({
  role,
  expiresAt: z
    .union([time.int(), isoTime], 'Give milliseconds since 1970, or an ISO 8601 time.')
    .nullable()
    .default(null),
});

export function checkExpiry(expiresAt: number | null): void {
  if (expiresAt !== null && expiresAt <= Date.now()) throw new HttpError(400, 'The expiry must be in the future.');
}

export const inGroup = z.object({ group: id });
export const named = z.object({ id: z.string(), name: z.string() });
export const inScore = z.object({ id });
export const person = z.object({ id: z.string(), name: z.string(), color: z.string() });

export const DONE = { 204: z.undefined().describe('Done.') };
export const CREATED = { 200: z.object({ id: z.string() }) };

/** JSON that belongs to the page. The server keeps it and does not look inside. */
export const anyJson = z.unknown().refine((value) => value !== undefined, 'This is required.');

export function storedJson(value: unknown, mostBytes: number): string {
  let json: string;
  try {
    json = JSON.stringify(value);
  } catch {
    throw new HttpError(400, 'The JSON is nested too deeply.');
  }
  if (Buffer.byteLength(json) > mostBytes)
    throw new HttpError(413, `The server takes at most ${describeBytes(mostBytes)} here.`);
  return json;
}
