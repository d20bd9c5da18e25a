import { stringify } from 'csv-stringify/sync';

/** A spreadsheet would run these as a formula. Numbers, negative ones too, are left as they are. */
const FORMULA_START = /^[=+\-@\t\r＝＋－＠]/;

/** With a byte-order mark, without which Excel misreads accents. */
export function csvHeading(columns: string[]): string {
  return stringify([columns], { bom: true, record_delimiter: 'windows' });
}

export function csvRows<Row extends object>(columns: (keyof Row & string)[], rows: Row[]): string {
  return stringify(rows, {
    columns,
    record_delimiter: 'windows',
    // French Excel splits on semicolons, where an unquoted label could start a cell of its own.
    quoted_match: /[;\t\r\n]/,
    cast: { string: (text) => (FORMULA_START.test(text) ? `'${text}` : text), boolean: String },
  });
}
