import { isWholeDay, minuteOf, timeAt } from '../../text/times.ts';
import { exitsOf, placesOf, roomOf } from '../moves.ts';
import type { PlaceId, Plan } from '../plan.ts';
import { clockWindowOf, clockWithin } from './clock.ts';
import type { Condition, SketchMode } from './condition.ts';
import { mentionsOf } from './mentions.ts';

/** A condition that the sentence builder shows as one row. */
export type Clause = Exclude<Condition, { kind: 'and' | 'or' | 'not' }>;

/** `clock` is a `during` of one shape, which says what time it is now. */
export type ClauseKind = Clause['kind'] | 'clock';

export const kindOfClause = (clause: Clause): ClauseKind => (clockWindowOf(clause) ? 'clock' : clause.kind);

/** An opening or stairs cannot be opened. */
export const doorsThatOpen = ({ doors }: Plan): string[] =>
  doors.filter(({ kind }) => kind === 'door').map(({ id }) => id);

export const CLAUSE_NAMES: Record<ClauseKind, string> = {
  'ends-in': 'Is in',
  'ends-by-going': 'Ends by going',
  enters: 'Enters',
  'never-enters': 'Never enters',
  'enters-times': 'Enters a number of times',
  'visits-in-order': 'Visits in this order',
  'stays-within': 'Stays within',
  'stays-put': 'Stays put',
  'uses-door': 'Uses a door',
  'moves-about-in': 'Moves about in',
  'opens-door': 'Opens a door',
  during: 'Between two times',
  clock: 'The time is now',
  sketch: 'Follows a sketch',
  routine: 'Follows another routine',
  pattern: 'Matches a pattern',
};

/** A clause to be filled in. It keeps the places of the one that it replaces, where it can. */
export function blankClause(plan: Plan, kind: ClauseKind, replaced?: Clause): Clause {
  const places = replaced && replaced.kind !== 'sketch' ? [...new Set(mentionsOf(replaced).places)] : [];
  const { doors, windows } = mentionsOf(replaced ?? { kind: 'stays-put' });
  const { from, to } = windows[0] ?? { from: '23:00', to: '06:00' };
  switch (kind) {
    case 'ends-by-going':
      return { kind, from: [], to: places };
    case 'enters-times':
      return { kind, places, comparison: 'at-least', times: 2 };
    case 'visits-in-order':
      return { kind, steps: [places, []] };
    case 'stays-put':
      return { kind };
    case 'uses-door':
      return { kind, doors: [...new Set(doors)] };
    case 'opens-door':
      return { kind, doors: doorsThatOpen(plan).filter((door) => doors.includes(door)) };
    case 'clock':
      return clockWithin(isWholeDay({ from, to }) ? { from, to: timeAt(minuteOf(from) + 60) } : { from, to });
    case 'during':
      return {
        kind,
        from,
        to,
        which: 'latest',
        part:
          replaced && replaced.kind !== 'during' && (places.length > 0 || doors.length > 0)
            ? replaced
            : { kind: 'moves-about-in', places },
      };
    case 'sketch':
      return { kind, stops: plan.start === null ? [] : [roomOf(plan, plan.start)], mode: 'once' };
    case 'routine':
      return { kind, routine: '' };
    case 'pattern':
      return { kind, pattern: { kind: 'repeat', part: { kind: 'any', except: [] }, min: 1, max: null } };
    default:
      return { kind, places };
  }
}

/** The places that can be a sketch's next stop. */
export function stopChoices(plan: Plan, stops: readonly PlaceId[], mode: SketchMode): PlaceId[] {
  const last = stops.at(-1);
  if (last === undefined) return plan.start === null ? [] : [plan.start];
  if (mode === 'loose') return placesOf(plan);
  return [
    ...new Set(
      exitsOf(plan)
        .get(last)
        ?.map((move) => move.to),
    ),
  ];
}

/** Only a round trip can be walked again straight away. */
export const isRoundTrip = (stops: readonly PlaceId[]): boolean => stops.length > 1 && stops[0] === stops.at(-1);
