import { useMemo } from 'react';
import type { Samples } from '../../../analysis/samples.ts';
import { byId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import { conditionFault } from '../../../plan/routines/faults.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { useStep } from '../../../ui/hooks.ts';
import type { StepperProps } from '../../../ui/Stepper.tsx';
import { type Showing, useDesign } from '../design-store.ts';

function showingsOf(name: string, { following, missing }: Samples): Showing[] {
  if (following.length === 0) return [{ message: `No walk on this plan follows “${name}”.`, walks: [] }];
  return [
    ...following.map((walk): Showing => {
      return { message: `This walk follows “${name}”.`, walks: [{ name: 'Follows it', walk, tone: 'known' }] };
    }),
    ...missing.map((walk): Showing => {
      return { message: `This walk just misses “${name}”.`, walks: [{ name: 'Misses it', walk, tone: 'warning' }] };
    }),
  ];
}

/** The sample walks of the selected routine, one at a time. */
export function useSamples(): { showing: Showing; stepper: StepperProps } | undefined {
  const plan = useQuestion();
  const id = useDesign((state) => state.selectedRoutine);
  const routine = id === null ? undefined : byId(plan.routines).get(id);
  const isPlayable = routine && plan.start !== null && !conditionFault(plan, routine.condition);
  const { value, error } = useTask('sampleWalks', isPlayable ? [plan, routine.id] : null);
  const name = namesOf(plan).routine(id ?? '');
  const waiting = isPlayable ? 'Finding walks…' : `Walks play here once “${name}” is complete.`;
  const showings = useMemo(
    () => (value ? showingsOf(name, value) : [{ message: error ?? waiting, walks: [] }]),
    [name, value, error, waiting],
  );
  const [index, onChange] = useStep(showings);
  return routine && { showing: showings[index]!, stepper: { noun: 'walk', index, count: showings.length, onChange } };
}
