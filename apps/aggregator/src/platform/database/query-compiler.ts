// Prisma's query compiler is 3 MB of WebAssembly. Left alone, V8 spends a second of CPU on
// optimising parts of it that run a few times, and a command waits for that before it can exit.
import { setFlagsFromString } from 'node:v8';

/** A hundred times V8's own. What is really hot still gets there within a second. */
const TIERING_BUDGET = 200_000_000;

/** These are called before the first query. */
export function optimiseOnlyWhatIsHot(): void {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
}

export function optimiseNothing(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
