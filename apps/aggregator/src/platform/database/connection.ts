import pg from 'pg';

export const APPLICATION_NAME = 'veille406-hub';

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // Prisma's adapter reads and writes times as if the session were in UTC.
    options: '-c TimeZone=UTC',
  };
}

/** A connection of one's own, for what Prisma cannot do: migrations, LISTEN and COPY. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(connectionOptions(url));
  // The statement in progress fails too, and reports the cause.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
