import { lowest } from '../../collections/lists.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { areaOf, boundsOf, innermostPoint } from '../../plan/geometry/polygons.ts';
import { segmentAround } from '../../plan/geometry/segments.ts';
import type { Room } from '../../plan/plan.ts';

const sidesOf = ({ polygon }: Room) => [widthOf(boundsOf(polygon)), heightOf(boundsOf(polygon))] as const;

/** The length to ask for: the longer side of a large, plain room, as estate agents print it on their plans. */
export function yardstickAmong(rooms: readonly Room[]) {
  const room = lowest(rooms, (one) => {
    const [area, [width, height]] = [areaOf(one.polygon), sidesOf(one)];
    return one.outdoor ? 0 : -area * (area / (width * height)) ** 4;
  });
  if (!room) return undefined;
  const [width, height] = sidesOf(room);
  const length = Math.max(width, height);
  const line = segmentAround(innermostPoint(room.polygon).at, { x: 1, y: 0 }, length);
  return { room, length, line, direction: width >= height ? 'left to right' : 'top to bottom' };
}
