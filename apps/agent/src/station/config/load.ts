import { evaluate, parse, traverse, type AnyNode } from '@humanwhocodes/momoa';
import { decodeText } from '@veille406/beacon';
import { describeProblems } from '@veille406/contracts';
import { createReadStream } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { z } from 'zod';
import { codeOf, InputError, messageOf } from '../../base/errors.ts';
import { stationConfig, type StationConfig } from './schema.ts';

const MAX_CONFIG_BYTES = 262_144;
const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'this is a folder',
  EACCES: 'this user may not read it',
};

export async function loadConfig(path: string): Promise<StationConfig> {
  try {
    const bytes = await buffer(createReadStream(path, { end: MAX_CONFIG_BYTES }));
    if (bytes.length > MAX_CONFIG_BYTES) throw new Error('over 256 KiB, so not a station config');
    return parseConfig(decodeText(bytes), dirname(resolve(path)));
  } catch (error) {
    throw new InputError(`${path}: ${FILE_FAULTS[codeOf(error) ?? ''] ?? messageOf(error)}`);
  }
}

/** `folder` is where the file is. */
export function parseConfig(text: string, folder: string): StationConfig {
  const { data, error } = stationConfig.safeParse(parseJson(text), { error: plainWords });
  if (error) throw new Error(describeProblems(error));
  const home = /^\/etc(\/|$)/.test(folder) ? '/var/lib/veille406-station' : 'veille406-data';
  return { ...data, dataFolder: resolve(folder, data.dataFolder ?? join(home, data.id)) };
}

function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type' && issue.input === undefined) return 'missing';
  if (issue.code === 'unrecognized_keys') return `unknown key "${issue.keys.join('", "')}"`;
  return undefined;
}

/** JSON as people type it: comments and trailing commas are allowed. */
function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('the file is empty');
  // Indentation copied from a web page or an e-mail is often made of no-break spaces.
  const spaced = text.replace(/^[\t \u00a0]+/gm, (indent) => ' '.repeat(indent.length));
  let document;
  try {
    document = parse(spaced, { mode: 'jsonc', allowTrailingCommas: true });
  } catch (error) {
    const { line, column } = error as { line?: number; column?: number };
    const cause = messageOf(error).replace(/\.? \(\d+:\d+\)$/, '');
    const hint = /[“”«»]/.test(text) ? '; use straight quotes (")' : '';
    throw new Error(`not JSON at line ${line}, column ${column}: ${cause}${hint}`);
  }
  traverse(document, { enter: (node) => refuseRepeatedKeys(node as AnyNode) });
  return evaluate(document);
}

/** JSON would keep the second `sources` and silently forget the first. */
function refuseRepeatedKeys(node: AnyNode): void {
  if (node.type !== 'Object') return;
  const seen = new Set<unknown>();
  for (const { name } of node.members) {
    const key = evaluate(name);
    if (seen.has(key)) throw new Error(`${key}: given twice (line ${name.loc.start.line})`);
    seen.add(key);
  }
}
