import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { UsageError } from '../config/usage-error.ts';

/** Gives the port it got, which is a free one when 0 is asked for. */
export async function bind(
  server: Server,
  host: string,
  port: number,
  flag: string,
): Promise<number> {
  try {
    await once(server.listen({ port, host, backlog: 1024 }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') {
      throw new UsageError(
        `Port ${port} is already in use on ${host}. Stop what uses it, or choose another with ${flag}.`,
      );
    }
    if (code === 'EACCES') {
      throw new UsageError(
        `This user may not listen on port ${port}. Choose one above 1023 with ${flag}.`,
      );
    }
    throw new UsageError(
      `Cannot listen on ${host}: --host must be an address of this machine (${message}).`,
    );
  }
}

export async function freeLoopbackPort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
