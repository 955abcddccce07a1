import type { Names } from '../plan/names.ts';
import type { Alert } from '../plan/plan.ts';
import { constraintsOf, routineOfItinerary } from '../plan/requirements.ts';
import type { Breadth, Condition } from '../plan/routines/condition.ts';
import { following, negatedIf } from '../plan/routines/logic.ts';
import { isAlert, isKeptFromCarer, looksForEvent, routinesOfWish, type Wish } from '../plan/wishes.ts';
import type { Constraint } from '../solver/problem.ts';
import { listOf } from '../text/words.ts';
import type { Audience, Subject } from './world.ts';

/** One side of a comparison: a routine or an alert's event, or the opposite of one. */
export interface Side {
  /** Empty for an alert that names no routine. */
  routine: string;
  opposite: boolean;
  breadth: Breadth;
  /** The alert, if this is its event between two moments. */
  alert?: Alert;
}

/** One of the paper's constraints, in the plan's terms. */
export interface Comparison extends Pick<Constraint, 'id' | 'kind'> {
  audience: Audience;
  sides: [Side, Side];
}

/** What must hold for a sound wish to be met. A secret is read widely, and its cover story narrowly. */
export function comparisonsOf(wish: Wish): Comparison[] {
  const routines = routinesOfWish(wish);
  if (isAlert(wish) && looksForEvent(wish)) {
    const side = (opposite: boolean): Side => ({ routine: routines[0] ?? '', opposite, breadth: 'plain', alert: wish });
    return [{ id: `${wish.id}:1`, kind: 'discriminate', audience: 'vaguest', sides: [side(false), side(true)] }];
  }
  const side = (id: string, breadth: Breadth): Side => ({ ...routineOfItinerary(id), breadth });
  return constraintsOf(isAlert(wish) ? { id: wish.id, kind: 'recognise', routines } : wish).map(({ id, kind, a, b }) =>
    kind === 'discriminate'
      ? { id, kind, audience: 'vaguest', sides: [side(a, 'plain'), side(b, 'plain')] }
      : {
          id,
          kind,
          audience: isKeptFromCarer(wish) ? 'carer' : 'sharpest',
          sides: [side(a, 'wide'), side(b, 'narrow')],
        },
  );
}

export const conditionOfSide = ({ routine, opposite }: Pick<Side, 'routine' | 'opposite'>): Condition =>
  negatedIf(opposite, following(routine));

export const subjectOfSide = (side: Side): Subject =>
  side.alert
    ? { alert: side.alert, occurred: !side.opposite }
    : { condition: conditionOfSide(side), breadth: side.breadth };

/** The name of a side's routine or event, even if the side is its opposite. */
export const nameOfSide = (
  names: Pick<Names, 'place' | 'routine'>,
  { routine, alert }: Pick<Side, 'routine' | 'alert'>,
): string =>
  alert?.when === 'still' ? `Movement in ${listOf(alert.places.map(names.place), 'or')}` : names.routine(routine);
