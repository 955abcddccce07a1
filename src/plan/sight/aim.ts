// Where a sensor is fixed and which way it faces. None of this plays a part in a proof.

import { lowest } from '../../collections/lists.ts';
import { deviceOf } from '../catalogue.ts';
import type { Cone } from '../geometry/cones.ts';
import { floorOf } from '../geometry/places.ts';
import { contains, distanceToOutline, edgesOf, innermostPoint, outwardFrom } from '../geometry/polygons.ts';
import { closestOn, distanceTo } from '../geometry/segments.ts';
import { distance, plus, rounded } from '../geometry/vectors.ts';
import { byId } from '../ids.ts';
import { roomOf } from '../moves.ts';
import { type AreaSensor, type Plan, type Point, type Room, type Sensor, watchesArea } from '../plan.ts';
import { isFromShop } from '../sensor-kinds.ts';

export type Aim = Pick<Cone, 'at' | 'facing'>;

/** For a device whose own figures are not known. */
export const USUAL_VIEW = { range: 6, angle: 110 };

/** How far from the middle of a wall a sensor on it has its lens, in metres. */
export const OFF_THE_WALL = 0.1;

/** Whether it looks out over a room, as a mat, a plug, a contact and an ideal sensor do not. */
export function hasView(plan: Plan, sensor: Sensor | undefined): sensor is AreaSensor {
  if (!watchesArea(sensor) || !isFromShop(sensor)) return false;
  return ['room', 'outdoors'].includes(deviceOf(plan, sensor)?.mount ?? 'room');
}

export const isAimed = (plan: Plan, sensor: Sensor | undefined): sensor is AreaSensor & Aim =>
  watchesArea(sensor) && sensor.facing !== undefined && sensor.at !== undefined && hasView(plan, sensor);

export const coneOf = (sensor: AreaSensor, { at, facing }: Aim): Cone => ({
  at,
  facing,
  angle: sensor.angle ?? USUAL_VIEW.angle,
  range: sensor.range ?? USUAL_VIEW.range,
});

/** The rooms in which a sensor can be fixed: those of the places that it covers, on the floor of the first. */
export function roomsToFixIn(plan: Plan, { covers }: AreaSensor): Room[] {
  const floor = floorOf(plan, covers[0] ?? '');
  return [...new Set(covers.map((place) => roomOf(plan, place)))]
    .flatMap((id) => byId(plan.rooms).get(id) ?? [])
    .filter((room) => room.floor === floor);
}

export const roomHolding = (plan: Plan, sensor: AreaSensor, spot: Point): Room | undefined =>
  roomsToFixIn(plan, sensor).find(({ polygon }) => contains(polygon, spot));

/** The spot in a room that is nearest a point and clear of the walls. So a point beyond a corner gives the corner. */
function spotIn({ polygon }: Room, point: Point): Point {
  let spot = point;
  // Stepping off one wall can bring it up against the next, and in a sharp corner more than once.
  for (let step = 0; step < 12; step++) {
    const wall = lowest(edgesOf(polygon), (edge) => distanceTo(edge, spot))!;
    if (contains(polygon, spot) && distanceTo(wall, spot) > OFF_THE_WALL - 1e-3) break;
    spot = plus(closestOn(wall, spot, OFF_THE_WALL), outwardFrom(polygon, wall), -OFF_THE_WALL);
  }
  return rounded(
    contains(polygon, spot) && distanceToOutline(polygon, spot) > 0.01 ? spot : innermostPoint(polygon).at,
  );
}

export const spotNear = (rooms: readonly Room[], point: Point): Point =>
  lowest(
    rooms.map((room) => spotIn(room, point)),
    (spot) => distance(spot, point),
  )!;
