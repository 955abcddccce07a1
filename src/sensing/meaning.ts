import type { Plan } from '../plan/plan.ts';
import { watchesArea } from '../plan/plan.ts';
import type { Condition, Routine } from '../plan/routines/condition.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';

/** The routines that switched-on requirements lean on, directly or not. */
function routinesInUse(plan: Plan): Routine[] {
  const named = plan.requirements.flatMap(({ enabled, routines }) => (enabled ? routines : []));
  const parts = named.map((routine): Condition => ({ kind: 'routine', routine }));
  const used = new Set(allMentionsOf(plan, { kind: 'and', parts }).routines);
  return plan.routines.filter(({ id }) => used.has(id));
}

/** Equal for two plans only if they have the same best selections. Names, shapes and unused routines play no part. */
export function meaningOf(plan: Plan): string {
  return JSON.stringify([
    plan.start,
    plan.goal,
    plan.rooms.map(({ id }) => id),
    plan.zones.map(({ id, room }) => [id, room]),
    plan.doors.map(({ id, from, to, oneWay }) => [id, from, to, oneWay]),
    plan.sensors.map((sensor) => [
      sensor.id,
      sensor.kind,
      sensor.use,
      watchesArea(sensor) ? sensor.covers : sensor.door,
      plan.goal.prefer === 'cheapest' && sensor.price,
    ]),
    routinesInUse(plan).map(({ id, condition }) => [id, condition]),
    plan.requirements.filter(({ enabled }) => enabled).map(({ id, kind, routines }) => [id, kind, routines]),
  ]);
}

const DRAWING_FIELDS = new Set(['polygon', 'at', 'landing', 'width', 'background', 'doubts', 'story', 'picked']);

/** Equal for two plans only if all that can be said about them is the same: they differ at most in their drawing. */
export const wordingOf = (plan: Plan): string =>
  JSON.stringify(plan, (field, value) => (DRAWING_FIELDS.has(field) ? undefined : value));
