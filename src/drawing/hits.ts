import { lowest } from '../collections/lists.ts';
import { boxAround, boxHolds, grown, shortSideOf } from '../plan/geometry/boxes.ts';
import { type Doorway, otherSide } from '../plan/geometry/doorways.ts';
import { roomsAround, shapeAt, shapeOf } from '../plan/geometry/places.ts';
import { boundsOf, contains, edgesOf } from '../plan/geometry/polygons.ts';
import { distanceTo } from '../plan/geometry/segments.ts';
import { distance } from '../plan/geometry/vectors.ts';
import { refTo } from '../plan/items.ts';
import { type ItemRef, OUTSIDE, type PlaceId, type Point } from '../plan/plan.ts';
import { outsideSpots, startAnchor } from './anchors.ts';
import { wallWidth } from './arrange.ts';
import { stairsBox } from './door-shapes.ts';
import { clearOfMarkers, personRadius } from './marker-shapes.ts';
import type { Marker } from './signage.ts';
import type { View } from './view.ts';

/** What is under a pointer: an item, and for a room or a zone perhaps one of its corners or edges. */
export interface Hit {
  item: ItemRef;
  corner?: number;
  edge?: number;
}

/** `reach`, here and below, is how far the pointer may miss, in metres. */
export const markerAt = ({ signage, scale }: View, point: Point, reach: number): Marker | undefined =>
  lowest(signage.markers, ({ at, radius }) => distance(at, point) - radius / scale, reach / 2);

export function doorwayAt({ doorways, scale }: View, point: Point, reach: number): Doorway | undefined {
  const away = (doorway: Doorway) => {
    if (doorway.door.kind !== 'stairs') return distanceTo(doorway.gap, point) - wallWidth(scale) / scale / 2;
    return boxHolds(stairsBox(doorway), point) ? reach : Infinity;
  };
  return lowest(doorways, away, reach);
}

/** Whether a point is on the person who stands at the start, and on no sensor. */
export function isOnPerson(view: View, point: Point): boolean {
  const { plan, floor, scale } = view;
  const start = startAnchor(plan);
  const home = start && clearOfMarkers(view, start);
  return home?.floor === floor && distance(home.at, point) * scale <= personRadius(scale) && !markerAt(view, point, 0);
}

/** The nearer of a sensor and a corner of the shape being edited beats doors, then walls, then zones, then rooms. */
export function hitAt(view: View, point: Point, reach: number, edited?: PlaceId): Hit | null {
  const { plan, floor } = view;
  const marker = markerAt(view, point, reach);
  const own = edited === undefined ? undefined : shapeOf(plan, edited);
  const corner = own && lowest(own.polygon, (candidate) => distance(candidate, point), reach * 1.4);
  if (marker && !(corner && distance(corner, point) < distance(marker.at, point)))
    return { item: { kind: 'sensor', id: marker.sensor.id } };
  if (own && corner) return { item: refTo(own), corner: own.polygon.indexOf(corner) };

  const doorway = doorwayAt(view, point, reach);
  if (doorway) return { item: { kind: 'door', id: doorway.door.id } };

  const near = roomsAround(plan, floor, boxAround(point, 0), reach);
  const around = near.filter(({ polygon }) => contains(polygon, point));
  const under = shapeAt(plan, floor, point);
  // A room that is tiny on screen would be all wall, and could not be picked up.
  const wallReach = under ? Math.min(reach, shortSideOf(boundsOf(under.polygon)) / 5) : reach;
  for (const shape of [...(own ? [own] : []), ...around, ...near]) {
    const edges = edgesOf(shape.polygon);
    const edge = lowest(edges, (candidate) => distanceTo(candidate, point), wallReach);
    if (edge) return { item: refTo(shape), edge: shape.polygon.indexOf(edge.a) };
  }
  return under ? { item: refTo(under) } : null;
}

/** The zone, room or Outside marker at a point. */
export function placeAt(view: View, point: Point, reach: number): PlaceId | null {
  const { plan, floor, signage } = view;
  const isOutside =
    signage.outside.some((box) => boxHolds(grown(box, reach), point)) ||
    outsideSpots(view).some(({ at }) => distance(at, point) < 0.6);
  return shapeAt(plan, floor, point)?.id ?? (isOutside ? OUTSIDE : null);
}

/** The place at the other end of the stairs at a point. */
export function placeUpOrDown(view: View, point: Point): PlaceId | null {
  const doorway = doorwayAt(view, point, 0);
  return doorway?.door.kind === 'stairs' ? otherSide(doorway.door, doorway.room) : null;
}
