// The thread behind SecondGenerationThread. It is an entry point of the bundle.
import { createSecondGenerationReceiver, type Detection, type Receiver } from '@veille406/modem';
import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { SearchReply, SearchRequest, SearchSetup } from './second-generation-thread.ts';

const setup = workerData as SearchSetup;
const newReceiver = (): Receiver =>
  createSecondGenerationReceiver(setup.format, { ...setup.options, search: 'always' });

// On Linux a priority belongs to one thread, so this one alone gives way when cores are short.
if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 3));

let receiver = newReceiver();
let startSeconds = 0;

function inStreamTime(detections: Detection[]): Detection[] {
  return detections.map((each) => ({ ...each, offsetSeconds: each.offsetSeconds + startSeconds }));
}

parentPort?.on('message', ({ bytes, resumeAtSeconds, isLast }: SearchRequest) => {
  const detections: Detection[] = [];
  if (resumeAtSeconds !== undefined) {
    detections.push(...inStreamTime(receiver.flush()));
    receiver = newReceiver();
    startSeconds = resumeAtSeconds;
  }
  detections.push(...inStreamTime(receiver.push(bytes)));
  if (isLast) detections.push(...inStreamTime(receiver.flush()));
  parentPort?.postMessage({ detections, byteCount: bytes.length } satisfies SearchReply);
});
