// SRTM's files: a square of big-endian 16-bit heights, named after its south-west corner.
import type { Position } from '@veille406/beacon';
import type { DegreeTile } from '@veille406/locating';
import { unzipSync } from 'fflate';
import { endianness } from 'node:os';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';

/** At 3″ and at 1″. */
const SIZES = [1201, 3601];
export const MAX_HGT_BYTES = 2 * 3601 ** 2;

/** Such as N45E006.hgt, or NASA's n45e006.SRTMGL1.hgt.zip. Null for any other file. */
export function cornerOf(fileName: string): Position | null {
  const match = /^([NS])(\d\d)([EW])(\d{3}).*\.(hgt|zip|gz)$/i.exec(fileName);
  if (!match) return null;
  const signed = (side: string, degrees: string): number =>
    /[SW]/i.test(side) ? 0 - Number(degrees) : Number(degrees);
  return { latitude: signed(match[1], match[2]), longitude: signed(match[3], match[4]) };
}

export function tileName({ latitude, longitude }: Position): string {
  const digits = (degrees: number, count: number): string =>
    String(Math.abs(degrees)).padStart(count, '0');
  return `${latitude < 0 ? 'S' : 'N'}${digits(latitude, 2)}${longitude < 0 ? 'W' : 'E'}${digits(longitude, 3)}`;
}

/** By its first bytes, since browsers unpack a download and keep its name. */
async function unpack(bytes: Buffer): Promise<Uint8Array> {
  if (SIZES.some((size) => bytes.length === 2 * size * size) || bytes.length < 4) return bytes;
  if (bytes.readUInt16BE() === 0x1f8b)
    return promisify(gunzip)(bytes, { maxOutputLength: MAX_HGT_BYTES });
  if (bytes.readUInt32BE() !== 0x504b0304) return bytes;
  const entries = unzipSync(bytes, {
    filter: ({ name, originalSize }) =>
      /(^|\/)[^./][^/]*\.hgt$/i.test(name) && originalSize <= MAX_HGT_BYTES,
  });
  const [hgt] = Object.values(entries);
  if (!hgt) throw new Error('the archive holds no .hgt file');
  return hgt;
}

/** Takes over `bytes`. Voids are left as they are. */
export async function readHgt(bytes: Buffer, corner: Position): Promise<DegreeTile> {
  const raw = await unpack(bytes);
  const size = SIZES.find((side) => raw.length === 2 * side * side);
  if (!size) throw new Error(`${raw.length} bytes is the size of neither a 1″ nor a 3″ tile`);
  if (endianness() === 'LE') Buffer.from(raw.buffer, raw.byteOffset, raw.length).swap16();
  const aligned = raw.byteOffset % 2 === 0 ? raw : Uint8Array.from(raw);
  return {
    ...corner,
    size,
    heightsMetres: new Int16Array(aligned.buffer, aligned.byteOffset, size * size),
  };
}
