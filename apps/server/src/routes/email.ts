import { LONGEST_EMAIL } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { endTokens, issueToken, spendToken } from '../access/one-use-tokens';
import { HttpError } from '../base/errors';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { HOUR_MS } from '../base/units';
import type { App } from '../http/app';
import type { Mailer } from '../mail/mailer';
import { DONE, password, singleLineText, token } from './schemas';
import type { Services } from './services';

const CONFIRMATION_MS = 24 * HOUR_MS;
const RESET_MS = HOUR_MS;

const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(LONGEST_EMAIL)
  .regex(z.regexes.html5Email, 'This is not an e-mail address.');
const settings = z.object({
  isAvailable: z.boolean(),
  email: z.string().nullable(),
  unconfirmed: z.string().nullable(),
});

// These name the username, which has no spaces, and never the name: that is free text, and the address may be a stranger's.
const confirmationText = (username: string, url: string): string =>
  `Open this link within a day to add this address to the Tutti account "${username}":

${url}

If you did not ask for this, ignore it and nothing changes.
`;

const resetText = (username: string, url: string): string =>
  `Open this link within an hour to choose a new password for the Tutti account "${username}":

${url}

If you did not ask for this, ignore it and your password stays as it is.
`;

export function emailRoutes(app: App, { store, passwords, mailer, config }: Services): void {
  const mails = new KeyedRateLimiter(config.limits.mailsPerHour, HOUR_MS);

  function requireMailer(): Mailer {
    if (!mailer)
      throw new HttpError(
        409,
        'This server sends no e-mail. Whoever runs it can make you a link to reset your password.',
      );
    return mailer;
  }

  async function sendResets(sender: Mailer, account: string): Promise<void> {
    const users = await store.db
      .selectFrom('users')
      .select(['id', 'username', 'email'])
      .where((it) => it.or({ email: account, username: account }))
      .execute();
    for (const { id, username, email: to } of users) {
      if (!to || !username || !mails.of(`reset ${id}`).take()) continue;
      const { token } = await issueToken(store.db, id, 'reset', RESET_MS);
      await sender.send({
        to,
        subject: 'Reset your Tutti password',
        text: resetText(username, sender.link(`/reset/${token}`)),
      });
    }
  }

  app.get(
    '/me/email',
    { schema: { summary: 'My e-mail address', response: { 200: settings } } },
    async ({ caller }) => {
      const row = await store.db
        .selectFrom('users')
        .leftJoin('one_use_tokens', (on) =>
          on.onRef('user_id', '=', 'users.id').on('purpose', '=', 'email').on('expires_at', '>', Date.now()),
        )
        .select(['email', 'detail as unconfirmed'])
        .where('id', '=', userOf(caller).id)
        .executeTakeFirstOrThrow();
      return { ...row, isAvailable: !!mailer };
    },
  );

  app.put(
    '/me/email',
    {
      schema: { summary: 'Send a link that confirms my address', body: z.object({ email, password }), response: DONE },
    },
    async ({ caller, body, ip }, reply) => {
      const who = userOf(caller);
      const sender = requireMailer();
      if (!who.username) throw new HttpError(403, 'Choose a username and a password first.');
      await passwords.confirm(ip, who, body.password);
      if (!mails.of(`from ${who.id}`).take() || !mails.of(`to ${body.email}`).take())
        throw new HttpError(429, 'Too many e-mails have been asked for. Try again in an hour.');
      const { token } = await issueToken(store.db, who.id, 'email', CONFIRMATION_MS, body.email);
      const text = confirmationText(who.username, sender.link(`/confirm/${token}`));
      if (!(await sender.send({ to: body.email, subject: 'Confirm your address for Tutti', text }))) {
        await endTokens(store.db, who.id, 'email');
        throw new HttpError(502, 'The e-mail could not be sent. Check the address, or try again later.');
      }
      reply.code(204);
    },
  );

  app.delete(
    '/me/email',
    { schema: { summary: 'Remove my e-mail address', response: DONE } },
    async ({ caller }, reply) => {
      const { id } = userOf(caller);
      await store.transaction(async (tx) => {
        await tx.updateTable('users').set({ email: null }).where('id', '=', id).execute();
        await tx.deleteFrom('digests').where('user_id', '=', id).execute();
        for (const purpose of ['email', 'reset'] as const) await endTokens(tx, id, purpose);
      });
      reply.code(204);
    },
  );

  app.post(
    '/email-confirmations',
    {
      schema: {
        summary: 'Confirm an address by its link',
        body: z.object({ token }),
        response: { 200: z.object({ email: z.string() }) },
      },
    },
    ({ body }) =>
      store.transaction(async (tx) => {
        const { user_id, detail } = await spendToken(tx, body.token, 'email');
        await tx.updateTable('users').set({ email: detail }).where('id', '=', user_id).execute();
        // A link that went to the old address must not outlive it.
        await endTokens(tx, user_id, 'reset');
        return { email: detail };
      }),
  );

  const account = singleLineText(LONGEST_EMAIL).toLowerCase().min(1, 'Give an address or a username.');
  app.post(
    '/password-resets',
    {
      schema: { summary: 'Ask for a reset link, by address or username', body: z.object({ account }), response: DONE },
    },
    async ({ body, ip }, reply) => {
      const sender = requireMailer();
      passwords.countAttempt(ip);
      // The answer goes first, so that neither it nor its time tells whether the account is known.
      await reply.code(204).send();
      sender.inBackground(() => sendResets(sender, body.account));
    },
  );
}
