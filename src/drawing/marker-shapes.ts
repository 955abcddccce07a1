import { lowest } from '../collections/lists.ts';
import { headingOf } from '../plan/geometry/cones.ts';
import { roomAt, shapeAt } from '../plan/geometry/places.ts';
import { direction, distance, plus, rightOf } from '../plan/geometry/vectors.ts';
import { type Point, watchesArea } from '../plan/plan.ts';
import { isFromShop } from '../plan/sensor-kinds.ts';
import { type Anchor, placeAnchor } from './anchors.ts';
import { markerRadius } from './arrange.ts';
import type { SensorLook } from './marks.ts';
import type { Ink } from './palette.ts';
import { area, disc, type IconName, type Shape, strokes } from './shapes.ts';
import type { Marker } from './signage.ts';
import type { View } from './view.ts';

/** Below this radius in pixels, an icon would be a smudge. */
const SMALLEST_WITH_ICON = 6.5;

const iconIn = (at: Point, radius: number, icon: IconName, stroke: Ink): Shape[] =>
  radius < SMALLEST_WITH_ICON ? [] : [{ kind: 'icon', at, icon, size: radius * 1.25, stroke }];

/**
 * A chosen sensor is solid, one that is left out is dashed, and an installed one has a dot at its foot. One that a
 * pet makes useless is amber, like the paw.
 */
export function markerShapes(
  { sensor, at, radius }: Marker,
  look: SensorLook,
  scale: number,
  isUseless = false,
): Shape[] {
  const foot = plus(at, { x: 0.8, y: 0.8 }, radius / scale);
  const installed =
    sensor.use === 'always' ? [disc(foot, radius * 0.32, { fill: 'ink', stroke: 'floor', width: 1.5 })] : [];
  if (look === 'chosen') {
    const glow = disc(at, radius * 1.4, { fill: 'teal', opacity: 0.16 });
    return [glow, disc(at, radius, { fill: 'teal' }), ...iconIn(at, radius, sensor.kind, 'onAccent'), ...installed];
  }
  const isRuledOut = look === 'ruled-out' || sensor.use === 'never';
  const ink = look === 'reveals' ? 'plum' : isUseless && !isRuledOut ? 'amber' : 'thin';
  const icon = look === 'reveals' ? 'unseen' : isRuledOut ? 'cross' : sensor.kind;
  const dash = radius < SMALLEST_WITH_ICON ? undefined : [3, 2.5];
  return [
    disc(at, radius - 0.5, { fill: 'floor', stroke: ink, width: 1.4, dash }),
    ...iconIn(at, radius, icon, ink),
    ...installed,
  ];
}

/** Makes a pin of an aimed sensor's marker, with its point on the spot. */
export function pinShapes({ at, radius, spot }: Marker, look: SensorLook, scale: number): Shape[] {
  if (!spot) return [];
  const across = rightOf(direction(spot, at));
  const shoulders = [1, -1].map((side) => plus(at, across, (side * radius * 0.95) / scale));
  return [area([spot, ...shoulders], { fill: look === 'chosen' ? 'teal' : 'thin' })];
}

export const pawShapes = (at: Point, scale: number): Shape[] => iconIn(at, markerRadius(scale) * 1.2, 'paw', 'amber');

/** A dotted line from a marker to each place on its floor that it may glimpse. */
export function glimpseShapes({ plan, floor, scale }: View, { sensor, at, radius }: Marker, ink: Ink): Shape[] {
  const glimpses = (watchesArea(sensor) && isFromShop(sensor) && sensor.glimpses) || [];
  return glimpses.flatMap((place) => {
    const end = placeAnchor(plan, place, floor);
    if (end?.floor !== floor) return [];
    const start = plus(at, direction(at, end.at), (radius + 3) / scale);
    return [
      strokes([[start, end.at]], { stroke: ink, width: 1.8, dash: [0.1, 5], round: true }),
      disc(end.at, 4, { fill: 'floor', stroke: ink, width: 1.5 }),
    ];
  });
}

export const personRadius = (scale: number): number => Math.min(markerRadius(scale) + 2, 14);

export function personShapes(at: Point, scale: number, fill: Ink = 'ink'): Shape[] {
  const radius = personRadius(scale);
  return [disc(at, radius, { fill, stroke: 'floor', width: 2 }), ...iconIn(at, radius, 'person', 'onAccent')];
}

/** To the sides first, then below and above, and last across the corners. */
const SIDESTEPS = [90, 270, 180, 0, 135, 225, 45, 315].map(headingOf);

/** Where the person is drawn: at her spot, or beside any marker that she would hide, and in the same place if she can be. */
export function clearOfMarkers({ plan, floor, scale, signage }: View, home: Anchor): Anchor {
  if (home.floor !== floor) return home;
  const gap = (personRadius(scale) + markerRadius(scale) + 2) / scale;
  const near = signage.markers.filter(({ at }) => distance(at, home.at) < 4 * gap);
  const isClear = (spot: Point) => near.every(({ at }) => distance(at, spot) >= gap);
  if (isClear(home.at)) return home;
  const spots = [0.5, 1.01, 1.5, 2, 2.5].flatMap((steps) => SIDESTEPS.map((way) => plus(home.at, way, steps * gap)));
  const [place, room] = [shapeAt(plan, floor, home.at), roomAt(plan, floor, home.at)];
  const strays = (spot: Point) =>
    Number(shapeAt(plan, floor, spot) !== place) + Number(roomAt(plan, floor, spot) !== room);
  return { floor, at: lowest(spots.filter(isClear), strays) ?? home.at };
}
