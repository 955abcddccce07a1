import { remembered } from '../collections/caches.ts';
import { InputError } from '../text/input-error.ts';
import { exitsOf, roomOf, type Walk } from './moves.ts';
import { namesOf } from './names.ts';
import type { PlaceId, Plan } from './plan.ts';

const exitsIn = remembered((plan: Plan) => exitsOf(plan));

const moveBetween = (plan: Plan, from: PlaceId, to: PlaceId) =>
  exitsIn(plan)
    .get(from)
    ?.find((move) => move.to === to);

/** The places that one more stop can be: through a door of the room that one is in, or within that room. */
export function nextStops(plan: Plan, place: PlaceId): PlaceId[] {
  const room = roomOf(plan, place);
  const onward = (exitsIn(plan).get(room) ?? []).map(({ to }) => to);
  return [...new Set([room, ...onward])].filter((next) => next !== place);
}

/** The stops, and then those that lead to `place` through at most one door. Else refuses, with the reason. */
export function extendSketch(plan: Plan, stops: readonly PlaceId[], place: PlaceId): PlaceId[] {
  const last = stops.at(-1)!;
  if (place === last) return [...stops];
  const [from, to] = [roomOf(plan, last), roomOf(plan, place)];
  if (from !== to && !moveBetween(plan, from, to)) {
    const [here, there] = [from, to].map(namesOf(plan).place);
    if (moveBetween(plan, to, from))
      throw new InputError(`The way between ${here} and ${there} is one-way, into ${here}.`);
    throw new InputError(`No door leads from ${here} to ${there}.`);
  }
  return [...stops, from, to, place].filter((stop, i, all) => i < stops.length || stop !== all[i - 1]);
}

/** A walk through the stops, for as far as they follow one another. */
export function walkThrough(plan: Plan, stops: readonly PlaceId[]): Walk {
  const moves = stops.slice(1).map((to, i) => moveBetween(plan, stops[i]!, to));
  const gap = moves.indexOf(undefined);
  return moves.slice(0, gap < 0 ? undefined : gap).filter((move) => move !== undefined);
}
