import { valueAt } from '../../collections/caches.ts';
import { groupBy, lowest } from '../../collections/lists.ts';
import { areaOf } from '../../plan/geometry/polygons.ts';
import { exitsOf } from '../../plan/moves.ts';
import type { PlaceId, Plan, Room } from '../../plan/plan.ts';
import { type Finding, pinIn } from './finding.ts';
import { BEDROOM } from './vocabulary.ts';

/** The largest bedroom of the largest connected part, or failing that its largest room indoors. */
export function likelyStart(plan: Plan): Room {
  const exits = exitsOf(plan);
  const parts = new Map<PlaceId, PlaceId>();
  for (const { id } of plan.rooms) {
    const reached = new Set(parts.has(id) ? [] : [id]);
    for (const place of reached) {
      parts.set(place, id);
      for (const { to } of valueAt(exits, place)) reached.add(to);
    }
  }
  const rooms = lowest(groupBy(plan.rooms, ({ id }) => parts.get(id)).values(), ({ length }) => -length)!;
  const choices = [rooms.filter(({ name }) => BEDROOM.test(name)), rooms.filter(({ outdoor }) => !outdoor), rooms];
  return lowest(choices.find(({ length }) => length > 0)!, ({ polygon }) => -areaOf(polygon))!;
}

export const doubtAboutStart = ({ id, name, floor, polygon }: Room): Finding => ({
  floor,
  at: pinIn(polygon),
  item: { kind: 'room', id },
  doubt: `The resident was taken to start in ${name}. Drag the person to change that.`,
});
