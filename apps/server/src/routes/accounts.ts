import { LONGEST_USERNAME, type User } from '@tutti/sync';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { findUser, userOf } from '../access/caller';
import { endTokens, findToken, spendToken } from '../access/one-use-tokens';
import { hashPassword } from '../access/secrets';
import { codeOf, HttpError } from '../base/errors';
import type { App } from '../http/app';
import type { Queries } from '../storage/tables';
import { newPassword, password, singleLineText, token } from './schemas';
import type { Services } from './services';
import { mergeGuest, updateScoresOf, SIGNED_IN, signIn, user } from './users';

const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(
    new RegExp(`^[a-z\\d][\\w.@+-]{1,${LONGEST_USERNAME - 1}}$`),
    `Use 2 to ${LONGEST_USERNAME} letters, digits or . _ - + @.`,
  );
/** PostgreSQL's code, and SQLite's. */
const UNIQUE_VIOLATION = /^(23505|SQLITE_CONSTRAINT)/;

const login = z
  .object({
    username: singleLineText(LONGEST_USERNAME).toLowerCase().optional(),
    password: password.optional(),
    deviceToken: token.optional().describe("A device link's, in place of the username and password."),
    mergeGuest: z.boolean().default(false).describe("With a device link: give its user what this device's guest has."),
  })
  .superRefine((given, context) => {
    const missing = (['username', 'password'] as const).find((field) => given[field] === undefined);
    if (missing && given.deviceToken === undefined)
      context.addIssue({ code: 'custom', path: [missing], message: 'This is required.' });
  });

/** A new password signs the other devices out, and ends the links that could sign one in. */
async function signOutElsewhere(tx: Queries, id: string, keptSession = ''): Promise<void> {
  await tx.deleteFrom('sessions').where('user_id', '=', id).where('hash', '!=', keptSession).execute();
  await endTokens(tx, id);
}

export function accountRoutes(app: App, services: Services): void {
  const { store, passwords } = services;

  const account = z.object({ username, password: newPassword, currentPassword: password.optional() });
  app.put(
    '/me/account',
    { schema: { summary: 'Set my username and password', body: account, response: { 200: user } } },
    async ({ caller, body, ip }) => {
      const who = userOf(caller);
      passwords.countAttempt(ip);
      await passwords.confirm(ip, who, body.currentPassword);
      const change = { username: body.username, password: await hashPassword(body.password) };
      await store
        .transaction(async (tx) => {
          await tx.updateTable('users').set(change).where('id', '=', who.id).execute();
          if (who.username) await signOutElsewhere(tx, who.id, caller.session);
        })
        .catch((error: unknown) => {
          throw UNIQUE_VIOLATION.test(codeOf(error)) ? new HttpError(409, 'This username is taken.') : error;
        });
      if (who.username) await updateScoresOf(services, who.id);
      return { ...who, username: body.username };
    },
  );

  async function whoSignsIn({ ip }: FastifyRequest, given: z.infer<typeof login>): Promise<User> {
    if (given.deviceToken !== undefined)
      return findUser(store.db, (await spendToken(store.db, given.deviceToken, 'device')).user_id);
    const who = await passwords.findAccount(ip, given.username ?? '', given.password ?? '');
    if (!who) throw new HttpError(401, 'The username or the password is wrong.');
    return who;
  }

  app.post(
    '/session',
    { schema: { summary: 'Sign in, by password or by a device link', body: login, response: SIGNED_IN } },
    async (request, reply) => {
      const { caller, body } = request;
      const who = await whoSignsIn(request, body);
      // Anybody can send a device link, so opening one gives nothing away unless the guest asks for that.
      const isTrusted = body.deviceToken === undefined || body.mergeGuest;
      if (isTrusted) await mergeGuest(services, caller, who.id);
      return signIn(services, reply, who, { joinsKeptLinks: isTrusted });
    },
  );

  app.put(
    '/password',
    {
      schema: {
        summary: 'Choose a new password by a reset link',
        body: z.object({ token, password: newPassword }),
        response: SIGNED_IN,
      },
    },
    async ({ body, ip }, reply) => {
      passwords.countAttempt(ip);
      await findToken(store.db, body.token, 'reset');
      const hash = await hashPassword(body.password);
      const who = await store.transaction(async (tx) => {
        const { user_id } = await spendToken(tx, body.token, 'reset');
        await tx.updateTable('users').set({ password: hash }).where('id', '=', user_id).execute();
        await signOutElsewhere(tx, user_id);
        return findUser(tx, user_id);
      });
      await updateScoresOf(services, who.id);
      await mergeGuest(services, reply.request.caller, who.id);
      return signIn(services, reply, who);
    },
  );
}
