import { obtain } from '../../collections/caches.ts';
import { append, lowest } from '../../collections/lists.ts';
import type { Log, Row } from '../../monitor/replay.ts';
import { DAY, MINUTE } from '../../monitor/wall-clock.ts';
import { foldName } from '../../plan/names.ts';
import type { Pacer } from '../../solver/pacer.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf, quoted } from '../../text/words.ts';
import { firstBytesOf, otherKindOf } from '../file-kinds.ts';
import { parseJsonBlob } from '../json.ts';
import { LIMITS, refuseLargerThan } from '../limits.ts';
import { lineCountOf, textPieces } from '../text.ts';
import { historyBatches } from './history.ts';
import { localise } from './local-times.ts';
import { type DateOrder, EPOCH, orderOf, type Stamp, stampOf, type WrittenDate } from './stamps.ts';
import { stateOf } from './states.ts';
import { type Batch, tableBatches } from './table.ts';

export interface LogOptions {
  /** For times that give none. */
  timeZone: string;
  /** For dates such as 01/02/2026. Without it, the file must settle the order. */
  dates?: DateOrder;
  pacer?: Pacer;
  onProgress?(share: number): void;
}

const YEAR = 365.25 * DAY;

const FLAWS = {
  time: 'no date and time that can be read',
  entity: 'no sensor’s name',
  state: 'a state that is neither on nor off',
  repeat: 'the same content as another',
};

/** Counts the rows that are left out, with an example of each flaw. */
class Skipped {
  private readonly flaws = new Map<keyof typeof FLAWS, { count: number; example: string }>();

  add(flaw: keyof typeof FLAWS, example = ''): void {
    obtain(this.flaws, flaw, () => ({ count: 0, example })).count++;
  }

  get warnings(): string[] {
    return [...this.flaws].map(
      ([flaw, { count, example }]) =>
        `Skipped ${countOf(count, 'row')} with ${FLAWS[flaw]}${example && `, such as ${quoted(example)}`}.`,
    );
  }
}

/** Reads a log in any form, or throws an `InputError` that names what is wrong: `AmbiguousDates` if it must ask. */
export async function readLog(file: Blob, options: LogOptions): Promise<Log> {
  refuseLargerThan(LIMITS.logBytes, file.size);
  const skipped = new Skipped();
  const { rows, local, end } = await rowsIn(await batchesOf(file), skipped, options);
  if (rows.length === 0) throw new InputError(['The log has no rows to replay.', ...skipped.warnings].join(' '));
  // The order of the file settles ties, and the hour that comes twice.
  if (isNewestFirst(rows)) for (const list of [rows, local]) list.reverse();
  const unplaced = localise(local, options.timeZone);
  rows.sort((a, b) => a.time - b.time);
  const span: Log['span'] = [rows[0]!.time, Math.max(end, rows.at(-1)!.time)];
  if (span[1] - span[0] > LIMITS.logYears * YEAR) {
    const [from, to] = span.map((time) => new Date(time).getUTCFullYear());
    throw new InputError(`The log runs from ${from} to ${to}, and the limit is ${LIMITS.logYears} years.`);
  }
  const distinct = withoutRepeats(rows, skipped);
  const entities = new Set<string>();
  for (const { sensor } of distinct) entities.add(sensor);
  const warnings = [...skipped.warnings, ...doubtsAbout(distinct, unplaced)];
  return { rows: distinct, span, entities: [...entities].sort(), warnings };
}

type Batches = Iterable<Batch> | AsyncIterable<Batch>;

async function batchesOf(file: Blob): Promise<Batches> {
  const other = otherKindOf(await firstBytesOf(file));
  if (other) throw new InputError(`The file is ${other}, not a log. Save a spreadsheet as CSV first.`);
  const opening = await openingOf(file);
  if (!opening) throw new InputError('The file is empty.');
  if (opening.startsWith('<')) throw new InputError('The file is XML or a web page, not a log.');
  if (/^((```|\/[/*]).*\s*)?(\{|\[\s*[[\]{])/.test(opening))
    return historyBatches(await parseJsonBlob(file, LIMITS.jsonBytes));
  if ((await lineCountOf(file)) > LIMITS.logRows + 1) {
    const most = LIMITS.logRows.toLocaleString('en');
    throw new InputError(`The log has more than ${most} rows, which is the limit. Replay a shorter stretch of time.`);
  }
  return tableBatches(file);
}

/** The first piece of text that is not blank. */
async function openingOf(file: Blob): Promise<string> {
  for await (const { text } of textPieces(file)) if (/\S/.test(text)) return text.trimStart();
  return '';
}

/**
 * The rows in the file's order. Those that are also in `local` hold a wall-clock time as yet. `end` is the time of the
 * last reading that is no state, such as a temperature, which shows that the log was still being kept.
 */
async function rowsIn(batches: Batches, skipped: Skipped, { dates, pacer, onProgress, timeZone }: LogOptions) {
  const [rows, local]: [Row[], Row[]] = [[], []];
  const onDate = new Map<WrittenDate, Row[]>();
  const [spellings, names] = [new Map<string, string>(), new Map<string, string>()];
  const lastReadings = new Map<WrittenDate, Stamp>();
  for await (const { entries, share } of batches) {
    for (const [time, entity, word] of entries) {
      const stamp = stampOf(time);
      const state = stateOf(word);
      if (!stamp || (dates && Number.isNaN(stamp.date[dates]))) skipped.add('time', time);
      else if (!entity) skipped.add('entity');
      else if (!state) {
        skipped.add('state', word);
        if (stamp.clock > (lastReadings.get(stamp.date)?.clock ?? -Infinity)) lastReadings.set(stamp.date, stamp);
      } else {
        const sensor = obtain(spellings, entity, () => obtain(names, foldName(entity), () => entity));
        const row = { time: stamp.clock, sensor, state };
        rows.push(row);
        if (stamp.date !== EPOCH) append(onDate, stamp.date, row);
        if (!stamp.isAbsolute) local.push(row);
      }
    }
    if (names.size > LIMITS.sensors)
      throw new InputError(
        `The log names more than ${LIMITS.sensors.toLocaleString('en')} sensors, which is the limit.`,
      );
    onProgress?.(share);
    await pacer?.checkpoint();
  }
  const order = dates ?? orderOf([...onDate.keys(), ...lastReadings.keys()]);
  for (const [date, list] of onDate) for (const row of list) row.time += date[order];
  const last = lowest(lastReadings.values(), ({ date, clock }) => -date[order] - clock);
  const reading: Row = { time: last ? last.date[order] + last.clock : -Infinity, sensor: '', state: 'unknown' };
  if (last && !last.isAbsolute) localise([reading], timeZone);
  return { rows, local, end: reading.time };
}

function isNewestFirst(rows: readonly Row[]): boolean {
  let trend = 0;
  for (let at = 1; at < rows.length; at++) trend += Math.sign(rows[at]!.time - rows[at - 1]!.time);
  return trend < 0;
}

function withoutRepeats(rows: readonly Row[], skipped: Skipped): Row[] {
  const latest = new Map<string, Row>();
  return rows.filter((row) => {
    const before = latest.get(row.sensor);
    latest.set(row.sensor, row);
    const isRepeat = before?.time === row.time && before.state === row.state;
    if (isRepeat) skipped.add('repeat');
    return !isRepeat;
  });
}

function doubtsAbout(rows: readonly Row[], unplaced: readonly Row[]): string[] {
  const doubts: string[] = [];
  if (unplaced.length > 0) {
    doubts.push(
      `The log has ${countOf(unplaced.length, 'row')} with no time zone in the hour that daylight saving repeats, which may be read an hour out.`,
    );
  }
  if (rows.length > 20 && rows.every(({ time }) => time % MINUTE === 0))
    doubts.push('The log’s times have no seconds, as if a spreadsheet had dropped them, so answers may be wrong.');
  if (rows.length > 2 && !rows.some(({ state }) => state === 'off'))
    doubts.push('No row of the log turns a sensor off, so only the first report of each counts.');
  return doubts;
}
