export type Cell = string | number;

/** CSV as spreadsheets read it: with a byte-order mark and CRLF, and with no text that could be taken for a formula. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${rows.map((row) => `${row.map(cellText).join()}\r\n`).join('')}`;

export function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
