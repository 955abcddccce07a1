import { remembered } from '../collections/caches.ts';
import { groupBy } from '../collections/lists.ts';
import { cornersOf, grown } from '../plan/geometry/boxes.ts';
import { doorwaysWithId } from '../plan/geometry/doorways.ts';
import { floorOf, shapeOf } from '../plan/geometry/places.ts';
import { plus } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import { type ItemRef, OUTSIDE, type PlaceId, watchesArea } from '../plan/plan.ts';
import { wallWidth } from './arrange.ts';
import { coneShapes, isAimedHere } from './cone-shapes.ts';
import { stairsBox } from './door-shapes.ts';
import { glimpseShapes } from './marker-shapes.ts';
import { area, disc, type Paint, type Shape } from './shapes.ts';
import type { Signage } from './signage.ts';
import type { View } from './view.ts';

const markersBySensor = remembered(({ markers }: Signage) => groupBy(markers, ({ sensor }) => sensor.id));

function placeShapes({ plan, floor, scale, signage }: View, place: PlaceId, paint: Paint): Shape[] {
  if (place === OUTSIDE)
    return signage.outside.map((box) => area(cornersOf(grown(box, 4 / scale)), { ...paint, round: true }));
  return floorOf(plan, place) === floor ? [area(shapeOf(plan, place)!.polygon, paint)] : [];
}

function outlineShapes(view: View, { kind, id }: ItemRef, paint: Paint): Shape[] {
  const { plan, floor, scale, signage } = view;
  if (kind === 'sensor') {
    return (markersBySensor(signage).get(id) ?? []).map(({ at, radius }) => disc(at, radius + 4, paint));
  }
  if (kind !== 'door') return placeShapes(view, id, paint);
  return doorwaysWithId(plan, id)
    .filter((doorway) => doorway.floor === floor)
    .map((doorway) => {
      if (doorway.door.kind === 'stairs') return area(cornersOf(grown(stairsBox(doorway), 3 / scale)), paint);
      const { gap, forth } = doorway;
      const half = (wallWidth(scale) / 2 + 5) / scale;
      return area(
        [plus(gap.a, forth, half), plus(gap.b, forth, half), plus(gap.b, forth, -half), plus(gap.a, forth, -half)],
        paint,
      );
    });
}

/** Outlines items, and tints them and whatever the sensors among them cover or, once aimed, see. */
export function highlightShapes(view: View, items: readonly ItemRef[], strength = 1): Shape[] {
  const tint: Paint = { fill: 'blue', opacity: 0.09 * strength };
  return items.flatMap((item) => {
    const sensor = item.kind === 'sensor' ? byId(view.plan.sensors).get(item.id) : undefined;
    const covered = watchesArea(sensor) && !isAimedHere(view, sensor) ? sensor.covers : [];
    return [
      ...covered.flatMap((place) => placeShapes(view, place, tint)),
      ...coneShapes(view, sensor, 'blue', strength),
      ...((sensor && markersBySensor(view.signage).get(sensor.id)) ?? []).flatMap((marker) =>
        glimpseShapes(view, marker, 'blue'),
      ),
      ...outlineShapes(view, item, tint),
      ...outlineShapes(view, item, { stroke: 'blue', width: 2, opacity: strength }),
    ];
  });
}

/** Marks the places that can be reached in one move, and the stairs to those on other floors. */
export function nextPlaceShapes(view: View, places: readonly PlaceId[]): Shape[] {
  const dashed: Paint = { stroke: 'blue', width: 2, dash: [6, 5] };
  const isAway = (place: PlaceId) => places.includes(place) && floorOf(view.plan, place) !== view.floor;
  const stairs = view.doorways.filter(({ door }) => door.kind === 'stairs' && (isAway(door.from) || isAway(door.to)));
  return [
    ...places.flatMap((place) => [
      ...placeShapes(view, place, { fill: 'blue', opacity: 0.1 }),
      ...placeShapes(view, place, dashed),
    ]),
    ...stairs.flatMap(({ door }) => outlineShapes(view, { kind: 'door', id: door.id }, dashed)),
  ];
}
