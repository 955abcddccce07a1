import { intersection } from '../plan/geometry/clipping.ts';
import { headingOf } from '../plan/geometry/cones.ts';
import { doorwaysWithId } from '../plan/geometry/doorways.ts';
import { floorOf, shapeOf } from '../plan/geometry/places.ts';
import { plus, rightOf } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import type { AreaSensor, ItemRef, Point, Sensor } from '../plan/plan.ts';
import { type Aim, isAimed } from '../plan/sight/aim.ts';
import { mismatchesOf } from '../plan/sight/mismatches.ts';
import { sightOf } from '../plan/sight/sight.ts';
import { markerRadius } from './arrange.ts';
import type { Ink } from './palette.ts';
import { area, disc, type Shape, strokes } from './shapes.ts';
import type { View } from './view.ts';

export const isAimedHere = ({ plan, floor }: View, sensor: Sensor | undefined): sensor is AreaSensor & Aim =>
  isAimed(plan, sensor) && floorOf(plan, sensor.covers[0]!) === floor;

/** What a sensor sees. Whatever the plan does not allow for is amber: hatched if it is seen, and a sign on a missed door. */
export function coneShapes(view: View, sensor: Sensor | undefined, ink: Ink, strength = 1): Shape[] {
  if (!isAimedHere(view, sensor)) return [];
  const { plan, floor } = view;
  const { outline } = sightOf(plan, sensor);
  const [{ unrecorded = [], missedDoors = [] } = {}] = mismatchesOf(plan, [sensor]);
  const strays = unrecorded.flatMap((place) => intersection(outline, shapeOf(plan, place)?.polygon ?? []));
  const missed = missedDoors.flatMap((door) => doorwaysWithId(plan, door)).filter((doorway) => doorway.floor === floor);
  return [
    area(outline, { fill: ink, opacity: 0.14 * strength }),
    area(outline, { stroke: ink, width: 1, opacity: 0.7 * strength, round: true }),
    ...strays.map((piece) =>
      area(piece, { fill: 'amber', pattern: 'hatch', stroke: 'amber', width: 1.5, round: true }),
    ),
    ...missed.flatMap(({ at }): Shape[] => [
      disc(at, 9, { fill: 'amber', stroke: 'floor', width: 1.5 }),
      { kind: 'icon', at, icon: 'unseen', size: 13, stroke: 'onAccent' },
    ]),
  ];
}

/** The handle that turns a sensor. */
export interface Turner {
  sensor: AreaSensor & Aim;
  at: Point;
}

/** In pixels. */
export const TURNER_RADIUS = 9;
const TURNER_ARM = 44;

/** Only a sensor that is aimed, and selected alone, has one. */
export function turnerOf(view: View, [only, ...more]: readonly ItemRef[]): Turner | undefined {
  const sensor = only?.kind === 'sensor' && more.length === 0 ? byId(view.plan.sensors).get(only.id) : undefined;
  if (!isAimedHere(view, sensor)) return undefined;
  const arm = (3 * markerRadius(view.scale) + TURNER_ARM) / view.scale;
  return { sensor, at: plus(sensor.at, headingOf(sensor.facing), arm) };
}

export function turnerShapes({ sensor, at }: Turner, scale: number): Shape[] {
  const heading = headingOf(sensor.facing);
  const arrow = (side: number) => {
    const along = (pixels: number) => plus(at, rightOf(heading), (side * pixels) / scale);
    return area([along(6), plus(along(1.5), heading, 3.5 / scale), plus(along(1.5), heading, -3.5 / scale)], {
      fill: 'blue',
    });
  };
  return [
    strokes([[plus(at, heading, -TURNER_ARM / scale), at]], { stroke: 'blue', width: 1.5 }),
    disc(at, TURNER_RADIUS, { fill: 'floor', stroke: 'blue', width: 2 }),
    arrow(1),
    arrow(-1),
  ];
}
