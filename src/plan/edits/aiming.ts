// Edits to where a sensor is fixed and which way it faces. None changes what the plan means.

import { lowest } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { asBearing } from '../geometry/cones.ts';
import { floorOf } from '../geometry/places.ts';
import { edgesOf, type Polygon } from '../geometry/polygons.ts';
import { closestOn, distanceTo } from '../geometry/segments.ts';
import { distance, minus, plus } from '../geometry/vectors.ts';
import { byId } from '../ids.ts';
import { type AreaSensor, type PlaceId, type Plan, type Point, type Room, watchesArea } from '../plan.ts';
import { type Aim, hasView, isAimed, roomHolding, roomsToFixIn, spotNear } from '../sight/aim.ts';
import { existing, snapshot } from './draft.ts';

/** Puts a sensor as near a point as it can be in the rooms that it covers, and turns it. */
export function aimSensor(plan: Plan, id: string, { at, facing }: Aim): void {
  const before = snapshot(plan);
  const sensor = existing(before.sensors, id);
  if (!hasView(before, sensor)) throw new InputError('This sensor has no view to aim.');
  const spot = spotNear(roomsToFixIn(before, sensor), at);
  const isMoved = !sensor.at || distance(sensor.at, spot) > 0;
  Object.assign(existing(plan.sensors, id), isMoved && { at: spot }, { facing: asBearing(Math.round(facing)) });
}

export function forgetSpot(sensor: AreaSensor): void {
  delete sensor.at;
  delete sensor.facing;
}

/** After an edit to what sensors cover, takes the spot from each that it has left standing somewhere else. */
export function forgetStraySpots(plan: Plan, before: Plan): void {
  const after = snapshot(plan);
  after.sensors.forEach((sensor, index) => {
    if (!isAimed(after, sensor)) return;
    const old = byId(before.sensors).get(sensor.id);
    const keepsFloor = !watchesArea(old) || floorOf(before, old.covers[0]!) === floorOf(after, sensor.covers[0]!);
    if (!keepsFloor || !roomHolding(after, sensor, sensor.at)) forgetSpot(plan.sensors[index] as AreaSensor);
  });
}

/** A spot within so many metres of a wall or a corner is fixed to it. */
const FIXED_WITHIN = 0.4;

/** Where a spot goes when its room takes a new outline: along with the corner or the wall that it is fixed to. */
export function carriedSpot(room: Room, polygon: Polygon, spot: Point, carry: (point: Point, room: PlaceId) => Point) {
  const corner = lowest(room.polygon, (point) => distance(point, spot), FIXED_WITHIN);
  const wall = lowest(edgesOf(room.polygon), (edge) => distanceTo(edge, spot), FIXED_WITHIN);
  const anchor = corner ?? (wall ? closestOn(wall, spot) : spot);
  const sameCorner = corner && polygon.length === room.polygon.length && polygon[room.polygon.indexOf(corner)];
  const moved = plus(sameCorner || carry(anchor, room.id), minus(spot, anchor));
  return spotNear([{ ...room, polygon: [...polygon] }], moved);
}
