import { ScoreDocument } from '@tutti/document';
import { scoreFromTemplate, TEMPLATES, type Template } from '@tutti/score';
import { LONGEST_TITLE } from '@tutti/sync';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { HttpError } from '../base/errors';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { HOUR_MS } from '../base/units';
import type { App } from '../http/app';
import { bytesOf, checkSize, newScoreFrom, createScore, type NewScore } from '../log/new-score';
import { DONE, inScore, singleLineText, role } from './schemas';
import type { Services } from './services';
import { mayCreateScores } from './users';

/** Other names for the templates, in lower case and without spaces or dashes. */
const ALIASES: Record<Template, readonly string[]> = {
  solo: ['blank', 'empty', 'melody', 'treble', 'default'],
  piano: ['keyboard', 'grandstaff'],
  satb: ['choir', 'chorus', 'choral', 'satbchoir'],
  'string-quartet': ['stringquartet', 'quartet', 'strings'],
  hymn: [],
  song: ['voiceandpiano'],
  'lead-sheet': ['leadsheet'],
  'rock-band': ['rockband'],
  'concert-band': ['concertband', 'windband'],
  orchestra: [],
};

function templateNamed(name: string): Template {
  const plain = name.toLowerCase().replace(/[\s_-]/g, '');
  const template = TEMPLATES.find((each) => each === plain || ALIASES[each].includes(plain));
  if (!template) throw new HttpError(400, `There is no such template. The templates are ${TEMPLATES.join(', ')}.`);
  return template;
}

const title = singleLineText(LONGEST_TITLE);
const created = z.object({ id: z.string(), warnings: z.array(z.string()) });

const details = z.object({
  id: z.string(),
  title: z.string(),
  role,
  layers: z.array(z.object({ id: z.string(), name: z.string(), owner: z.string().nullable() })),
});

const source = {
  content: {
    'application/json': { schema: z.object({ title: title.default(''), template: z.string().max(80).optional() }) },
    'application/octet-stream': {
      schema: z.custom<Uint8Array>((body) => body instanceof Uint8Array).meta({ type: 'string', format: 'binary' }),
    },
  },
};

export function scoreRoutes(app: App, { store, diskQuota, authorizer, scores, converter, config }: Services): void {
  const newScores = new KeyedRateLimiter(config.limits.newScoresPerHour, HOUR_MS);

  /** A hook, so that an upload is refused before it is read. */
  function checkCreator({ caller }: FastifyRequest): Promise<void> {
    const user = userOf(caller);
    if (!mayCreateScores(user, config)) throw new HttpError(403, 'This server does not let you create scores.');
    if (!newScores.of(user.id).take()) throw new HttpError(429, 'Too many new scores. Try again later.');
    return Promise.resolve();
  }

  async function create(
    { caller }: FastifyRequest,
    contents: NewScore,
    warnings: string[] = [],
  ): Promise<z.infer<typeof created>> {
    checkSize(contents, config.limits);
    const user = userOf(caller).id;
    await diskQuota.charge(store.db, user, bytesOf(contents));
    return { id: await store.transaction((tx) => createScore(tx, user, contents)), warnings };
  }

  app.post(
    '/scores',
    {
      schema: { summary: 'Create a score from a template or a file', body: source, response: { 200: created } },
      onRequest: checkCreator,
      bodyLimit: config.limits.uploadBytes,
    },
    async (request) => {
      const body = request.body as Uint8Array | { title: string; template?: string } | undefined;
      if (body instanceof Uint8Array) {
        const { contents, warnings } = await converter.run('import', body);
        return create(request, contents, warnings);
      }
      if (typeof body !== 'object') throw new HttpError(400, 'Send JSON, or a score file as application/octet-stream.');
      const score = scoreFromTemplate(templateNamed(body.template ?? 'solo'), body.title);
      return create(request, newScoreFrom(ScoreDocument.fromScore(score)));
    },
  );

  app.get(
    '/scores/:id',
    { schema: { summary: 'A score and its layers', params: inScore, response: { 200: details } } },
    async (request) => {
      const { score, roster, role } = await authorizer.check(request);
      const { title, layers } = await scores.outline(score.id);
      return {
        id: score.id,
        title,
        role,
        layers: layers.map((layer) => ({ ...layer, owner: roster.owners.get(layer.id) ?? null })),
      };
    },
  );

  app.patch(
    '/scores/:id',
    { schema: { summary: 'Rename a score', params: inScore, body: z.object({ title }), response: DONE } },
    async (request, reply) => {
      const { score } = await authorizer.check(request, 'edit');
      await scores.rename(score.id, userOf(request.caller).id, request.body.title);
      reply.code(204);
    },
  );

  const copy = z.object({ title: title.optional() }).nullish();
  app.post(
    '/scores/:id/copies',
    {
      schema: { summary: 'Duplicate a score', params: inScore, body: copy, response: { 200: created } },
      onRequest: checkCreator,
    },
    async (request) => {
      const { score } = await authorizer.check(request);
      const title = request.body?.title ?? `${score.title} (copy)`.trim();
      return create(request, await converter.run('copy', { updates: await scores.updates(score.id), title }));
    },
  );
}
