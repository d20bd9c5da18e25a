import { evaluate, parse, tokenize, type ObjectNode } from '@humanwhocodes/momoa';

function bodyOf(text: string): ObjectNode {
  const { body } = parse(text, { mode: 'jsonc', allowTrailingCommas: true });
  if (body.type !== 'Object') throw new Error('A config is a JSON object');
  return body;
}

/** The keys that are written in the file, as against those that take their default. */
export function keysOf(text: string): unknown[] {
  return bodyOf(text).members.map(({ name }) => evaluate(name));
}

function withKey(text: string, key: string, value: unknown): string {
  const json = JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
  const splice = (start: number, end: number, words: string): string =>
    text.slice(0, start) + words + text.slice(end);
  const body = bodyOf(text);
  const old = body.members.find(({ name }) => evaluate(name) === key)?.value.loc;
  if (old) return splice(old.start.offset, old.end.offset, json);

  const last = body.members.at(-1);
  const at = last?.loc.end.offset ?? body.loc.start.offset + 1;
  return splice(at, at, `${last ? ',' : ''}\n  "${key}": ${json}`);
}

/** Sets those top-level keys that have a value, and leaves the owner's comments and layout. */
export function withKeys(text: string, values: object): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .reduce((edited, [key, value]) => withKey(edited, key, value), text);
}

export function withoutKey(text: string, key: string): string {
  const { members } = bodyOf(text);
  const member = members.find(({ name }) => evaluate(name) === key);
  if (!member) return text;
  const { start, end } = member.loc;
  const next = tokenize(text, { mode: 'jsonc' }).find(
    ({ type, loc }) => loc.start.offset >= end.offset && !type.endsWith('Comment'),
  );
  const after = next?.type === 'Comma' ? next.loc.end : end;
  return text.slice(0, start.offset) + text.slice(after.offset);
}
