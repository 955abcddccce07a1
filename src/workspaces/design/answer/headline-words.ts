import type { Answer } from '../../../analysis/answer-plan.ts';
import { isHopeless } from '../../../analysis/cautions.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeAmount } from '../../../plan/selection.ts';
import { enabledWishes, isAlert } from '../../../plan/wishes.ts';
import { countOf } from '../../../text/words.ts';

interface Words {
  heading: string;
  detail: string;
  tone?: 'known' | 'warning';
}

/** What a newcomer should do next, while there is nothing to solve. */
function nextStep({ rooms, doors, sensors }: Plan): string {
  if (rooms.length === 0) return 'Draw the rooms first, with the Room tool.';
  if (doors.length === 0) return 'Join the rooms with the Door tool.';
  if (sensors.length === 0) return 'Mark where sensors could go, with the Sensor tool.';
  return 'Add an alert, or something that carers must know, and the fewest sensors light up.';
}

/** An alert is no requirement, so with one among them they are all called wishes. */
export const nounsFor = (plan: Plan): [one: string, many: string] =>
  enabledWishes(plan).some(isAlert) ? ['wish', 'wishes'] : ['requirement', 'requirements'];

function claimOf(plan: Plan, wishes: number): string {
  const { goal } = plan;
  const [one, many] = nounsFor(plan);
  const all = [`the ${one}`, `both ${many}`][wishes - 1] ?? `all ${wishes} ${many}`;
  const cap = goal.prefer === 'cheapest' && goal.maxSensors !== null ? ` with at most ${goal.maxSensors}` : '';
  const spares = goal.spares > 0 ? `, even with any ${countOf(goal.spares, 'sensor')} known to be dead` : '';
  return `The ${goal.prefer} that meet ${all}${cap}${goal.noCounting ? ' without counting crossings' : ''}${spares}.`;
}

export function wordsFor(plan: Plan, answer: Answer): Words {
  const wishes = enabledWishes(plan).length;
  if (wishes === 0 && answer.status !== 'infeasible') return { heading: 'Nothing asked yet', detail: nextStep(plan) };
  switch (answer.status) {
    case 'unready':
      return { heading: 'No answer yet', detail: answer.message, tone: 'warning' };
    case 'infeasible':
      return {
        heading: answer.cautions.some(isHopeless) ? 'A routine needs mending' : 'No set of sensors can do this',
        detail: '',
        tone: 'warning',
      };
    case 'optimal':
      return { heading: countOf(answer.selection.length, 'sensor'), detail: claimOf(plan, wishes), tone: 'known' };
    case 'stopped': {
      const heading = answer.selection ? `${countOf(answer.selection.length, 'sensor')}, not proven best` : 'Stopped';
      return {
        heading,
        detail: `${answer.message} It takes at least ${describeAmount(plan, answer.lowerBound)}.`,
        tone: 'warning',
      };
    }
  }
}
