// Writes the WebP decoder into src/generated/, so that the bundle needs no file beside it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const wasm = readFileSync(
  createRequire(import.meta.url).resolve('@jsquash/webp/codec/dec/webp_dec.wasm'),
);
const folder = new URL('../src/generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL('webp-decoder.ts', folder),
  `export const WEBP_DECODER: string = '${wasm.toString('base64')}';\n`,
);
