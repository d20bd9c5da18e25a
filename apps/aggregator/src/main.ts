#!/usr/bin/env node
// Imports run before any statement, so all that an old Node could trip on is loaded on demand.
import { localeLanguage, unsupportedNode } from '@veille406/contracts/runtime';

const refusal = unsupportedNode(process.versions.node, localeLanguage(process.env));
if (refusal) {
  process.stderr.write(`veille406-hub: ${refusal}\n`);
  process.exitCode = 2;
} else {
  await import('./commands/cli/program.ts');
}
