import { lowest } from '../../collections/lists.ts';
import { boxAround } from '../../plan/geometry/boxes.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { boundsOf, contains, innermostPoint } from '../../plan/geometry/polygons.ts';
import { distance } from '../../plan/geometry/vectors.ts';
import { foldName, namesOf } from '../../plan/names.ts';
import { emptyPlan, type Room } from '../../plan/plan.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { closeGaps } from '../drafting/close-gaps.ts';
import { type Finding, pinIn } from '../drafting/finding.ts';
import { OUTDOORS, withoutMeasurements } from '../drafting/vocabulary.ts';
import { withoutOverlaps } from './overlaps.ts';
import { type Space, spacesOn } from './spaces.ts';
import type { Storey } from './storeys.ts';

const DOUBTS: Record<NonNullable<Space['guess']>, string> = {
  undrawn: 'was added: walls enclose it, but the file has no room with a floor there.',
  trimmed: 'overlapped other rooms, and was cut back to fit round them.',
};

/** The rooms of every floor, sharing their walls, each with a name of its own. */
export function roomsOf(storeys: Storey[], findings: Finding[]): Room[] {
  const spaces = storeys.flatMap((storey) => {
    const closed = closeGaps(spacesOn(storey, findings), storey.walls);
    return labelled(storey, withoutOverlaps(storey, closed, findings)).map((space) => ({ ...space, floor: storey.id }));
  });
  let unnamed = 0;
  const rooms = spaces.map(({ name, floor, polygon }, i) => ({
    id: `room-${i + 1}`,
    name: name || `Room ${++unnamed}`,
    floor,
    polygon,
    outdoor: OUTDOORS.test(name),
  }));
  const names = namesOf({ ...emptyPlan(), rooms });
  return rooms.map((room, i) => {
    const [{ id, floor, polygon }, { guess }] = [room, spaces[i]!];
    const name = withoutIsolates(names.place(id));
    if (guess)
      findings.push({ floor, at: pinIn(polygon), doubt: `${name} ${DOUBTS[guess]}`, item: { kind: 'room', id } });
    return { ...room, name };
  });
}

/** A room with no name takes that of the label nearest its middle. */
function labelled(storey: Storey, spaces: Space[]): Space[] {
  const labels = storey.labels
    .map(({ text, at }) => ({ text: withoutMeasurements(text), at }))
    .filter(({ text }) => /\p{L}/u.test(text) && foldName(text) !== foldName(storey.name));
  const near = indexed(labels, ({ at }) => boxAround(at, 0));
  return spaces.map((space) => {
    if (space.name) return space;
    const inside = near(boundsOf(space.polygon)).filter(({ at }) => contains(space.polygon, at));
    return { ...space, name: lowest(inside, ({ at }) => distance(at, innermostPoint(space.polygon).at))?.text ?? '' };
  });
}
