import { useMemo } from 'react';
import type { Knowledge, Level, PlaceQuestion } from '../../analysis/explain/certainty.ts';
import type { Marks, SensorLook, Shade } from '../../drawing/marks.ts';
import type { PlaceId, Plan, Sensor } from '../../plan/plan.ts';
import { selectionIn, useAnswer, useQuestion } from '../../store/answer-store.ts';
import { chosenIn, useChosen } from '../../store/chosen-store.ts';
import { type TaskState, useTask } from '../../store/use-task.ts';
import type { Choice } from './explain-store.ts';
import { useExplain } from './explain-store.ts';

/** A plan with the sensors that are being talked about, which need not be its answer. */
export interface Scenario {
  plan: Plan;
  selection: string[];
}

/** The home as it would be with a sensor in every room, and no other. */
export function watchedEverywhere(plan: Plan): Scenario {
  const sensors = plan.rooms.map(
    ({ id }): Sensor => ({ id, name: '', kind: 'occupancy', covers: [id], price: 1, use: 'optional' }),
  );
  return { plan: { ...plan, sensors }, selection: sensors.map(({ id }) => id) };
}

/** Shows the chosen sensors alone: a carer has no need to see the other candidates. */
export function sensorMarks({ plan, selection }: Scenario): Marks {
  const chosen = new Set(selection);
  return {
    sensors: new Map(plan.sensors.map(({ id }): [string, SensorLook] => [id, chosen.has(id) ? 'chosen' : 'hidden'])),
  };
}

const SHADES: Partial<Record<Level, Shade>> = { always: 'known', sometimes: 'partly', never: 'private' };

function knowledgeMarks(scenario: Scenario, knowledge: Knowledge | undefined, question: PlaceQuestion): Marks {
  const places = new Map<PlaceId, Shade>();
  for (const known of knowledge?.places ?? []) {
    const shade = SHADES[known[question].level];
    if (shade) places.set(known.place, shade);
  }
  return { ...sensorMarks(scenario), places };
}

export function withChoice(plan: Plan, { wishes, picked }: Choice): Plan {
  const requirements = plan.requirements.map((it) => ({ ...it, enabled: wishes.includes(it.id) }));
  return { ...plan, requirements, picked: picked ?? plan.picked };
}

/** The open plan with its chosen sensors, once it has some. */
export function useChosenScenario(): Scenario | null {
  const plan = useQuestion();
  const chosen = useChosen();
  return useMemo(() => chosen && { plan, selection: chosen.selection }, [plan, chosen]);
}

/** A scenario with what it shows, and the marks that shade the plan by that. */
export interface Shown extends Scenario {
  knowledge: TaskState<Knowledge>;
  marks: Marks;
}

export function useShown(scenario: Scenario | null): Shown | null {
  const { value, error } = useTask('knowledgeOf', scenario && [scenario.plan, scenario.selection]);
  const question = useExplain((state) => state.shadedBy);
  return useMemo(
    () => scenario && { ...scenario, knowledge: { value, error }, marks: knowledgeMarks(scenario, value, question) },
    [scenario, value, error, question],
  );
}

/** What a choice leads to. With null, that is the open plan with its chosen sensors. */
export function useChoice(choice: Choice | null) {
  const question = useQuestion();
  const [own, ownChosen] = [useAnswer(), useChosen()];
  const picked = selectionIn(own);
  const plan = useMemo(
    () => (choice ? withChoice({ ...question, picked }, choice) : question),
    [question, picked, choice],
  );
  const tried = useTask('answerPlan', choice && [plan]);
  const triedChosen = useMemo(() => chosenIn(plan, tried.value ?? null, null), [plan, tried.value]);
  const chosen = choice ? triedChosen : ownChosen;
  // The solver's answer says nothing of the user's own set.
  const answer = choice ? (tried.value ?? null) : chosen?.by === 'user' ? null : own;
  const shown = useShown(useMemo(() => chosen && { plan, selection: chosen.selection }, [plan, chosen]));
  return { plan, answer, error: tried.error, chosen, shown };
}
