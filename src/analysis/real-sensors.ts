import { byId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { describeSelection, sensorsOf } from '../plan/selection.ts';
import { describeWish, wishesOf } from '../plan/wishes.ts';
import type { RunOptions } from '../solver/prepared.ts';
import { listOf } from '../text/words.ts';
import { type Answer, answerPlan } from './answer-plan.ts';
import { explainConflict } from './conflict.ts';
import { explainSensors } from './reasons.ts';
import { judgeSelection } from './verdicts.ts';

/** What became of the answer when the paper's sensors gave way to a shop's, in sentences. */
export interface RealComparison {
  before: string;
  after: string;
  /** Each wish that the old answer would lose, if it were simply built from the nearest devices. */
  lost: { wish: string; why: string }[];
  /** Each sensor of the new answer, and what it is for. */
  chosen: { sensor: string; why: string }[];
  /** Why there is no answer now, and which sensors nothing could replace. */
  notes: string[];
}

function describeAnswer(plan: Plan, answer: Answer): string {
  if (answer.status !== 'optimal')
    return answer.status === 'infeasible' ? 'No set of sensors can do this.' : answer.message;
  const names = listOf(answer.selection.map(namesOf(plan).sensor));
  return answer.selection.length === 0
    ? 'No sensors are needed.'
    : `${describeSelection(plan, answer.selection)}: ${names}.`;
}

/** In `real`, the nearest stand-in for each of `ideal`'s sensors has that sensor's id. */
export async function compareWithReal(ideal: Plan, real: Plan, run: RunOptions): Promise<RealComparison> {
  const [was, is] = [await answerPlan(ideal, run), await answerPlan(real, run)];
  const old = was.status === 'optimal' ? was.selection : [];
  const likeForLike = sensorsOf(real, old).map(({ id }) => id);
  const verdicts = was.status === 'optimal' ? await judgeSelection(real, likeForLike, run) : [];
  const wishes = byId(wishesOf(real));
  const reasons = is.status === 'optimal' ? await explainSensors(real, is.selection, run) : [];
  const gone = old.filter((id) => !likeForLike.includes(id)).map(namesOf(ideal).sensor);
  return {
    before: describeAnswer(ideal, was),
    after: describeAnswer(real, is),
    lost: verdicts.flatMap(({ id, failure }) => {
      const wish = wishes.get(id);
      return failure && wish ? { wish: describeWish(real, wish), why: failure.cause ?? failure.message } : [];
    }),
    chosen: reasons
      .filter(({ sensor }) => is.status === 'optimal' && is.selection.includes(sensor))
      .map(({ sensor, text }) => ({ sensor: namesOf(real).sensor(sensor), why: text })),
    notes: [
      ...(gone.length > 0
        ? [`${listOf(gone)} got no device of its own: a contact needs a real door, and no place needs two of a kind.`]
        : []),
      ...(is.status === 'infeasible' ? [(await explainConflict(real, run)).message] : []),
    ],
  };
}
