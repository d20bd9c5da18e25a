import { parseConfig } from '../load.ts';

export function configWith(keys: object, folder = '/nowhere') {
  return parseConfig(JSON.stringify({ id: 'col', letter: 'A', ...keys }), folder);
}
