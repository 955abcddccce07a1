import type { Walk } from '../plan/moves.ts';
import { isKeptFromCarer, wishWithId } from '../plan/wishes.ts';
import type { FailedCheck } from '../solver/questions.ts';
import { capitalised, listOf } from '../text/words.ts';
import { whyAlike, whyShown } from './causes.ts';
import { type Context, routineName } from './context.ts';

/** A walk that shows something, with the name of the routine that it follows, or "Anything else". */
export interface NamedWalk {
  name: string;
  walk: Walk;
}

/** How a requirement fails: two walks that look the same, or one private walk that looks like no cover story. */
export interface Failure {
  requirement: string;
  /** Whole sentences for the user. They end with the cause, if there is one. */
  message: string;
  /** What real sensors do that lies behind it. */
  cause?: string;
  walks: NamedWalk[];
  /** The sensors that are on when it fails in this way. */
  sensors: string[];
}

/** A routine's name, or "anything else" for an opposite. */
export const sideName = (context: Context, itinerary: string): string =>
  context.routineOf(itinerary).opposite ? 'anything else' : routineName(context, itinerary);

/** Puts a failed check in words. `supposing` is what was changed to make it fail, such as "without Study". */
export function failureOf(
  context: Context,
  failed: FailedCheck,
  sensors: readonly string[],
  supposing?: string,
): Failure {
  const { constraint, witness, dead } = failed;
  const secret = `“${routineName(context, constraint.a)}”`;
  const other = `“${routineName(context, constraint.b)}”`;
  const { opposite } = context.routineOf(constraint.b);
  const requirement = context.requirementOf(constraint.id);
  const { plan } = context;
  const source = plan && isKeptFromCarer(wishWithId(plan, requirement)) ? 'the carer is told' : 'the sensors report';
  const exposure = opposite ? `is certain from what ${source}` : `looks like no walk of ${other}`;
  const contrast = context.routineOf(constraint.a).alert
    ? `${secret} happens at the end of only one`
    : `one is ${secret} and the other is ${opposite ? 'not' : other}`;
  const effect = witness.b ? `these two walks look the same, though ${contrast}` : `this walk of ${secret} ${exposure}`;
  const conditions = [supposing ?? [], dead.length ? `with ${listOf(dead.map(context.names.sensor))} dead` : []].flat();
  const named = (itinerary: string, edges: string[]) => ({
    name: context.routineOf(itinerary).opposite ? 'Anything else' : routineName(context, itinerary),
    walk: context.walkOf(edges),
  });
  const working = sensors.filter((sensor) => !dead.includes(sensor));
  const [first, second] = [named(constraint.a, witness.a), witness.b && named(constraint.b, witness.b)];
  const cause =
    plan && context.hasBranches
      ? second
        ? whyAlike(plan, working, [first.walk, second.walk])
        : whyShown(plan, working, first.walk)
      : undefined;
  const message = capitalised(conditions.length ? `${listOf(conditions)}, ${effect}.` : `${effect}.`);
  return {
    requirement,
    ...(cause ? { message: `${message} ${cause}`, cause } : { message }),
    walks: second ? [first, second] : [first],
    sensors: working,
  };
}
