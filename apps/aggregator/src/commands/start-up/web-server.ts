import { createServer, IncomingMessage, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { ApiError } from '@veille406/contracts';
import type { KeyPair } from '../../platform/database/hub-facts.repository.ts';

const notReady: RequestListener = (_request, response) => {
  const answer: ApiError = { statusCode: 503, message: 'The hub is starting or stopping.' };
  response.writeHead(503, { 'Content-Type': 'application/json', 'Retry-After': '2' });
  response.end(JSON.stringify(answer));
};

/**
 * Node hands any request with an Upgrade header to the WebSocket listener. Java's client and
 * `curl --http2` send one with ordinary requests, and those must still be answered.
 */
class Request extends IncomingMessage {
  private asksToUpgrade = false;

  set upgrade(asks: boolean) {
    this.asksToUpgrade = asks;
  }

  get upgrade(): boolean {
    return this.asksToUpgrade && /^websocket$/i.test(this.headers.upgrade ?? '');
  }
}

/** The dashboard's port. It is bound before all else, so that a taken one is reported at once. */
export class WebServer {
  readonly server: Server;
  private listener = notReady;

  constructor(certificate?: KeyPair) {
    const forward: RequestListener = (request, response) => this.listener(request, response);
    const options = { IncomingMessage: Request, ...certificate };
    this.server = certificate
      ? createSecureServer(options, forward)
      : createServer(options, forward);
    // Longer than a proxy keeps an idle connection, so that it never reuses one being closed.
    this.server.keepAliveTimeout = 125_000;
  }

  open(listener: RequestListener): void {
    this.listener = listener;
  }

  close(): void {
    this.listener = notReady;
    this.server.close();
    this.server.closeAllConnections();
  }
}
