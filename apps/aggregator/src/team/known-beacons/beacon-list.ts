import { decodeText } from '@veille406/beacon';
import { describeProblems, hexId, knownBeacon, type KnownBeacon } from '@veille406/contracts';
import { CsvError, parse } from 'csv-parse/sync';

const DELIMITERS = [';', '\t', ',', '|'];
/** The first bytes of .xlsx or .ods, and of .xls. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

/** Matched against a heading with its accents, case and punctuation removed. */
const HEADINGS = {
  hexId: /hex|^(id|identifiant|uin|beaconid|idbalise|identifiantbalise)$/,
  label: /^(label|name|libelle|nom|etiquette|designation|intitule)/,
  notes: /^(note|comment|remar|observation|description)/,
};

type Columns = Record<keyof KnownBeacon, number>;

interface Row {
  line: number;
  cells: string[];
}

export interface BeaconList {
  beacons: KnownBeacon[];
  problems: string[];
}

/** Reads a CSV file of hex IDs, labels and notes, however a spreadsheet saved it. */
export function readBeaconList(file: Uint8Array): BeaconList {
  if (WORKBOOK_SIGNATURES.includes(Buffer.from(file.subarray(0, 4)).toString('hex'))) {
    return refusal('this is a workbook; save it as CSV first');
  }
  // Excel's `sep=;` hint and a chat's code fences are blanked, not cut, so that line numbers hold.
  const text = decodeText(file).replace(/^("?sep=."?|```\w*)$/gim, '');
  const [reading] = DELIMITERS.map((delimiter) => readRows(text, delimiter)).sort(
    (a, b) => b.idCount - a.idCount,
  );
  if (reading.problem) return refusal(reading.problem);

  const { columns, body } = findColumns(reading.rows);
  if (body.length === 0) return refusal('no row has a hex ID of 15 or 23 digits beside a label');
  return readBody(body, columns);
}

function refusal(problem: string): BeaconList {
  return { beacons: [], problems: [problem] };
}

/** `="1C7C…"` and a leading apostrophe are how people stop Excel from reading an ID as a number. */
function bareId(cell = ''): string {
  return cell.replace(/^=?"(.*)"$|^'(.*)$/, '$1$2').replace(/^0x/i, '');
}

function isId(cell: string): boolean {
  return hexId.safeParse(bareId(cell)).success;
}

function readRows(
  text: string,
  delimiter: string,
): { rows: Row[]; idCount: number; problem?: string } {
  const rows: Row[] = [];
  let problem: string | undefined;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (record: string[], { lines }) => {
        const cells = record.map((cell) => cell.trim().replace(/\r\n?/g, '\n').normalize());
        if (cells.some(Boolean)) rows.push({ line: lines, cells });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    problem = `after line ${rows.at(-1)?.line ?? 0}: a quote is opened and never closed`;
  }
  const isUsable = ({ cells }: Row): boolean =>
    cells.length > 1 && (cells.some(isId) || headingColumns(cells) !== null);
  return { rows, idCount: rows.filter(isUsable).length, problem };
}

function headingColumns(cells: string[]): Columns | null {
  const headings = cells.map((cell) =>
    cell
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^a-z0-9]/g, ''),
  );
  const find = (pattern: RegExp): number => headings.findIndex((heading) => pattern.test(heading));
  const columns = {
    hexId: find(HEADINGS.hexId),
    label: find(HEADINGS.label),
    notes: find(HEADINGS.notes),
  };
  return columns.hexId >= 0 &&
    columns.label >= 0 &&
    columns.hexId !== columns.label &&
    !cells.some(isId)
    ? columns
    : null;
}

/** By their headings when there are known ones; else the ID's column and the next two. */
function findColumns(rows: Row[]): { columns: Columns; body: Row[] } {
  for (const [index, { cells }] of rows.entries()) {
    const columns = headingColumns(cells);
    if (columns) return { columns, body: rows.slice(index + 1) };
    const idColumn = cells.findIndex(isId);
    if (idColumn < 0) continue;
    const first = Math.min(idColumn, cells.findIndex(Boolean));
    const [label, notes] = [first, first + 1, first + 2].filter((column) => column !== idColumn);
    // Above the first good ID, a row with several digits in that column is a bad ID, not a title.
    const isData = (row: Row, at: number): boolean =>
      at >= index ||
      (/^(\D{0,5}\d){4}/.test(row.cells[idColumn] ?? '') && Boolean(row.cells[label]));
    return { columns: { hexId: idColumn, label, notes }, body: rows.filter(isData) };
  }
  return { columns: { hexId: 0, label: 1, notes: 2 }, body: [] };
}

function describeBadId(typed: string): string {
  if (/^\d([.,]\d+)?E\+\d+$/i.test(typed)) {
    return `the spreadsheet turned the hex ID into the number ${typed}; format the column as text and type it again`;
  }
  const hint = isId(typed.replace(/o/gi, '0')) ? ' (it has a letter O for a zero)' : '';
  return `"${typed.slice(0, 40)}" is not a hex ID of 15 or 23 digits${hint}`;
}

function readBody(body: Row[], columns: Columns): BeaconList {
  const seen = new Map<string, { line: number; beacon: KnownBeacon }>();
  const problems: string[] = [];
  for (const { line, cells } of body) {
    const typed = bareId(cells[columns.hexId]);
    const { data: beacon, error } = knownBeacon.safeParse({
      hexId: typed,
      label: cells[columns.label] ?? '',
      notes: cells[columns.notes],
    });
    if (error) {
      if (headingColumns(cells)) continue;
      const problem = !isId(typed)
        ? describeBadId(typed)
        : cells[columns.label]
          ? describeProblems(error)
          : 'the label is empty';
      problems.push(`line ${line}: ${problem}`);
      continue;
    }
    const earlier = seen.get(beacon.hexId);
    if (!earlier) seen.set(beacon.hexId, { line, beacon });
    else if (earlier.beacon.label !== beacon.label || earlier.beacon.notes !== beacon.notes) {
      problems.push(
        `line ${line}: ${beacon.hexId} is described differently on line ${earlier.line}`,
      );
    }
  }
  return { beacons: [...seen.values()].map(({ beacon }) => beacon), problems };
}
