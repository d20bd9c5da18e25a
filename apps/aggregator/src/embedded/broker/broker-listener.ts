import type { IncomingMessage } from 'node:http';
import { createServer, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { TLSSocket, type SecureContext } from 'node:tls';
import { createWebSocketStream, WebSocketServer } from 'ws';
import { WEBSOCKET_PATH } from '../../platform/config/addresses.ts';
import { logger } from '../../platform/observability/logger.ts';
import { BoundedConnection } from './bounded-connection.ts';

const TLS_HANDSHAKE = 0x16;
const FIRST_BYTE_WITHIN_MS = 20_000;
const MAX_CONNECTIONS = 5000;
const MAX_WEBSOCKET_MESSAGE_BYTES = 1_000_000;
const log = logger('broker');

export interface BrokerService {
  secureContext: () => Promise<SecureContext>;
  handle: (connection: BoundedConnection) => void;
}

/** The ways into the embedded broker: plain MQTT and TLS on one port, and WebSocket on the dashboard's. */
export class BrokerListener {
  readonly server = createServer({ noDelay: true }, (socket) => this.accept(socket));
  private readonly sockets = new Set<Duplex>();
  private readonly webSockets = new WebSocketServer({
    noServer: true,
    path: WEBSOCKET_PATH,
    maxPayload: MAX_WEBSOCKET_MESSAGE_BYTES,
  });

  /** Lets in the clients that have been waiting since the port was bound. */
  open!: (service: BrokerService) => void;
  private readonly service = new Promise<BrokerService>((resolve) => (this.open = resolve));

  constructor() {
    this.server.maxConnections = MAX_CONNECTIONS;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.track(socket);
    void this.service.then(({ handle }) =>
      this.webSockets.handleUpgrade(request, socket, head, (webSocket) =>
        handle(
          new BoundedConnection(createWebSocketStream(webSocket), request.socket.remoteAddress),
        ),
      ),
    );
  }

  close(): void {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private accept(socket: Socket): void {
    this.track(socket);
    socket.setTimeout(FIRST_BYTE_WITHIN_MS, () => socket.destroy());
    socket.once('data', (first: Buffer) => {
      socket.setTimeout(0).pause().unshift(first);
      this.admit(socket, first[0] === TLS_HANDSHAKE).catch((err) => {
        log.error({ err }, 'Cannot take a connection');
        socket.destroy();
      });
    });
  }

  private async admit(socket: Socket, secure: boolean): Promise<void> {
    const service = await this.service;
    const secureContext = secure ? await service.secureContext() : undefined;
    if (socket.destroyed) return;
    const stream = secureContext
      ? new TLSSocket(socket, { isServer: true, secureContext })
      : socket;
    service.handle(new BoundedConnection(stream, socket.remoteAddress));
  }

  private track(socket: Duplex): void {
    this.sockets.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => this.sockets.delete(socket));
  }
}
