import { InputError } from '../../text/input-error.ts';
import { PLAN_FORMAT } from '../plan-schema.ts';
import { PROBLEM_FORMAT } from '../problem-file.ts';
import { isObject } from '../validation.ts';

export const SHEET_FORMAT = 'discreet-sheet';
export const HAND_IN_FORMAT = 'discreet-hand-in';

const KINDS = new Map<unknown, string>([
  [SHEET_FORMAT, 'an exercise sheet'],
  [HAND_IN_FORMAT, 'a hand-in'],
  [PLAN_FORMAT, 'a plan'],
  [PROBLEM_FORMAT, 'a problem'],
]);

/** Says what a file is, if it is one of Discreet's but not the one wanted. */
export function refuseOtherFormat(stored: unknown, wanted: string): asserts stored is Record<string, unknown> {
  const format = isObject(stored) ? stored.format : undefined;
  if (format === wanted) return;
  if (KINDS.has(format)) throw new InputError(`This is ${KINDS.get(format)}, not ${KINDS.get(wanted)}.`);
  throw new InputError(`This is not ${KINDS.get(wanted)}: its "format" must be "${wanted}".`);
}
