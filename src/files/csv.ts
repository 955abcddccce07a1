export type Cell = string | number;

/** CSV as spreadsheets read it: with a byte-order mark and CRLF, and with no text that could be taken for a formula. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${rows.map((row) => `${row.map(cellText).join()}\r\n`).join('')}`;

/** A name that a spreadsheet would turn into a number, a date or a truth value, such as "007", with a mark that keeps it text. */
export const keptAsText = (name: string): string =>
  /^[^\p{L}]*\p{N}|^(true|false)$|^(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\W*\d/iu.test(name)
    ? `'${name}`
    : name;

export function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
