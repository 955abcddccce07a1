import { useMemo } from 'react';
import type { Knowledge, Level, PlaceQuestion } from '../../analysis/explain/certainty.ts';
import { privatePlaces } from '../../analysis/explain/overview.ts';
import type { Standings } from '../../analysis/standings.ts';
import { isSameSet } from '../../collections/lists.ts';
import type { Marks, SensorLook, Shade } from '../../drawing/marks.ts';
import { freeId } from '../../plan/ids.ts';
import { type PlaceId, type Plan, type Sensor, watchesArea } from '../../plan/plan.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { AREA_KINDS, isFromShop, SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import type { Wish } from '../../plan/wishes.ts';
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

/** The home as it would be with a sensor in every room as well: the most telling sort, of those that the plan is made for. */
export function watchedEverywhere({ plan, selection }: Scenario): Scenario {
  const isReal = plan.sensors.some(isFromShop);
  const kind = AREA_KINDS.find((kind) => (isReal ? SENSOR_KINDS[kind].shop?.showsLevel : !isFromShop({ kind })))!;
  const chosen = sensorsOf(plan, selection);
  const isWatched = (room: PlaceId) =>
    chosen.some((it) => it.kind === kind && watchesArea(it) && !it.hours && isSameSet(it.covers, [room]));
  const added = plan.rooms
    .filter(({ id }) => !isWatched(id))
    .map(({ id }): Sensor => {
      const sensor = { id: freeId(`${id} watched`, chosen), name: '', price: 1, use: 'optional' } as const;
      return { ...sensor, kind, covers: [id], ignoresPets: true };
    });
  const sensors = [...chosen, ...added];
  return { plan: { ...plan, sensors }, selection: sensors.map(({ id }) => id) };
}

/** Shows the chosen sensors alone, and shades nothing: a carer has no need to see the other candidates. */
export function sensorMarks({ plan, selection }: Scenario): Marks {
  const chosen = new Set(selection);
  return {
    places: new Map(),
    sensors: new Map(plan.sensors.map(({ id }): [string, SensorLook] => [id, chosen.has(id) ? 'chosen' : 'hidden'])),
  };
}

/** Stripes the places that are promised private, and no others. */
export function promisedMarks(scenario: Scenario, standings: Standings): Marks {
  const places = privatePlaces(scenario.plan, standings).map(({ place }): [PlaceId, Shade] => [place, 'private']);
  return { ...sensorMarks(scenario), places: new Map(places) };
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
  const switched = <Kind extends Wish>(all: Kind[]) => all.map((it) => ({ ...it, enabled: wishes.includes(it.id) }));
  const alerts = plan.alerts && { alerts: switched(plan.alerts) };
  return { ...plan, requirements: switched(plan.requirements), ...alerts, picked: picked ?? plan.picked };
}

/** The open plan with its chosen sensors, once it has some. */
export function useChosenScenario(): Scenario | null {
  const plan = useQuestion();
  const chosen = useChosen();
  return useMemo(() => chosen && { plan, selection: chosen.selection }, [plan, chosen]);
}

/** A scenario with what its sensors can tell. */
export interface Shown extends Scenario {
  knowledge: TaskState<Knowledge>;
}

export function useShown(scenario: Scenario | null): Shown | null {
  const { value, error } = useTask('knowledgeOf', scenario && [scenario.plan, scenario.selection]);
  return useMemo(() => scenario && { ...scenario, knowledge: { value, error } }, [scenario, value, error]);
}

/** Shades what is promised, unless the user has asked to see what the sensors can tell. */
export function useMarks(shown: Shown | null, standings: Standings): Marks | undefined {
  const shadedBy = useExplain((state) => state.shadedBy);
  return useMemo(() => {
    if (!shown) return undefined;
    return shadedBy === 'promised' || shown.plan.copyFor
      ? promisedMarks(shown, standings)
      : knowledgeMarks(shown, shown.knowledge.value, shadedBy);
  }, [shown, standings, shadedBy]);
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
