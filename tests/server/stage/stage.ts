import { ScoreDocument } from '@tutti/document';
import { startServer } from '@tutti/server';
import { AccountApi, Api, LibraryApi, RehearsalApi, ScoreConnection } from '@tutti/sync';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { eventually } from './music';
import { reservePort } from './port';
import { isHeartbeat } from './protocol';
import { freshStore, query } from './store';

// Each stock provider listens for the end of the process.
process.setMaxListeners(0);

export async function portForThisTest() {
  const { port, release } = await reservePort();
  onTestFinished(release);
  return port;
}

/** Clients for the server at `url`. All are closed when the test ends. */
export class Clients {
  constructor(public url: string) {}

  async user(name) {
    const { id, token } = await new Api({ url: this.url }).createUser(name);
    return { id, name, ...this.as(token) };
  }

  /** The typed clients for a token, or for nobody. */
  as(token?) {
    const server = { url: this.url, token };
    return {
      token,
      api: new Api(server),
      library: new LibraryApi(server),
      account: new AccountApi(server),
      rehearsal: new RehearsalApi(server),
    };
  }

  /** A new user who has joined the score by a new link. */
  async invite(admin, score, name, role, layers?) {
    const link = await admin.api.createLink(score, { role, layers });
    const user = await this.user(name);
    await user.api.join(link.token);
    return { ...user, link };
  }

  /** An empty string quartet of Ann's. */
  async quartet() {
    const ann = await this.user('Ann');
    const { id: score } = await ann.api.createScore({ title: 'Quartet', template: 'string-quartet' });
    const [first, second, viola, cello] = (await ann.api.score(score)).layers.map(({ id }) => id);
    return { ann, score, first, second, viola, cello };
  }

  /** Does not wait for anything. */
  dial({ token }, score, document = new ScoreDocument(), options = {}) {
    const connection = new ScoreConnection(document, { url: this.url, token, score, WebSocket, ...options });
    onTestFinished(() => connection.close());
    return connection;
  }

  async connect(user, score, document?, options?) {
    const connection = this.dial(user, score, document, options);
    await connection.whenLoaded();
    await connection.whenSaved();
    return connection;
  }

  /** The score as a newcomer gets it. */
  async fetchScore(user, score) {
    const connection = await this.connect(user, score);
    connection.close();
    return connection.document.score;
  }

  /** An unchanged y-websocket client, once it has synced or been sent away with `code`. */
  async stock({ token }, score, name, doc = new Y.Doc()) {
    const options = { params: token ? { token } : {}, WebSocketPolyfill: WebSocket, disableBc: true };
    const provider = new WebsocketProvider(`${this.url.replace('http', 'ws')}/sync`, `${score}/${name}`, doc, options);
    const client = { doc, provider, code: undefined, close: () => (provider.destroy(), provider.awareness.destroy()) };
    onTestFinished(client.close);
    await new Promise((resolve) => {
      provider.on('sync', resolve);
      provider.on('closed', ({ code }) => resolve((client.code = code)));
    });
    return client;
  }

  /** A bare socket, and the promise of its close code. Heartbeats come at any moment, and are not among its messages. */
  async socket(path, options = {}) {
    const socket = new WebSocket(`${this.url.replace('http', 'ws')}/sync/${path}`, options);
    const messages = [];
    socket.on('message', (message) => isHeartbeat(message) || messages.push(new Uint8Array(message)));
    const closed = new Promise((resolve) => socket.on('close', resolve));
    onTestFinished(() => socket.terminate());
    await new Promise((resolve, reject) => socket.on('open', resolve).on('error', reject));
    return { socket, messages, closed };
  }

  /** A request that the typed client would not make. An object is sent as JSON. */
  request(method, path, { token, body, headers }: { token?; body?; headers? } = {}) {
    return fetch(this.url + path, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
  }
}

/** A real server in this process, on a database of its own. */
class Stage extends Clients {
  server;

  constructor(readonly options) {
    super('');
  }

  async start() {
    this.server = await startServer({ ...this.options, port: this.server?.port ?? (await portForThisTest()) });
    this.url = this.server.url;
  }

  async restart() {
    await this.server.close();
    await this.start();
    // `fetch` may still hold a connection to the old server.
    await eventually(() => this.request('GET', '/healthz'));
  }

  sql(text) {
    return query(this.options, text);
  }
}

export async function startStage(options = {}) {
  const stage = new Stage({ logLevel: 'silent', ...(await freshStore()), ...options });
  await stage.start();
  onTestFinished(() => stage.server.close());
  return stage;
}
