import { createSocket } from 'node:dgram';
import { connect, isIPv6 } from 'node:net';
import type { Address } from '../config/devices.ts';
import { codeOf, messageOf } from '../../base/errors.ts';
import type { Feed } from './feed.ts';

const CONNECT_TIMEOUT_MS = 10_000;
const KEEPALIVE_MS = 30_000;
const IPV6_LOOPBACK = '::1';
const UDP_BUFFER_BYTES = 1 << 20;

/** What a TCP server sends, after `greeting` has been sent to it. `onOpen` may send it more. */
export function tcpFeed(
  { host, port }: Address,
  greeting?: string | Uint8Array,
  onOpen?: (write: (bytes: Uint8Array) => void) => void,
): Feed {
  return (sink) => {
    const where = `${host}:${port}`;
    // A decoder may be silent for months, so only keep-alive probes tell that it has gone.
    const socket = connect({ host, port, keepAlive: true, keepAliveInitialDelay: KEEPALIVE_MS });
    socket.setTimeout(CONNECT_TIMEOUT_MS, () => sink.ended(`${where} does not answer`));
    socket.once('connect', () => {
      socket.setTimeout(0);
      if (greeting) socket.write(greeting);
      socket.setNoDelay();
      onOpen?.((bytes) => void (socket.writable && socket.write(bytes)));
      sink.opened();
    });
    socket.on('data', (bytes) => sink.data(bytes));
    socket.on('error', (error) => sink.ended(`${where}: ${messageOf(error)}`));
    socket.once('close', () => sink.ended(`${where} closed the connection`));
    return async () => void socket.destroy();
  };
}

/** GQRX sends to `localhost`, which is often ::1. */
function hostsOf(host: string): string[] {
  if (['localhost', '127.0.0.1'].includes(host)) return ['127.0.0.1', IPV6_LOOPBACK];
  return host === '0.0.0.0' ? [host, IPV6_LOOPBACK] : [host];
}

/** The datagrams sent to a local port, end to end. */
export function udpFeed({ host, port }: Address): Feed {
  return (sink) => {
    const hosts = hostsOf(host);
    let unopened = hosts.length;
    const opened = (): void => void (--unopened === 0 && sink.opened());
    const sockets = hosts.map((address, index) => {
      const type = isIPv6(address) ? 'udp6' : 'udp4';
      const socket = createSocket({ type, recvBufferSize: UDP_BUFFER_BYTES });
      // One stray datagram of odd length would swap the bytes of every later sample.
      socket.on('message', (bytes) => sink.data(bytes.subarray(0, bytes.length & ~1)));
      socket.on('error', (error) => {
        // The second address is a favour: a machine may have no IPv6.
        if (index > 0 && codeOf(error) !== 'EADDRINUSE') opened();
        else sink.ended(`UDP ${address}:${port}: ${messageOf(error)}`);
      });
      return socket.bind(port, address, opened);
    });
    return async () => {
      await Promise.all(sockets.map((socket) => new Promise<void>((done) => socket.close(done))));
    };
  };
}
