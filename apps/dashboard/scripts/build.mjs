// Exports the dashboard into out/, with no network.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeMapAssets } from './map-assets.mjs';
import { precompress } from './precompress.mjs';
import { writeServiceWorker } from './service-worker.mjs';

writeMapAssets(new URL('../src/generated/', import.meta.url));

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
execFileSync(process.execPath, [next, 'build'], {
  stdio: 'inherit',
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
});

// MapLibre works out its worker's default address at run time, so Next copies every file that it
// could mean: 5 MB that no page asks for.
const media = new URL('../out/_next/static/media/', import.meta.url);
for (const name of readdirSync(media)) {
  if (/^maplibre-gl.*\.mjs$/.test(name)) rmSync(new URL(name, media));
}

writeServiceWorker(new URL('../out/', import.meta.url));
precompress(new URL('../out/_next/static/', import.meta.url));
