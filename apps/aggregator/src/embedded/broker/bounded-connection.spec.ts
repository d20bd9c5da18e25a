import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { BoundedConnection } from './bounded-connection.ts';

/** Numbered publications of 100 bytes each. */
function flood(count, first = 0) {
  const packets = Array.from({ length: count }, (_, index) =>
    Buffer.concat([Buffer.of(0x30, 98), Buffer.from(`${first + index}`.padEnd(98))]),
  );
  return Buffer.concat(packets);
}

test('floods arrive whole and in order, though the client leaves at once', async () => {
  const socket = new PassThrough();
  const connection = new BoundedConnection(socket, undefined);
  const parts = [flood(2000), flood(1, 2000), flood(700, 2001)];
  for (const part of parts) socket.write(part);
  socket.end();
  expect((await buffer(connection)).equals(Buffer.concat(parts))).toBe(true);
});

test("another station's packet does not wait for a flood that came before it", async () => {
  const [loud, quiet] = [new PassThrough(), new PassThrough()];
  let floodBytes = 0;
  new BoundedConnection(loud, undefined).on('data', (bytes) => (floodBytes += bytes.length));
  const heard = new Promise((resolve) =>
    new BoundedConnection(quiet, undefined).once('data', () => resolve(floodBytes)),
  );
  loud.end(flood(2000));
  setImmediate(() => quiet.end(flood(1)));
  expect(await heard).toBeLessThan(20_000);
});
