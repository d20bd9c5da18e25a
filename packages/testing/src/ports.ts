import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** Under the ports that the system hands out, one of which any connection may take at any moment. */
const FIRST_PORT = 12_000;
/** Each of jest's workers has a range of its own. */
const RANGES = 20;
const PORTS_A_RANGE = 1000;

const rangeStart = FIRST_PORT + (Number(process.env.JEST_WORKER_ID ?? 0) % RANGES) * PORTS_A_RANGE;
let turn = randomInt(PORTS_A_RANGE);

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });
}

/** A loopback port that stays free while a program starts, or starts again. */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < PORTS_A_RANGE; tries++) {
    const port = rangeStart + (turn++ % PORTS_A_RANGE);
    if (await isFree(port)) return port;
  }
  throw new Error(`No port is free among the ${PORTS_A_RANGE} from ${rangeStart}`);
}
