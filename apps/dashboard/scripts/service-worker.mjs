import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** At the root of the site and under a fixed name, which Next's own bundler cannot give it. */
export function writeServiceWorker(outFolder) {
  buildSync({
    entryPoints: [fileURLToPath(new URL('../service-worker/sw.ts', import.meta.url))],
    outfile: fileURLToPath(new URL('sw.js', outFolder)),
    bundle: true,
    minify: true,
    target: 'es2020',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}
