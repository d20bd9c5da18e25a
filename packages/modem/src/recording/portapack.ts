/*
 * A PortaPack's capture is raw signed I/Q, in a .C16 or .C8 file. A .TXT file of the same name has
 * lines such as `sample_rate=500000` and `center_frequency=406040000`.
 */
import { RecordingError } from './recording-error.ts';

export const PORTAPACK_CAPTURE = /\.c(16|8)$/i;

export interface PortaPackMeta {
  rateHz?: number;
  centreHz?: number;
}

function hertzOf(text: string, key: string): number | undefined {
  const line = new RegExp(String.raw`^[^\w\n]*${key}[^\w\n]*?[=:](.*)$`, 'im').exec(text);
  if (!line) return undefined;
  const digits =
    /^\s*"?(\d+|\d{1,3}(?:[ ,.'_]\d{3})+)(?:[.,]0{1,2})?\s*(?:hz)?["\s;,]*(?:#.*)?$/i.exec(line[1]);
  if (digits) return Number(digits[1].replace(/\D/g, '')) || undefined;
  const value = line[1].trim().slice(0, 40);
  throw new RecordingError('malformed', [
    `its .TXT file gives ${key} as "${value}", which is not a whole number of hertz`,
    `son fichier .TXT donne « ${value} » pour ${key}, au lieu d’un nombre entier de hertz`,
  ]);
}

export function readPortaPackMeta(typed: string): PortaPackMeta {
  const text = typed
    .normalize('NFKC')
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cf}|[^\P{Cc}\s]/gu, '');
  return { rateHz: hertzOf(text, 'sample_rate'), centreHz: hertzOf(text, 'center_frequency') };
}

export function isPortaPackMeta(text: string): boolean {
  return /(sample_rate|center_frequency)\W*[=:]/i.test(text);
}
