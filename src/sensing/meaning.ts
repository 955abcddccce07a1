import { habitOf } from '../plan/actions.ts';
import { type Plan, watchesArea } from '../plan/plan.ts';
import type { Routine } from '../plan/routines/condition.ts';
import { followingAny } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { mismatchesOf } from '../plan/sight/mismatches.ts';
import { enabledWishes, routinesOfWish } from '../plan/wishes.ts';

/** The routines that switched-on requirements lean on, directly or not. */
function routinesInUse(plan: Plan): Routine[] {
  const named = enabledWishes(plan).flatMap(routinesOfWish);
  const used = new Set(allMentionsOf(plan, followingAny(named)).routines);
  return plan.routines.filter(({ id }) => used.has(id));
}

/** Equal for two plans only if they have the same best selections. Names, shapes and unused routines play no part. */
export function meaningOf(plan: Plan): string {
  return JSON.stringify([
    plan.start,
    plan.goal,
    plan.rooms.map(({ id }) => id),
    plan.zones.map(({ id, room }) => [id, room]),
    plan.doors.map((door) => [door.id, door.from, door.to, door.oneWay, habitOf(plan, door)]),
    plan.pets,
    plan.sensors.map((sensor) => [
      sensor.id,
      sensor.kind,
      sensor.use,
      watchesArea(sensor) ? [sensor.covers, sensor.glimpses, sensor.ignoresPets] : sensor.door,
      sensor.hours && [sensor.hours.from, sensor.hours.to],
      plan.goal.prefer === 'cheapest' && sensor.price,
    ]),
    routinesInUse(plan).map(({ id, condition }) => [id, condition]),
    enabledWishes(plan).map(({ name: _name, ...wish }) => wish),
  ]);
}

const DRAWING_FIELDS = new Set([
  'polygon',
  'at',
  'facing',
  'landing',
  'width',
  'background',
  'doubts',
  'story',
  'picked',
  'installation',
]);

/**
 * Equal for two plans only if all that can be said about them is the same: they differ at most in their drawing, and
 * not in what a sensor sees amiss, of which a tick must warn.
 */
export const wordingOf = (plan: Plan): string =>
  JSON.stringify([plan, mismatchesOf(plan, plan.sensors)], (field, value) =>
    DRAWING_FIELDS.has(field) ? undefined : value,
  );
