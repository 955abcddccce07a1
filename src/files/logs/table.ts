// Logs in rows and columns: Home Assistant's CSV, CASAS's text, and spreadsheets.

import Papa from 'papaparse';
import { lowest, range } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { textPieces } from '../text.ts';
import { stampOf } from './stamps.ts';
import { stateOf } from './states.ts';

/** One row of a log, as it was written. */
export type Entry = [time: string, entity: string, state: string];

/** Some rows, and the share of the file that has been read with them. */
export interface Batch {
  entries: Entry[];
  share: number;
}

interface Layout {
  separator: string;
  /** One column, or those of the date and the time of day. */
  time: number[];
  entity: number;
  state: number;
  /** The heading says that the times are in UTC. */
  isUtc: boolean;
}

/** Stands for any run of blanks. */
const SPACES = ' ';
const SEPARATORS = [',', ';', '\t', '|', SPACES];
const [SAMPLE_ROWS, MOST_COLUMNS, LONGEST_LINE] = [200, 30, 100_000];

/** The likeliest first. */
const HEADINGS = {
  time: [/^last ?changed/, /time ?stamp|date ?time/, /time|date|when|updated|^ts$/],
  entity: [/^entity( ?id)?$/, /^(sensor|device)( ?(id|name))?$/, /^(friendly )?name$/, /^(source|item|room|location)$/],
  state: [/^(new |sensor )?state$/, /^(sensor )?(status|value|reading)$/, /^(event|message|action)$/],
};

function cellsOf(text: string, separator: string): { rows: string[][]; brokenAt?: number } {
  if (separator === SPACES) return { rows: text.split('\n').map((line) => line.trim().split(/\s+/)) };
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  return { rows: data, brokenAt: errors[0]?.index };
}

/** Spreadsheets mark text with an apostrophe, and a blank before a quotation mark hides it from the parser. */
function cellAt(row: readonly string[], column: number): string {
  const cell = row[column]?.trim() ?? '';
  return /^['"=]/.test(cell) ? cell.replace(/^=?"(.*)"$|^'(.*)$/, '$1$2') : cell;
}

const timeIn = (row: readonly string[], [first = 0, second]: readonly number[]): string =>
  second === undefined ? cellAt(row, first) : `${cellAt(row, first)} ${cellAt(row, second)}`;

const headingsOf = (row: readonly string[]): string[] =>
  row.slice(0, MOST_COLUMNS).map((_, at) =>
    cellAt(row, at)
      .toLowerCase()
      .replace(/[\s_-]+/g, ' '),
  );

const columnsHeaded = (headings: readonly string[], patterns: readonly RegExp[]): number[] =>
  patterns.flatMap((pattern) => headings.flatMap((heading, at) => (pattern.test(heading) ? at : [])));

/** Goes by the headings where there are any, and else by what the columns hold. `missing` names what was not found. */
function layoutOf(sample: string, separator: string): { layout?: Layout; missing?: string; score: number } {
  const rows = cellsOf(sample, separator).rows.filter((row) => row.length > 1 && row.some((cell) => cell.trim()));
  const isHeader = (row: string[]) =>
    Object.values(HEADINGS).filter((patterns) => columnsHeaded(headingsOf(row), patterns).length > 0).length > 1 &&
    !row.some((cell) => stateOf(cell));
  const headings = headingsOf(rows.findLast(isHeader) ?? []);
  const columns = range(Math.min(MOST_COLUMNS, Math.max(0, ...rows.map(({ length }) => length))));

  const clocks = columns.filter((column) => rows.some((row) => /^\d\d?[:.]\d\d/.test(cellAt(row, column))));
  const timeChoices = [
    ...[...columnsHeaded(headings, HEADINGS.time), ...columns].map((column) => [column]),
    ...clocks.flatMap((clock) => columns.map((date) => [date, clock])),
  ];
  const stampsIn = (choice: number[]) => rows.filter((row) => stampOf(timeIn(row, choice))).length;
  const time = lowest(timeChoices, (choice) => -stampsIn(choice), -0.5);
  if (!time) return { missing: 'a date with a time of day, such as 2026-03-01 07:12:03', score: 0 };

  const timed = rows.filter((row) => stampOf(timeIn(row, time)));
  const count = (column: number, test: (cell: string) => unknown) =>
    timed.filter((row) => test(cellAt(row, column))).length;
  const others = columns.filter((column) => !time.includes(column));
  const statesIn = (column: number) =>
    count(column, stateOf) + count(column, (cell) => /\D/.test(cell) && stateOf(cell));
  const headedStates = columnsHeaded(headings, HEADINGS.state);
  const state = headedStates.find(statesIn) ?? headedStates[0] ?? lowest(others, (column) => -statesIn(column), -0.5);
  if (state === undefined) return { missing: 'a state, such as on or off', score: 1 };

  const isName = (cell: string) => /\p{L}/u.test(cell) && !stateOf(cell);
  const named = others.filter((column) => column !== state && 2 * count(column, isName) >= timed.length);
  // CASAS gives the place and then the sensor; or the sensor alone, or before two places.
  const between = named.filter((column) => column > Math.max(...time) && column < state);
  const entity =
    columnsHeaded(headings, HEADINGS.entity)[0] ?? (between.length === 2 ? between[1] : (between[0] ?? named[0]));
  if (entity === undefined) return { missing: 'a sensor’s name', score: 2 };
  const isUtc = time.some((column) => /\b(utc|gmt)\b(?! ?[+\d])/.test(headings[column] ?? ''));
  return { layout: { separator, time, entity, state, isUtc }, score: 3 + timed.length + statesIn(state) };
}

function findLayout(text: string): Layout {
  const lines = text
    .split('\n')
    .filter((line) => /[^\s,;|]/.test(line))
    .slice(0, SAMPLE_ROWS);
  const tries = SEPARATORS.map((separator) => layoutOf(lines.join('\n'), separator));
  const { layout, missing } = lowest(tries, ({ score }) => -score)!;
  if (layout) return layout;
  const example = lines.slice(0, 5).findLast((line, at) => at > 0 || /\d/.test(line));
  if (!example) throw new InputError('The log has no rows with a time, a sensor and a state.');
  throw new InputError(
    `No column of the log holds ${missing}. Each row needs a time, a sensor and a state, but one reads ${quoted(example)}.`,
  );
}

/** The end of the last whole line: if there is one near, of one that is not inside quotation marks. */
function lastLineEnd(text: string): number {
  const marksIn = (from: number, to: number) => text.slice(from, to).split('"').length - 1;
  const last = text.lastIndexOf('\n') + 1;
  for (let [end, marks, lines] = [last, marksIn(0, last), 0]; end > 0 && lines < SAMPLE_ROWS; lines++) {
    if (marks % 2 === 0) return end;
    const start = text.lastIndexOf('\n', end - 2) + 1;
    [end, marks] = [start, marks - marksIn(start, end)];
  }
  return last;
}

/** Leaves out empty rows, and headings and titles. */
export async function* tableBatches(file: Blob): AsyncGenerator<Batch> {
  const titles = new Set<string>();
  let layout: Layout | undefined;
  let [rest, linesBefore, hasBegun] = ['', 0, false];
  for await (const piece of textPieces(file)) {
    const whole = rest + piece.text;
    const text = whole.slice(0, piece.share === 1 ? undefined : lastLineEnd(whole));
    rest = whole.slice(text.length);
    if (rest.length > LONGEST_LINE) throw new InputError('The file has a line far too long for a row of a log.');
    if (!/\S/.test(text)) continue;
    layout ??= findLayout(text);
    const { separator, time, entity, state, isUtc } = layout;
    const { rows, brokenAt } = cellsOf(text, separator);
    if (brokenAt !== undefined) {
      const line = linesBefore + text.slice(0, brokenAt).split('\n').length;
      throw new InputError(`The log is damaged: a quotation mark on line ${line} is not closed where its cell ends.`);
    }
    linesBefore += rows.length - 1;
    const entries: Entry[] = [];
    for (const row of rows) {
      const entry: Entry = [timeIn(row, time), cellAt(row, entity), cellAt(row, state)];
      if (!entry[1] && row.every((cell) => !cell.trim())) continue;
      hasBegun ||= !!(stampOf(entry[0]) || stateOf(entry[2]));
      if (!hasBegun) titles.add(entry[0]);
      if (titles.has(entry[0]) && !stateOf(entry[2])) continue;
      if (isUtc && stampOf(entry[0])?.isAbsolute === false && entry[0].includes(':')) entry[0] += 'Z';
      entries.push(entry);
    }
    yield { entries, share: piece.share };
  }
}
