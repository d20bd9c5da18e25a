import { expose } from 'comlink';
import { setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { endpointOf } from './endpoint.ts';
import { Jobs, type WorkerSettings } from './jobs.ts';

// On Linux this lowers the one thread, so alerts go first even on a single core.
if (process.platform === 'linux') setPriority(10);

if (parentPort) expose(new Jobs(workerData as WorkerSettings), endpointOf(parentPort));
