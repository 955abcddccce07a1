import { isAlike } from '../../collections/lists.ts';
import type { TimeWindow } from '../../text/times.ts';
import { ANYTHING, type Condition, type During } from './condition.ts';

const ANY_WALK: Condition = { kind: 'pattern', pattern: ANYTHING };

/**
 * "It is now between these times." A plain `during` keeps its answer after its window closes. This one says that, in
 * the day that began as the window last opened, the rest of that day has not yet begun.
 */
export const clockWithin = ({ from, to }: TimeWindow): During => ({
  kind: 'during',
  from,
  to: from,
  which: 'latest',
  part: { kind: 'not', part: { kind: 'during', from: to, to: from, which: 'some', part: ANY_WALK } },
});

/** The window of a condition that `clockWithin` made, or null for any other. */
export function clockWindowOf(condition: Condition): TimeWindow | null {
  if (condition.kind !== 'during' || condition.part.kind !== 'not' || condition.part.part.kind !== 'during')
    return null;
  const window = { from: condition.from, to: condition.part.part.from };
  return isAlike(condition, clockWithin(window)) ? window : null;
}
