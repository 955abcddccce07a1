import { type Box, centreOf, heightOf, widthOf } from '../geometry/boxes.ts';
import { type Doorway, doorwaysOn } from '../geometry/doorways.ts';
import { roomsOn, zonesOn } from '../geometry/places.ts';
import { edgesOf } from '../geometry/polygons.ts';
import type { Segment } from '../geometry/segments.ts';
import { plus } from '../geometry/vectors.ts';
import { roomsNear } from '../geometry/walls.ts';
import { append } from '../lists.ts';
import type { Marks, Shade } from '../marks.ts';
import { OUTSIDE, type PlaceId, type Plan, type Room } from '../plan.ts';
import { type Label, wallWidth } from './arrange.ts';
import { doorShapes, styleOf } from './door-shapes.ts';
import { markerShapes } from './marker-shapes.ts';
import type { Ink } from './palette.ts';
import { groundOf, groundShapes, wallRuns } from './room-shapes.ts';
import { area, type Shape, strokes } from './shapes.ts';
import { OUTSIDE_TYPE, signageOf, steppedScale } from './signage.ts';
import { LINE_HEIGHT } from './wording.ts';

/** A floor as plain shapes, in three tiers so that trails and highlights can go between them. */
export interface Scene {
  ground: Shape[];
  walls: Shape[];
  signs: Shape[];
}

/** The shades that were asked for; or, if none were, teal wherever a chosen sensor sees. */
function shadesOf(plan: Plan, marks: Marks): ReadonlyMap<PlaceId, Shade> {
  if (marks.places) return marks.places;
  const chosen = plan.sensors.filter(({ id }) => marks.sensors?.get(id) === 'chosen');
  const covered = new Set(chosen.flatMap((sensor) => (sensor.kind === 'occupancy' ? sensor.covers : [])));
  for (const { id, room } of plan.zones) if (covered.has(room)) covered.add(id);
  return new Map([...covered].map((place) => [place, 'known']));
}

/** `scale` is in pixels per metre. */
export function sceneOf(plan: Plan, floor: string, marks: Marks, scale: number): Scene {
  const [rooms, zones, doorways] = [roomsOn(plan, floor), zonesOn(plan, floor), doorwaysOn(plan, floor)];
  const { labels, markers, outside } = signageOf(plan, floor, scale, marks.sensors);
  const shades = shadesOf(plan, marks);
  const stepped = steppedScale(scale);
  const labelOf = (id: PlaceId, fill: Ink, outdoor: boolean) => {
    const label = labels.get(id);
    const shade = shades.get(id);
    const isPatterned = shade === 'private' || shade === 'partly';
    return label ? labelShapes(label, fill, isPatterned ? groundOf(shade, outdoor) : undefined, scale) : [];
  };
  return {
    ground: [
      ...rooms.flatMap(({ id, polygon, outdoor }) => groundShapes(polygon, shades.get(id), outdoor)),
      ...zones.flatMap(({ id, polygon }) => [
        ...(shades.has(id)
          ? groundShapes(polygon, shades.get(id), false)
          : [area(polygon, { fill: 'paper', opacity: 0.8 })]),
        area(polygon, { stroke: 'thin', width: 1, dash: [4, 3] }),
      ]),
    ],
    walls: [
      ...wallShapes(plan, rooms, doorways, scale),
      ...doorways.flatMap((doorway) => doorShapes(doorway, styleOf(plan, doorway), scale)),
    ],
    signs: [
      ...rooms.flatMap(({ id, outdoor }) => labelOf(id, 'ink', outdoor)),
      ...zones.flatMap(({ id }) => labelOf(id, 'muted', false)),
      ...outside.flatMap((box) => outsideShapes(box, groundOf(shades.get(OUTSIDE), false), stepped)),
      ...markers.flatMap((marker) => markerShapes(marker, marks.sensors?.get(marker.sensor.id) ?? 'unused', scale)),
    ],
  };
}

function outsideShapes(box: Box, fill: Ink, scale: number): Shape[] {
  const [at, upright] = [centreOf(box), heightOf(box) > widthOf(box)];
  const half = (widthOf(box) - heightOf(box)) / 2;
  const ends = [-half, half].map((by) => plus(at, upright ? { x: 0, y: by } : { x: by, y: 0 }));
  const width = Math.min(widthOf(box), heightOf(box)) * scale;
  return [
    strokes([ends], { stroke: 'thin', width: width + 2, round: true }),
    strokes([ends], { stroke: fill, width, round: true }),
    { kind: 'text', at, text: 'Outside', size: OUTSIDE_TYPE, fill: 'ink', upright },
  ];
}

function labelShapes({ at, lines, size, upright }: Label, fill: Ink, halo: Ink | undefined, scale: number): Shape[] {
  return lines.map((text, i) => {
    const down = ((i - (lines.length - 1) / 2) * size * LINE_HEIGHT) / scale;
    return { kind: 'text', at: plus(at, { x: 0, y: down }), text, size, fill, halo, upright };
  });
}

function wallShapes(plan: Plan, rooms: Room[], doorways: Doorway[], scale: number): Shape[] {
  const gaps = new Map<PlaceId, Segment[]>();
  for (const { door, gap, broken } of doorways) {
    if (!broken && door.kind !== 'stairs') for (const place of [door.from, door.to]) append(gaps, place, gap);
  }
  return rooms
    .toSorted((a, b) => Number(b.outdoor) - Number(a.outdoor))
    .map((room) => {
      const own = gaps.get(room.id) ?? [];
      if (!room.outdoor) return strokes(wallRuns(room, own), { stroke: 'wall', width: wallWidth(scale) });
      // Two dashed lines on top of each other look solid, so only one of two neighbours draws their fence.
      const drawn = roomsNear(plan, room).filter((other) => !other.outdoor || other.id < room.id);
      const runs = wallRuns(room, [...own, ...drawn.flatMap(({ polygon }) => edgesOf(polygon))]);
      return strokes(runs, { stroke: 'fence', width: 1.5, dash: [5, 4] });
    });
}
