import { DOOR_KIND_NAMES, namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import type { Option } from '../../../ui/Select.tsx';

export const placeOptions = (plan: Plan, places: readonly { id: string }[]): Option<string>[] =>
  places.map(({ id }) => ({ value: id, label: namesOf(plan).place(id) }));

export const doorOptions = (plan: Plan): Option<string>[] =>
  plan.doors.map(({ id }) => ({ value: id, label: namesOf(plan).door(id) }));

export const WALL_KINDS = (['door', 'opening'] as const).map((value) => ({ value, label: DOOR_KIND_NAMES[value] }));
