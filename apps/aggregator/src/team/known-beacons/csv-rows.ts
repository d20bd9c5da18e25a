import { CsvError, parse } from 'csv-parse';
import { finished } from 'node:stream/promises';
import { paced } from '../../platform/host/pace.ts';

/** Small, because the parser spends tens of microseconds on each row of an unusual length. */
const CHUNK_BYTES = 256;
/** Far more than any list uses. What lies beyond is not looked at. */
const MOST_COLUMNS = 100;
/** Longer than any valid cell, so that one that is cut is still refused. */
const LONGEST_CELL = 5000;

export interface Row {
  line: number;
  cells: string[];
}

export interface CsvRows {
  /** Without the blank ones. */
  rows: Row[];
  problem?: string;
}

function* chunksOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

function tidy(cell: string): string {
  return cell.trim().slice(0, LONGEST_CELL).replace(/\r\n?/g, '\n').normalize();
}

/** Reads a little at a time, and stops soon after `mostRows`. */
export async function readCsvRows(
  utf8: Buffer,
  delimiter: string,
  mostRows = Infinity,
): Promise<CsvRows> {
  const rows: Row[] = [];
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    ltrim: true,
    on_record: (record: string[], { lines }) => {
      const cells = record.slice(0, MOST_COLUMNS).map(tidy);
      if (cells.some(Boolean)) rows.push({ line: lines, cells });
      return null;
    },
  });
  const failure = finished(parser.resume()).catch((error: unknown) => error);
  for await (const chunk of paced(chunksOf(utf8))) {
    if (rows.length >= mostRows || parser.destroyed) break;
    parser.write(chunk);
  }
  parser.end();
  const error = await failure;
  if (!error) return { rows };
  if (!(error instanceof CsvError)) throw error;
  return {
    rows,
    problem: `after line ${rows.at(-1)?.line ?? 0}: a quote is opened and never closed`,
  };
}
