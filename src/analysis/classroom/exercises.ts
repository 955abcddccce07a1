import { valueAt } from '../../collections/caches.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Condition } from '../../plan/routines/condition.ts';
import { describeWalk } from '../../plan/walks.ts';
import { itineraryOf } from '../../sensing/itinerary.ts';
import { learn } from '../../solver/learn/learn.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { onlyWalk } from '../../solver/problem.ts';
import { firstFailure, follows } from '../../solver/questions.ts';
import { countOf } from '../../text/words.ts';
import { describeSet, movesIn, signatureOf } from './outline.ts';
import { subjectOf } from './subject.ts';

export interface Described {
  name: string;
  condition: Condition;
}

export type Exercise =
  /** Find a walk that follows `goal`, and perhaps whose signature some walk of another routine has, or none has. */
  | { kind: 'walk'; sensors: string[]; goal: Described; other?: Described & { isAlike: boolean } }
  /** Meet the constraints with as few sensors as can be. Those `sensors` are on at first. */
  | { kind: 'sensors'; sensors: string[]; onlyDiscriminations?: boolean };

export interface Attempt {
  walk: string[];
  sensors: string[];
}

export interface Judgement {
  isRight: boolean;
  message: string;
}

const right = (message: string): Judgement => ({ isRight: true, message });
const wrong = (message: string): Judgement => ({ isRight: false, message });

/** Any right answer passes: none is stored, the solver decides. */
export const judgeAttempt = (plan: Plan, exercise: Exercise, attempt: Attempt, run: RunOptions): Promise<Judgement> =>
  exercise.kind === 'walk'
    ? judgeWalk(plan, exercise, attempt.walk, run)
    : judgeSensors(plan, exercise.onlyDiscriminations ?? false, attempt.sensors, run);

async function judgeWalk(
  plan: Plan,
  { sensors, goal, other }: Exercise & { kind: 'walk' },
  walk: string[],
  run: RunOptions,
) {
  const { prepared: whole, outline } = subjectOf(plan, run);
  const itineraries = [
    onlyWalk('walk', walk),
    itineraryOf(plan, goal.condition, 'goal'),
    ...(other ? [itineraryOf(plan, other.condition, 'other')] : []),
  ];
  const prepared = whole.variant({ itineraries, constraints: [] });
  if (!(await follows(prepared, 'goal', walk))) return wrong(`This walk does not follow “${goal.name}”.`);
  const signature = signatureOf(outline, walk, sensors).join(' ') || 'empty';
  if (!other) return right(`The walk follows “${goal.name}”. Its signature is ${signature}.`);

  const apart = prepared.constraint({ kind: 'discriminate', a: 'walk', b: 'other' });
  const twin = (await firstFailure(prepared, [apart], sensors))?.witness.b;
  const moves = twin && movesIn(outline, twin);
  const finding = moves
    ? `So is that of “${describeWalk(plan, moves)}”, which follows “${other.name}”.`
    : `No walk that follows “${other.name}” has it.`;
  return { isRight: other.isAlike === Boolean(twin), message: `Its signature is ${signature}. ${finding}` };
}

async function judgeSensors(plan: Plan, onlyDiscriminations: boolean, sensors: string[], run: RunOptions) {
  const { prepared: whole, outline, walkOf } = subjectOf(plan, run);
  const constraints = whole.problem.constraints.filter(({ kind }) => !onlyDiscriminations || kind === 'discriminate');
  const prepared = whole.variant({ constraints });
  const failure = await firstFailure(prepared, prepared.constraints, sensors);
  if (failure) {
    const inWords = (walk: string[]) => `“${describeWalk(plan, walkOf(walk))}”`;
    const { a, b } = failure.witness;
    const why = b ? `${inWords(a)} and ${inWords(b)} share a signature` : `${inWords(a)} gives itself away`;
    return wrong(`“${valueAt(outline.constraints, failure.constraint.id).name}” fails: ${why}.`);
  }
  const best = await learn(prepared);
  if (best.status !== 'optimal') throw new Error('The solver stopped before it could check this answer.');
  const fewest = countOf(best.selection.length, 'sensor');
  return sensors.length > best.selection.length
    ? wrong(`These meet the constraints, but ${fewest} would do.`)
    : right(`${describeSet(outline, sensors)} meets the constraints, and it cannot be done with fewer than ${fewest}.`);
}
