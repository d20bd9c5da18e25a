import { expose } from 'comlink';
import { setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { endpointOf } from './endpoint.ts';

/** The far end of a `JobThread`. */
export function serve(jobs: object): void {
  // On Linux this lowers the one thread, so alerts go first even on a single core.
  if (process.platform === 'linux') setPriority(10);
  if (parentPort) expose(jobs, endpointOf(parentPort));
}
