export interface ServerAddress {
  /** Such as `http://127.0.0.1:3000`. A page leaves it out and gets its own. */
  readonly url?: string;
  /** A user's token, or a view link's. Without one, the browser's cookie counts. */
  readonly token?: string;
  /** Gives up the HTTP requests that are under way. */
  readonly signal?: AbortSignal;
  /** Lets a small request finish after its page has closed. */
  readonly keepalive?: boolean;
}

/** A request failed. `status` is 0 if the server could not be reached. The message is fit to show. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function encodeBody(body: unknown): { type?: string; body?: Uint8Array<ArrayBuffer> | string } {
  if (body === undefined) return {};
  if (body instanceof Uint8Array) return { type: 'application/octet-stream', body: body as Uint8Array<ArrayBuffer> };
  return { type: 'application/json', body: JSON.stringify(body) };
}

async function failureOf(response: Response): Promise<ApiError> {
  // A proxy's error page is not JSON.
  const answer = (await response.json().catch(() => null)) as { message?: string } | null;
  return new ApiError(response.status, answer?.message ?? `The server answered ${response.status}.`);
}

export async function send(server: ServerAddress, method: string, path: string, content?: unknown): Promise<Response> {
  const { type, body } = encodeBody(content);
  const headers = {
    ...(type && { 'content-type': type }),
    ...(server.token && { authorization: `Bearer ${server.token}` }),
  };
  const response = await fetch(`${server.url ?? ''}/api${path}`, {
    method,
    headers,
    body,
    signal: server.signal,
    keepalive: server.keepalive,
  }).catch(() => {
    throw new ApiError(0, `The server${server.url ? ` at ${server.url}` : ''} cannot be reached.`);
  });
  if (!response.ok) throw await failureOf(response);
  return response;
}

const NO_CONTENT = 204;

export async function sendJson<T>(server: ServerAddress, method: string, path: string, content?: unknown): Promise<T> {
  const response = await send(server, method, path, content);
  return (response.status === NO_CONTENT ? undefined : await response.json()) as T;
}

/** A template tag that escapes what is put into a path. */
export const path = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw(parts, ...values.map(encodeURIComponent));
