import { InputError } from '../../text/input-error.ts';
import { isObject } from '../validation.ts';
import type { Batch, Entry } from './table.ts';

const BATCH_ROWS = 5000;

const textOf = (value: unknown): string =>
  value === undefined || typeof value === 'object' ? '' : String(value).trim();

/** Home Assistant's history: a list of rows for each entity. With `minimal_response`, only the first of each names it. */
export function* historyBatches(history: unknown): Generator<Batch> {
  if (!Array.isArray(history)) {
    throw new InputError(
      isObject(history) && 'format' in history
        ? 'This is a Discreet file, not a log.'
        : 'The file is JSON, but not a history from Home Assistant, which is a list of lists of states.',
    );
  }
  let entries: Entry[] = [];
  for (const [at, list] of history.entries()) {
    let entity = '';
    for (const item of Array.isArray(list) ? list : [list]) {
      const row = isObject(item) ? item : {};
      entity = textOf(row.entity_id) || entity;
      entries.push([textOf(row.last_changed ?? row.last_updated), entity, textOf(row.state)]);
      if (entries.length < BATCH_ROWS) continue;
      yield { entries, share: at / history.length };
      entries = [];
    }
  }
  yield { entries, share: 1 };
}
