import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { codeOf, Failure } from '../failure';
import { describeBytes } from '../limits';

const RETRY_SECONDS = 10;

/** SQLite's and the system's codes, and PostgreSQL's classes for lost connections, lack of room and shutting down. */
const STORE_AWAY = /^(SQLITE_(FULL|IOERR|BUSY|READONLY|CANTOPEN)|ECONN|ETIMEDOUT|EPIPE|(08|53|57)...$)/;

function explain(error: FastifyError, request: FastifyRequest): Failure {
  if (error instanceof Failure) return error;
  const [issue] = error.validation ?? [];
  if (issue && error.validationContext === 'params') return new Failure(404, 'There is nothing at this address.');
  if (issue) return new Failure(400, `${issue.instancePath.slice(1) || 'The request'}: ${issue.message}`);
  if (error.statusCode === 413)
    return new Failure(413, `The server takes at most ${describeBytes(request.routeOptions.bodyLimit)} here.`);
  if (error.statusCode && error.statusCode < 500) return new Failure(error.statusCode, error.message);
  request.log.error({ err: error, route: request.routeOptions.url }, 'A request failed');
  const isStoreAway = STORE_AWAY.test(codeOf(error)) || /^Connection terminated|timeout exceeded/.test(error.message);
  return isStoreAway
    ? new Failure(503, 'The server cannot reach its database at the moment.')
    : new Failure(500, 'Something went wrong on the server.');
}

/** Every error is `{message}`, and tells nothing of the server's insides. */
export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { statusCode, message } = explain(error, request);
  if (statusCode === 429 || statusCode === 503) reply.header('retry-after', RETRY_SECONDS);
  return reply.code(statusCode).type('application/json').send(JSON.stringify({ message }));
}
