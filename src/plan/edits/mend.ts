import { doorwaysOf } from '../geometry/doorways.ts';
import { innermostPoint } from '../geometry/polygons.ts';
import { TOUCHING } from '../geometry/vectors.ts';
import { wallAt, wallsBetween } from '../geometry/walls.ts';
import type { Door, Plan } from '../plan.ts';
import { freeStretches, seatIn, setEnds } from './doors.ts';
import { existing } from './draft.ts';

/** A way to mend a broken door: where it would stand, and what it would then join. */
export type Mend = Pick<Door, 'from' | 'to' | 'at' | 'landing'>;

/** Putting the door back between its two places, and letting it join what is now on its two sides. */
export function mendsFor(plan: Plan, door: Door): Mend[] {
  const { from, to } = door;
  const doorways = doorwaysOf(plan, door);
  if (door.kind === 'stairs') {
    const ends = doorways.map(({ broken, at, room }) =>
      broken ? innermostPoint(existing(plan.rooms, room).polygon).at : at,
    );
    return [{ from, to, at: ends[0]!, landing: ends.at(-1)! }];
  }
  const seat = seatIn(freeStretches(plan, wallsBetween(plan, from, to), door.id), door.at, door.width);
  const wall = doorways[0] && wallAt(plan, doorways[0].floor, door.at, TOUCHING * 2);
  const mends: Mend[] = seat ? [{ from, to, at: seat }] : [];
  const here = wall && seatIn([wall], door.at, door.width);
  if (!wall || !here) return mends;
  const sides = wall.room.id === to || wall.beyond === from ? [wall.beyond, wall.room.id] : [wall.room.id, wall.beyond];
  return sides[0] === from && sides[1] === to ? mends : [...mends, { from: sides[0]!, to: sides[1]!, at: here }];
}

export function mendDoor(plan: Plan, id: string, { from, to, at, landing }: Mend): void {
  setEnds(Object.assign(existing(plan.doors, id), { from, to }), at, landing ?? at);
}
