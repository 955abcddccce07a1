import { lowest } from '../../collections/lists.ts';
import { formatLength } from '../../text/lengths.ts';
import { asBearing, bearingOf, turnBetween } from '../geometry/cones.ts';
import { doorwaysIn } from '../geometry/doorways.ts';
import { boundsOf, edgesOf, outwardFrom } from '../geometry/polygons.ts';
import { distanceTo, type Segment } from '../geometry/segments.ts';
import { distance, minus, plus } from '../geometry/vectors.ts';
import { namesOf } from '../names.ts';
import type { AreaSensor, Plan, Point, Room } from '../plan.ts';
import { type Aim, roomHolding, roomsToFixIn } from './aim.ts';

const SIDES = ['top', 'top right', 'right', 'bottom right', 'bottom', 'bottom left', 'left', 'top left'];

/** A spot within so many metres of a wall or a corner is on it. */
const [ON_WALL, IN_CORNER] = [0.25, 0.4];
/** A door within so many degrees of the middle of the view is what the sensor faces. */
const AHEAD = 12;

const sideAt = (bearing: number) => SIDES[Math.round(bearing / 45) % SIDES.length]!;

function describeSpot({ units }: Plan, { polygon, outdoor }: Room, at: Point): string {
  const length = (metres: number) => formatLength(Math.round(metres * 10) / 10, units);
  const edges = edgesOf(polygon);
  const outward = (edge: Segment) => outwardFrom(polygon, edge);
  const wallSides = edges.map((edge) => sideAt(bearingOf(outward(edge))));
  const cornerSides = edges.map((edge, i) => sideAt(bearingOf(plus(outward(edges.at(i - 1)!), outward(edge)))));
  const isOnly = (sides: string[], side: string) => sides.indexOf(side) === sides.lastIndexOf(side);
  const { minX, minY } = boundsOf(polygon);
  const measured = `${length(at.x - minX)} from the left and ${length(at.y - minY)} from the top`;

  const corner = lowest(polygon.keys(), (i) => distance(polygon[i]!, at), IN_CORNER);
  if (corner !== undefined) {
    const side = cornerSides[corner]!;
    return isOnly(cornerSides, side) ? `in the ${side} corner` : `in the corner that is ${measured}`;
  }
  const wall = lowest(edges.keys(), (i) => distanceTo(edges[i]!, at), ON_WALL);
  if (wall === undefined) return `${outdoor ? 'on a post' : 'on the ceiling'}, ${measured}`;
  const [side, noun, { a, b }] = [wallSides[wall]!, outdoor ? 'side' : 'wall', edges[wall]!];
  if (!isOnly(wallSides, side)) return `on the ${noun}, ${measured}`;
  const [near, far] = distance(a, at) <= distance(b, at) ? [a, b] : [b, a];
  return `on the ${side} ${noun}, ${length(distance(near, at))} from its ${sideAt(bearingOf(minus(near, far)))} end`;
}

function describeFacing(plan: Plan, room: Room, { at, facing }: Aim): string {
  const ahead = lowest(
    doorwaysIn(plan, room),
    (doorway) => Math.abs(turnBetween(facing, bearingOf(minus(doorway.at, at)))),
    AHEAD,
  );
  const bearing = facing % 45 === 0 ? '' : ` (${Math.round(facing)}° clockwise from the top)`;
  return `facing the ${sideAt(facing)}${bearing}${ahead ? `, towards ${namesOf(plan).door(ahead.door.id)}` : ''}`;
}

/** As in "in the top left corner, facing the bottom right". Sides are those of the plan as it is drawn. */
export function describeAim(plan: Plan, sensor: AreaSensor & Aim): string {
  const room = roomHolding(plan, sensor, sensor.at) ?? roomsToFixIn(plan, sensor)[0]!;
  const isItsRoom = sensor.covers.join() === room.id;
  const where = isItsRoom ? '' : `in ${namesOf(plan).place(room.id)}, `;
  const facing = describeFacing(plan, room, { at: sensor.at, facing: asBearing(sensor.facing) });
  return `${where}${describeSpot(plan, room, sensor.at)}, ${facing}`;
}
