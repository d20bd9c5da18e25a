import { workerData } from 'node:worker_threads';
import { Jobs, type WorkerSettings } from './jobs.ts';
import { serve } from './serve.ts';

serve(new Jobs(workerData as WorkerSettings));
