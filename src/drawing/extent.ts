import { type Box, boxAround, boxOf, heightOf, widthOf } from '../plan/geometry/boxes.ts';
import { roomsOn } from '../plan/geometry/places.ts';
import { plus } from '../plan/geometry/vectors.ts';
import type { Plan } from '../plan/plan.ts';
import { outsideSpots } from './anchors.ts';
import { wholeFloor } from './floor-part.ts';

/** All that is drawn on a floor, or on every floor; a home-sized box if that is nothing. */
export function extentOf(plan: Plan, floor?: string): Box {
  const floors = plan.floors.filter(({ id }) => floor === undefined || id === floor);
  const corners = floors.flatMap(({ id }) => roomsOn(plan, id).flatMap(({ polygon }) => polygon));
  if (corners.length === 0) return floor === undefined ? boxAround({ x: 6, y: 5 }, 14, 12) : extentOf(plan);
  // A tag has a fixed size on screen, so the larger the home, the more metres it covers.
  const tag = 0.7 + Math.max(widthOf(boxOf(corners)), heightOf(boxOf(corners))) * 0.04;
  const tags = floors
    .flatMap(({ id }) => outsideSpots(wholeFloor(plan, id)))
    .map(({ at, away }) => plus(at, away, tag));
  return boxOf([...corners, ...tags]);
}
