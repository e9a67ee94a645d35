import { HttpError } from '../base/errors';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { MINUTE_MS } from '../base/units';
import type { App } from '../http/app';
import { budgetBodies } from '../http/bodies';
import { bearerOf, callerOf, isFromOtherSite } from '../http/credentials';
import { accountRoutes } from './accounts';
import { bulkExportRoutes } from './bulk-exports';
import { callRoutes } from './calls';
import { commentRoutes } from './comments';
import { copyRoutes } from './copies';
import { deviceRoutes } from './devices';
import { emailRoutes } from './email';
import { exportRoutes } from './exports';
import { folderRoutes } from './folders';
import { groupLinkRoutes } from './group-links';
import { groupRoutes } from './groups';
import { joinRoutes } from './join';
import { leavingRoutes } from './leaving';
import { linkRoutes } from './links';
import { memberRoutes } from './members';
import { newsRoutes } from './news';
import { ownerRoutes } from './owners';
import { pencilRoutes } from './pencil';
import { proposalRoutes } from './proposals';
import { pictureRoutes } from './pictures';
import { scoreListRoutes } from './score-list';
import { scoreRoutes } from './scores';
import { seatRoutes } from './seats';
import type { Services } from './services';
import { setlistRoutes } from './setlists';
import { suggestionRoutes } from './suggestions';
import { trashRoutes } from './trash';
import { userRoutes } from './users';
import { versionRoutes } from './versions';

const ROUTES = [
  userRoutes,
  accountRoutes,
  deviceRoutes,
  emailRoutes,
  leavingRoutes,
  scoreListRoutes,
  scoreRoutes,
  trashRoutes,
  exportRoutes,
  bulkExportRoutes,
  pictureRoutes,
  linkRoutes,
  joinRoutes,
  seatRoutes,
  copyRoutes,
  memberRoutes,
  ownerRoutes,
  commentRoutes,
  suggestionRoutes,
  proposalRoutes,
  versionRoutes,
  groupRoutes,
  groupLinkRoutes,
  setlistRoutes,
  folderRoutes,
  pencilRoutes,
  callRoutes,
  newsRoutes,
];

/** Everything under `/api`. */
export function apiRoutes(app: App, services: Services): void {
  const { store, config } = services;
  const requests = new KeyedRateLimiter(config.limits.requestsPerMinute, MINUTE_MS);

  app.decorateRequest('caller');
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!requests.of(request.ip).take())
      throw new HttpError(429, 'Too many requests from this address. Try again in a moment.');
    const isWrite = request.method !== 'GET' && request.method !== 'HEAD';
    if (isWrite && !bearerOf(request) && isFromOtherSite(request, config))
      throw new HttpError(403, 'Pages of other sites may not do this.');
    request.caller = await callerOf(store.db, request);
  });

  budgetBodies(app, config.limits, ({ caller, ip }) => caller.user?.id ?? ip);

  // Many clients send the JSON type with every request, also with one that has no body.
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, body, done) =>
    body === '' ? done(null, undefined) : void parseJson(request, body, done),
  );
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );

  for (const routes of ROUTES) routes(app, services);
}
