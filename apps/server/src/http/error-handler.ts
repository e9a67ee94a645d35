import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { NOT_SIGNED_IN } from '../access/caller';
import { codeOf, HttpError } from '../base/errors';
import { describeBytes } from '../base/units';
import { bearerOf } from './credentials';

/** The `Retry-After` of a 429 or a 503. */
const RETRY_SECONDS = 10;

/** SQLite's and the system's codes, and PostgreSQL's classes for lost connections, lack of room and shutting down. */
const STORE_UNAVAILABLE = /^(SQLITE_(FULL|IOERR|BUSY|READONLY|CANTOPEN)|ECONN|ETIMEDOUT|EPIPE|(08|53|57)...$)/;

/** pg gives these no code. */
const CONNECTION_LOST = /^Connection terminated|timeout exceeded|is not queryable$/;

const SEND_JSON = 'The body must be a JSON object, sent as application/json.';

function describeIssue({ instancePath, message = '' }: FastifySchemaValidationError): string {
  const field = instancePath.slice(1);
  if (!field) return SEND_JSON;
  return `${field}: ${message.endsWith('received undefined') ? 'This is required.' : message.replace(/^Invalid \w+: e/, 'E')}`;
}

function explain(error: FastifyError, request: FastifyRequest): HttpError {
  if (error.message === NOT_SIGNED_IN && bearerOf(request))
    return new HttpError(401, "This token is wrong, has ended, or is a link's where a user's is needed.");
  if (error instanceof HttpError) return error;
  const [issue] = error.validation ?? [];
  if (issue && error.validationContext === 'params') return new HttpError(404, 'There is nothing at this address.');
  if (issue) return new HttpError(400, describeIssue(issue));
  if (codeOf(error) === 'FST_ERR_CTP_INVALID_JSON_BODY') return new HttpError(400, 'The body is not valid JSON.');
  if (error.statusCode === 415)
    return new HttpError(
      415,
      'The Content-Type must be application/json, or application/octet-stream for a score file.',
    );
  if (error.statusCode === 413)
    return new HttpError(413, `The server takes at most ${describeBytes(request.routeOptions.bodyLimit)} here.`);
  if (error.statusCode && error.statusCode < 500) return new HttpError(error.statusCode, error.message);
  request.log.error({ err: error, route: request.routeOptions.url }, 'A request failed');
  const isStoreUnavailable = STORE_UNAVAILABLE.test(codeOf(error)) || CONNECTION_LOST.test(error.message);
  return isStoreUnavailable
    ? new HttpError(503, 'The server cannot reach its database at the moment.')
    : new HttpError(500, 'Something went wrong on the server.');
}

/** Every error is `{message}`, and tells nothing of the server's insides. */
export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { statusCode, message } = explain(error, request);
  if (statusCode === 429 || statusCode === 503) reply.header('retry-after', RETRY_SECONDS);
  return reply.code(statusCode).type('application/json').send(JSON.stringify({ message }));
}
