import type { DoorHabit, Goal, Hours, PlaceId, Plan, Sensor } from '../../plan/plan.ts';
import { keepingWishes } from '../../plan/wishes.ts';

/** An edit to the plan that may end a conflict. */
export type Remedy =
  | { kind: 'drop'; requirement: string }
  | { kind: 'restate'; wishes: Pick<Plan, 'routines' | 'requirements' | 'alerts'> }
  | { kind: 'allow'; sensors: string[] }
  | { kind: 'release'; sensors: string[] }
  | { kind: 'several'; remedies: Remedy[] }
  | { kind: 'habit'; doors: string[]; habit: DoorHabit }
  | { kind: 'shut-out-pets'; places: PlaceId[] }
  | { kind: 'hours'; sensors: string[]; hours: Hours }
  | { kind: 'goal'; goal: Goal }
  | { kind: 'add'; sensors: Sensor[] };

/** A remedy in words. */
export interface Idea {
  remedy: Remedy;
  /** What to do, such as "Allow the Kitchen sensor". */
  action: string;
  /** What it asks of the household or gives up, as a sentence. */
  note?: string;
}

const changing = <Item extends { id: string }>(items: Item[], ids: string[], changes: Partial<Item>): Item[] =>
  items.map((item) => (ids.includes(item.id) ? { ...item, ...changes } : item));

/** A dropped requirement is switched off, not deleted. Allowed and released sensors become candidates. */
export function applyRemedy(plan: Plan, remedy: Remedy): Plan {
  switch (remedy.kind) {
    case 'drop':
      return keepingWishes(plan, ({ id }) => id !== remedy.requirement);
    case 'restate':
      return { ...plan, ...remedy.wishes };
    case 'allow':
    case 'release':
      return { ...plan, sensors: changing<Sensor>(plan.sensors, remedy.sensors, { use: 'optional' }) };
    case 'several':
      return remedy.remedies.reduce(applyRemedy, plan);
    case 'habit':
      return { ...plan, doors: changing(plan.doors, remedy.doors, { habit: remedy.habit }) };
    case 'shut-out-pets':
      return { ...plan, pets: plan.pets?.filter((place) => !remedy.places.includes(place)) };
    case 'hours':
      return { ...plan, sensors: changing<Sensor>(plan.sensors, remedy.sensors, { hours: remedy.hours }) };
    case 'goal':
      return { ...plan, goal: remedy.goal };
    case 'add': {
      const fresh = remedy.sensors.filter(({ id }) => !plan.sensors.some((sensor) => sensor.id === id));
      return { ...plan, sensors: [...plan.sensors, ...fresh] };
    }
  }
}
