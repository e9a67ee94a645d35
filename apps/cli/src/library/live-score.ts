import { ScoreDocument } from '@tutti/document';
import type { Host } from '@tutti/editor';
import { Api, myLayersIn, ScoreConnection, scoreOf } from '@tutti/sync';
import { WebSocket } from 'ws';
import { HeadlessEditor } from './score-editor';
import type { ConnectOptions, LiveScore, Merge } from './types';

/** Long enough for a server to restart. */
const DEFAULT_TIMEOUT_SECONDS = 30;
/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const DEFAULT_NAME = 'Guest';
const ADDRESS = /^(https?:\/\/[^/]+)\/(join|embed|s)\/([\w-]+)\/?(?:[?#].*)?$/i;

const inWords = (seconds: number): string => `${seconds} ${seconds === 1 ? 'second' : 'seconds'}`;

function within<T>(seconds: number, work: Promise<T>, failure: () => string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(failure())), Math.min(seconds * 1000, LONGEST_TIMER_MS));
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Gives the score's id and the user's token, which a viewer does not need. */
async function joinByLink(
  api: Api,
  link: string,
  { name, token }: ConnectOptions,
): Promise<{ score: string; token?: string }> {
  if (token && !(await api.withToken(token).me()).user) throw new Error('The server does not know this token.');
  const offer = await (token ? api.withToken(token) : api).previewLink(link);
  if ('group' in offer) throw new Error("This link is a group's. Give the link or the address of one score.");
  if (!token && offer.role === 'view' && !offer.copyForEach && name === undefined) return { score: offer.score };
  const own = token ?? (await api.createUser(name ?? DEFAULT_NAME)).token;
  return { score: (await api.withToken(own).join(link)).score, token: own };
}

class ConnectedEditor extends HeadlessEditor implements LiveScore {
  #refusal: string | undefined;

  constructor(
    private readonly connection: ScoreConnection,
    readonly id: string,
    readonly token: string | undefined,
    private readonly options: ConnectOptions & { readonly timeoutSeconds: number },
    host: Host,
  ) {
    const { document, state } = connection;
    const layer = options.layer ?? myLayersIn(state.access, document.score)[0]?.name;
    super(document, { ...options, layer }, { rights: (scope) => connection.whyNotWrite(scope)?.message, host });
    connection.on('withheld', ({ refusal }) => (this.#refusal = refusal.message));
  }

  async saved(): Promise<void> {
    const { timeoutSeconds } = this.options;
    const late = (): string =>
      `The edits were not saved within ${inWords(timeoutSeconds)}. ${this.connection.state.trouble ?? ''}`.trim();
    try {
      if (this.#refusal) throw new Error(this.#refusal);
      await within(timeoutSeconds, this.connection.whenSaved(), late);
    } finally {
      this.#refusal = undefined;
    }
  }

  onMerge(listener: (merge: Merge) => void): () => void {
    return this.connection.on('merged', ({ notices, before }) => {
      if (notices.length > 0)
        listener({ messages: notices.map(({ message }) => message), before: before && scoreOf(before) });
    });
  }

  close(): void {
    this.connection.close();
  }
}

/** As `connect`, for the `tutti` command, which prints what the editor asks it to. */
export async function connectWithHost(address: string, options: ConnectOptions, host: Host): Promise<LiveScore> {
  const [, url, kind, key = ''] = ADDRESS.exec(address) ?? [];
  if (!url) throw new Error('This is not a share link. One looks like https://HOST/join/TOKEN.');
  if (kind === 's' && !options.token) throw new Error("A score's own address needs a token. A share link does not.");
  const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const silent = (): string => `The server at ${url} did not answer within ${inWords(timeoutSeconds)}.`;
  // A request that is left waiting would keep the process alive for minutes.
  const requests = new AbortController();
  const api = new Api({ url, signal: requests.signal });
  const { score, token } =
    kind === 's'
      ? { score: key, token: options.token }
      : await within(timeoutSeconds, joinByLink(api, key, options), silent).finally(() => requests.abort());

  const connection = new ScoreConnection(new ScoreDocument(), { url, score, token: token ?? key, WebSocket });
  try {
    await within(timeoutSeconds, connection.whenLoaded(), silent);
    return new ConnectedEditor(connection, score, token, { ...options, timeoutSeconds }, host);
  } catch (error) {
    connection.close();
    throw error;
  }
}
