export type Cell = string | number;

/** CSV as spreadsheets read it: with a byte-order mark and CRLF, and with no text that could be taken for a formula. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${rows.map((row) => `${row.map(cellText).join()}\r\n`).join('')}`;

const DATE_WORDS = /\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*|[ap]m\b|(?<=\d)e/gi;

/** Marks a name that a spreadsheet would turn into a number, a date or a truth value, such as "007", as text. */
export function keptAsText(name: string): string {
  const isNumeric = /\p{N}/u.test(name) && !/\p{L}/u.test(name.replace(DATE_WORDS, ''));
  return isNumeric || /^\s*(true|false)\s*$/i.test(name) ? `'${name}` : name;
}

export function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
