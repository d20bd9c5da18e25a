/** The little that is used of it, so that a program need not take in the browser's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 65_536;
/** The first page is left to the kernels' own constants. */
const RESERVED_BYTES = PAGE_BYTES;
/** Keeps arrays of a power-of-two size from competing for the same cache sets. */
const GAP_BYTES = 320;
/** Pages that are never touched cost no memory. */
const ARENA_BYTES = 16 << 20;

const modules = new Map<string, object>();

function compile(base64: string): object {
  let module = modules.get(base64);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
    modules.set(base64, module);
  }
  return module;
}

/** One instance of a file's kernels, and the part of its memory that is given out. */
interface Arena {
  kernels: unknown;
  buffer: ArrayBuffer;
  usedBytes: number;
}

const arenas = new Map<string, Arena>();

/**
 * V8 reserves 10 GiB of address space for each memory, however small, so workspaces share one
 * until it is full. Nothing is given out twice: a memory is freed with the last of its workspaces.
 */
function arenaWithRoom(wasmBase64: string, byteCount: number): Arena {
  const current = arenas.get(wasmBase64);
  if (current && current.usedBytes + byteCount <= current.buffer.byteLength) return current;
  const pages = Math.max(ARENA_BYTES, RESERVED_BYTES + byteCount) / PAGE_BYTES;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const instance = new WebAssembly.Instance(compile(wasmBase64), { env: { memory } });
  const arena = { kernels: instance.exports, buffer: memory.buffer, usedBytes: RESERVED_BYTES };
  arenas.set(wasmBase64, arena);
  return arena;
}

/**
 * The kernels of one file of assembly/, with room of their own that starts as zeros. The memory
 * never grows, so its arrays stay valid; a kernel takes an array as its `byteOffset`.
 */
export class Workspace<Kernels> {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private readonly endByte: number;
  private usedBytes: number;

  constructor(wasmBase64: string, capacityBytes: number) {
    // One page more, for the gaps between arrays.
    const byteCount = (Math.ceil(capacityBytes / PAGE_BYTES) + 1) * PAGE_BYTES;
    const arena = arenaWithRoom(wasmBase64, byteCount);
    this.kernels = arena.kernels as Kernels;
    this.buffer = arena.buffer;
    this.usedBytes = arena.usedBytes;
    this.endByte = arena.usedBytes += byteCount;
  }

  floats(count: number): Float32Array {
    return new Float32Array(this.buffer, this.reserve(4 * count), count);
  }

  doubles(count: number): Float64Array {
    return new Float64Array(this.buffer, this.reserve(8 * count), count);
  }

  bytes(count: number): Uint8Array {
    return new Uint8Array(this.buffer, this.reserve(count), count);
  }

  private reserve(byteCount: number): number {
    const address = this.usedBytes;
    if (address + byteCount > this.endByte) throw new RangeError('The workspace is full');
    this.usedBytes += Math.ceil(byteCount / 64) * 64 + GAP_BYTES;
    return address;
  }
}
