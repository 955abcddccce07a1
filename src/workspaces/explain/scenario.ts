import type { Knowledge, Level, PlaceQuestion } from '../../analysis/explain/certainty.ts';
import type { Marks, SensorLook, Shade } from '../../drawing/marks.ts';
import type { PlaceId, Plan, Sensor } from '../../plan/plan.ts';
import type { Choice } from './explain-store.ts';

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

export function knowledgeMarks(scenario: Scenario, knowledge: Knowledge | undefined, question: PlaceQuestion): Marks {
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
