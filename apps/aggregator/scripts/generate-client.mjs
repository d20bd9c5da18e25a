// Writes the Prisma client for prisma/schema, and the WebP decoder, into src/generated/.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import './embed-webp-decoder.mjs';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = resolve(import.meta.dirname, '../../../prisma/schema');

const { status } = spawnSync(
  process.execPath,
  [prisma, 'generate', '--no-hints', '--schema', schema],
  {
    stdio: ['ignore', 2, 2],
    env: {
      ...process.env,
      CHECKPOINT_DISABLE: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      // Generating needs no schema engine, but Prisma downloads one unless this names a program.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    },
  },
);
process.exitCode = status ?? 1;
