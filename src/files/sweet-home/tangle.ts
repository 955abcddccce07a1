import { type Box, boxOfSegment } from '../../plan/geometry/boxes.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { boundsOf, edgesOf } from '../../plan/geometry/polygons.ts';
import { InputError } from '../../text/input-error.ts';
import { spanOf } from './fittings.ts';
import type { Storey } from './storeys.ts';

/** How many neighbours each line and each room may have on average, and how many more the whole home is allowed. */
const ALLOWED = { lines: { each: 40, spare: 100_000 }, rooms: { each: 15, spare: 3_000 } };
const NEAR = 0.3;

/** The work of an import grows with how many things lie on top of each other, so that is limited before it begins. */
export function refuseTangles(storeys: Storey[]): void {
  const left = { lines: ALLOWED.lines.spare, rooms: ALLOWED.rooms.spare };
  const count = (kind: keyof typeof left, boxes: Box[]) => {
    const near = indexed(boxes, (box) => box);
    left[kind] += boxes.length * ALLOWED[kind].each;
    for (const box of boxes) {
      left[kind] -= near(box, NEAR).length;
      if (left[kind] < 0) throw new InputError('This home has too many walls or rooms on top of each other to import.');
    }
  };
  for (const { rooms, walls, fittings, stairs } of storeys) {
    const outlines = rooms.map(({ polygon }) => polygon).filter(({ length }) => length > 0);
    count('rooms', outlines.map(boundsOf));
    count('lines', [...outlines.flatMap(edgesOf), ...walls, ...[...fittings, ...stairs].map(spanOf)].map(boxOfSegment));
  }
}
