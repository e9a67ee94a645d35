import { WebSocket } from 'ws';

/** A client's network, which a test can pull out and put back. Give its `WebSocket` to a connection. */
export class Cable {
  isOut = false;
  WebSocket;
  #sockets = new Set<WebSocket>();

  /** `route` may send each new socket to another server. */
  constructor(route = (url) => url) {
    const adopt = (socket) => {
      this.#sockets.add(socket.on('close', () => this.#sockets.delete(socket)));
      if (this.isOut) queueMicrotask(() => socket.terminate());
    };
    this.WebSocket = class extends WebSocket {
      constructor(url) {
        super(route(url));
        adopt(this);
      }
    };
  }

  pull() {
    this.isOut = true;
    for (const socket of this.#sockets) socket.terminate();
  }

  plug() {
    this.isOut = false;
  }
}
