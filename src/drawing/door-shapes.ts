import { type Box, boxAround, boxOf, cornersOf, grown } from '../plan/geometry/boxes.ts';
import { type Doorway, otherSide } from '../plan/geometry/doorways.ts';
import { floorOf, levelOf } from '../plan/geometry/places.ts';
import { directionOf, lengthOf } from '../plan/geometry/segments.ts';
import { plus, rightOf } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import type { Plan, Point } from '../plan/plan.ts';
import { clamp } from '../text/numbers.ts';
import type { Ink } from './palette.ts';
import { area, disc, type Shape, strokes } from './shapes.ts';
import { swingOf } from './swings.ts';

const STAIRS_LENGTH = 1.4;

/** How a door is drawn: it swings into an indoor room, and is only a gap between posts where there is none. */
type DoorStyle = 'swings' | 'gate' | 'opening' | 'up' | 'down';

function styleOf(plan: Plan, { door, floor, room }: Doorway): DoorStyle {
  if (door.kind === 'stairs') {
    return levelOf(plan, floorOf(plan, otherSide(door, room))) > levelOf(plan, floor) ? 'up' : 'down';
  }
  const isIndoors = (place: string) => byId(plan.rooms).get(place)?.outdoor === false;
  if (!isIndoors(door.from) && !isIndoors(door.to)) return 'gate';
  return door.kind === 'opening' ? 'opening' : 'swings';
}

/** The floor that a door takes up, which labels keep clear of. */
export function footprintOf(plan: Plan, doorway: Doorway): Box {
  if (doorway.door.kind === 'stairs') return stairsBox(doorway);
  return grown(
    boxOf([doorway.gap.a, doorway.gap.b, ...swingOf(plan, doorway).flat()]),
    doorway.door.oneWay ? 0.2 : 0.02,
  );
}

export const stairsBox = ({ at, door }: Doorway): Box => boxAround(at, door.width, STAIRS_LENGTH);

export function arrowhead(tip: Point, heading: Point, length: number, fill: Ink): Shape {
  const base = plus(tip, heading, -length);
  return area([tip, plus(base, rightOf(heading), length * 0.5), plus(base, rightOf(heading), -length * 0.5)], { fill });
}

export function doorShapes(plan: Plan, doorway: Doorway, scale: number): Shape[] {
  const style = styleOf(plan, doorway);
  const { door, at, gap, forth, broken } = doorway;
  const shapes = door.kind === 'stairs' ? stairsShapes(doorway, style, scale) : [];
  if (broken) {
    shapes.push(
      strokes([[gap.a, gap.b]], { stroke: 'amber', width: 6, dash: [5, 3] }),
      disc(at, 9, { fill: 'amber', stroke: 'floor', width: 1.5 }),
      { kind: 'icon', at, icon: 'alert', size: 16, stroke: 'onAccent' },
    );
  } else if (style === 'gate') {
    const posts = [gap.a, gap.b].map((end) => [plus(end, forth, -0.11), plus(end, forth, 0.11)]);
    shapes.push(strokes(posts, { stroke: 'muted', width: 2 }));
  } else if (style === 'opening') {
    shapes.push(strokes([[gap.a, gap.b]], { stroke: 'thin', width: 1, dash: [2, 4] }));
  } else if (door.kind === 'door') {
    shapes.push(strokes(swingOf(plan, doorway), { stroke: 'thin', width: 1 }));
  }
  if (door.oneWay && door.kind !== 'stairs') {
    // Off centre, to leave the middle to a beam.
    const middle = plus(at, directionOf(gap), lengthOf(gap) * 0.3);
    const reach = clamp(scale * 0.3, 7, 16) / scale;
    shapes.push(
      strokes([[plus(middle, forth, -reach), plus(middle, forth, reach / 2)]], { stroke: 'ink', width: 2 }),
      arrowhead(plus(middle, forth, reach), forth, reach * 0.7, 'ink'),
    );
  }
  return shapes;
}

function stairsShapes(doorway: Doorway, style: DoorStyle, scale: number): Shape[] {
  const box = stairsBox(doorway);
  const treads = [1, 2, 3, 4, 5].map((step) => {
    const y = box.minY + (step * STAIRS_LENGTH) / 6;
    return [
      { x: box.minX, y },
      { x: box.maxX, y },
    ];
  });
  const isBarred = doorway.door.oneWay && doorway.room === doorway.door.to;
  const heading = { x: 0, y: (style === 'up') === isBarred ? 1 : -1 };
  const [tail, tip] = [plus(doorway.at, heading, -0.55), plus(doorway.at, heading, 0.6)];
  const shapes: Shape[] = [
    area(cornersOf(box), { fill: 'floor', stroke: 'muted', width: 1.2 }),
    strokes(treads, { stroke: 'thin', width: 1, opacity: 0.7 }),
    strokes([[tail, plus(tip, heading, -0.15)]], { stroke: 'muted', width: 1.5 }),
    arrowhead(tip, heading, 0.22, 'muted'),
  ];
  const text = isBarred ? 'No way' : style === 'up' ? 'Up' : 'Down';
  if (scale >= 32) shapes.push({ kind: 'text', at: doorway.at, text, size: 10, fill: 'ink', halo: 'floor' });
  return shapes;
}
