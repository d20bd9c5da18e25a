import { decodeText } from '@veille406/beacon';
import { describeProblems, hexId, knownBeacon, type KnownBeacon } from '@veille406/contracts';
import { paced } from '../../platform/host/pace.ts';
import { readCsvRows, type Row } from './csv-rows.ts';

const DELIMITERS = [';', '\t', ',', '|'];
/** The list must begin within these. They tell the delimiter, and a file that is no list at all. */
const FIRST_ROWS = 200;
/** More than the beacons that fit in the largest file. */
const MOST_LINES = 60_000;
/** Reading stops at this many. */
export const MOST_PROBLEMS = 100;
const NO_LIST = 'no row has a hex ID of 15 or 23 digits beside a label';
/** The first bytes of .xlsx or .ods, and of .xls. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

/** Matched against a heading with its accents, case and punctuation removed. */
const HEADINGS = {
  hexId: /hex|^(id|identifiant|uin|beaconid|idbalise|identifiantbalise)$/,
  label: /^(label|name|libelle|nom|etiquette|designation|intitule)/,
  notes: /^(note|comment|remar|observation|description)/,
};

type Columns = Record<keyof KnownBeacon, number>;

export interface BeaconList {
  beacons: KnownBeacon[];
  problems: string[];
}

/** Reads a CSV file of hex IDs, labels and notes, however a spreadsheet saved it. */
export async function readBeaconList(file: Uint8Array): Promise<BeaconList> {
  if (WORKBOOK_SIGNATURES.includes(Buffer.from(file.subarray(0, 4)).toString('hex'))) {
    return refusal('this is a workbook; save it as CSV first');
  }
  // Excel's `sep=;` hint and a chat's code fences are blanked, not cut, so that line numbers hold.
  const text = decodeText(file).replace(/^("?sep=."?|```\w*)$/gim, '');
  if (text.split(/[\r\n]+/, MOST_LINES + 1).length > MOST_LINES)
    return refusal(`the file has more than ${MOST_LINES} lines`);
  const utf8 = Buffer.from(text);
  const { delimiter, isList, problem: earlyProblem } = await readBeginning(utf8);
  if (!isList) return refusal(earlyProblem ?? NO_LIST);
  // A label must not be stored with a letter lost.
  const garbled = text.split(/\r\n?|\n/).findIndex((line) => line.includes('\uFFFD'));
  if (garbled >= 0)
    return refusal(`line ${garbled + 1} has a character that cannot be read; type it again`);
  const { rows, problem } = await readCsvRows(utf8, delimiter);
  if (problem) return refusal(problem);

  const { columns, body } = await findColumns(rows);
  return body.length === 0 ? refusal(NO_LIST) : readBody(body, columns);
}

function refusal(problem: string): BeaconList {
  return { beacons: [], problems: [problem] };
}

/** `="1C7C…"` and a leading apostrophe are how people stop Excel from reading an ID as a number. */
function bareId(cell = ''): string {
  return cell.replace(/^=?"(.*)"$|^'(.*)$/, '$1$2').replace(/^0x/i, '');
}

function isId(cell: string): boolean {
  // A refusal by the schema is slow, and most cells are plainly something else.
  return /^(\W*0x)?(\W*[\da-f]){15}/i.test(cell) && hexId.safeParse(bareId(cell)).success;
}

/** Tries each delimiter on the first rows, and keeps the one that gives the most usable ones. */
async function readBeginning(
  utf8: Buffer,
): Promise<{ delimiter: string; isList: boolean; problem?: string }> {
  const trials = [];
  for (const delimiter of DELIMITERS) {
    const { rows, problem } = await readCsvRows(utf8, delimiter, FIRST_ROWS);
    let usable = 0;
    for await (const { cells } of paced(rows)) {
      if (cells.length > 1 && (cells.some(isId) || headingColumns(cells))) usable++;
    }
    // Where reading was cut short, the last quote may well be closed further on.
    trials.push({ delimiter, usable, problem: rows.length < FIRST_ROWS ? problem : undefined });
  }
  const [{ delimiter, usable, problem }] = trials.sort((a, b) => b.usable - a.usable);
  return { delimiter, isList: usable > 0, problem };
}

function headingColumns(cells: string[]): Columns | null {
  const headings = cells.map((cell) =>
    cell
      .slice(0, 100)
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
async function findColumns(rows: Row[]): Promise<{ columns: Columns; body: Row[] }> {
  for await (const [index, { cells }] of paced(rows.entries())) {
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

async function readBody(body: Row[], columns: Columns): Promise<BeaconList> {
  const seen = new Map<string, { line: number; beacon: KnownBeacon }>();
  const problems: string[] = [];
  for await (const { line, cells } of paced(body)) {
    if (problems.length >= MOST_PROBLEMS) break;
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
