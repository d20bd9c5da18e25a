#!/usr/bin/env node
// Imports run before any statement, so all that an old Node could trip on is loaded on demand.
import { localeLanguage, unsupportedNode } from '@veille406/contracts/runtime';
import { EXIT_BAD_INPUT } from './base/errors.ts';

const refusal = unsupportedNode(process.versions.node, localeLanguage(process.env));
if (refusal) {
  process.stderr.write(`veille406: ${refusal}\n`);
  process.exitCode = EXIT_BAD_INPUT;
} else {
  const { runWithinAddressLimit } = await import('./base/address-limit.ts');
  await runWithinAddressLimit(() => import('./commands/program.ts'));
}
