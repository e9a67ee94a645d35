import { FILE_TYPES, isExtension } from '@tutti/formats';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { inScore } from './schemas';
import type { Services } from './services';

/** In characters, without the extension. File systems limit the length of a name. */
const LONGEST_FILE_NAME = 100;
const EXTENSIONS = [...Object.keys(FILE_TYPES), 'tutti'];

/** A user's text as a name that every file system takes. */
export const fileStem = (title: string): string =>
  [...title.replace(/[\p{C}/\\:*?"<>|]+/gu, ' ').trim()].slice(0, LONGEST_FILE_NAME).join('') || 'Score';

/** Names the file of an answer. The title is a user's text, so the header gets it escaped. */
export function asAttachment(reply: FastifyReply, title: string, extension: string): FastifyReply {
  const name = `${fileStem(title)}.${extension}`;
  const escaped = encodeURIComponent(name).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return reply.header(
    'content-disposition',
    `attachment; filename="${name.replace(/[^\w .-]/g, '_')}"; filename*=UTF-8''${escaped}`,
  );
}

/** Sends a file named for its score. */
export function download(reply: FastifyReply, title: string, extension: string, bytes: Uint8Array): FastifyReply {
  return asAttachment(reply, title, extension)
    .type(isExtension(extension) ? FILE_TYPES[extension].mediaType : 'application/octet-stream')
    .send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** nginx refuses an answer whose headers pass 4 kB in all. */
const LONGEST_WARNINGS_HEADER = 1500;

/** A JSON list in ASCII, of as many warnings as fit. */
function warningsHeader(warnings: readonly string[]): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const header = JSON.stringify(warnings).replace(/[^ -~]/g, escape);
  return header.length <= LONGEST_WARNINGS_HEADER ? header : warningsHeader(warnings.slice(0, -1));
}

export function reportWarnings(reply: FastifyReply, warnings: readonly string[]): void {
  if (warnings.length > 0) reply.header('tutti-warnings', warningsHeader(warnings));
}

const schema = {
  summary: 'The score as a file, with every saved edit',
  params: inScore.extend({
    extension: z
      .string()
      .toLowerCase()
      .regex(/^\w{1,20}$/),
  }),
  querystring: z.object({ part: z.string().max(300).optional(), page: z.coerce.number().int().min(1).optional() }),
};

export function exportRoutes(app: App, { authorizer, scores, converter }: Services): void {
  app.get('/scores/:id/export/:extension', { schema }, async (request, reply) => {
    const { score } = await authorizer.check(request);
    const { extension } = request.params;
    if (!EXTENSIONS.includes(extension))
      throw new HttpError(400, `The extension must be one of ${EXTENSIONS.join(', ')}.`);
    const { bytes, warnings } = await converter.run('export', {
      updates: await scores.updates(score.id),
      extension,
      only: request.query,
    });
    if (warnings.length > 0) request.log.warn({ score: score.id, extension, warnings }, 'An export is incomplete');
    reportWarnings(reply, warnings);
    return download(reply, score.title, extension, bytes);
  });
}
