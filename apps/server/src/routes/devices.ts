import { z } from 'zod';
import { findUser, userOf } from '../access/caller';
import { findToken, issueToken } from '../access/one-use-tokens';
import { SECOND_MS } from '../base/units';
import type { App } from '../http/app';
import { publicUrlOf } from '../http/credentials';
import { named, time, token } from './schemas';
import type { Services } from './services';

const deviceLink = z.object({ token: z.string(), url: z.string(), expiresAt: time });

/** `POST /session` takes the links that are made here. */
export function deviceRoutes(app: App, { store, config }: Services): void {
  app.post(
    '/me/device-links',
    { schema: { summary: 'Make a link that signs me in on another device, once', response: { 200: deviceLink } } },
    async (request) => {
      const lifeMs = config.limits.deviceLinkSeconds * SECOND_MS;
      const made = await issueToken(store.db, userOf(request.caller).id, 'device', lifeMs);
      return { ...made, url: `${publicUrlOf(request, config)}/device/${made.token}` };
    },
  );

  app.post(
    '/device-links/owner',
    { schema: { summary: 'Whose a device link is', body: z.object({ deviceToken: token }), response: { 200: named } } },
    async ({ body }) => findUser(store.db, (await findToken(store.db, body.deviceToken, 'device')).user_id),
  );
}
