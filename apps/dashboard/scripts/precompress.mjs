import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';

const SMALLEST_BYTES = 4096;
/** Larger ones are Mapbox and the offline outline, which no first visit needs: too slow for the gain. */
const LARGEST_BYTES = 1_300_000;

/** Writes FILE.br beside each script and style sheet: far smaller than what the hub can make on the fly. */
export function precompress(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(m?js|css)$/.test(name)) continue;
    const bytes = readFileSync(new URL(name, folder));
    if (bytes.length < SMALLEST_BYTES || bytes.length > LARGEST_BYTES) continue;
    const params = { [constants.BROTLI_PARAM_QUALITY]: 10 };
    writeFileSync(new URL(`${name}.br`, folder), brotliCompressSync(bytes, { params }));
  }
}
