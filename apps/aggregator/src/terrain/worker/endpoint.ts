import type { Endpoint } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import type { MessagePort, Worker } from 'node:worker_threads';

/** Comlink's adapter is the module itself, though its types say that it is a default export. */
export const endpointOf = nodeEndpoint as unknown as (port: MessagePort | Worker) => Endpoint;
