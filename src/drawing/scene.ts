import type { Polygon } from '../plan/geometry/polygons.ts';
import { byId } from '../plan/ids.ts';
import { isUpsetByPets } from '../plan/pets.ts';
import { OUTSIDE, type PlaceId, type Plan, watchesArea } from '../plan/plan.ts';
import { coneShapes } from './cone-shapes.ts';
import { doorShapes } from './door-shapes.ts';
import { glimpseShapes, markerShapes, pawShapes, pinShapes } from './marker-shapes.ts';
import type { Marks, Shade } from './marks.ts';
import type { Ink } from './palette.ts';
import { area, type Path, type Shape } from './shapes.ts';
import { labelShapes, outsideShapes } from './sign-shapes.ts';
import { type Marker, steppedScale } from './signage.ts';
import type { View } from './view.ts';
import { wallShapes } from './wall-shapes.ts';

/** What a view adds between the tiers of the drawing. */
export interface Inlays {
  underWalls?: readonly Shape[];
  underSigns?: readonly Shape[];
}

/** The shades that were asked for; or, if none were, teal wherever a chosen sensor sees. */
function shadesOf(plan: Plan, marks: Marks): ReadonlyMap<PlaceId, Shade> {
  if (marks.places) return marks.places;
  const chosen = plan.sensors.filter(({ id }) => marks.sensors?.get(id) === 'chosen');
  const covered = new Set(chosen.flatMap((sensor) => (watchesArea(sensor) ? sensor.covers : [])));
  for (const { id, room } of plan.zones) if (covered.has(room)) covered.add(id);
  return new Map([...covered].map((place) => [place, 'known']));
}

/** A view as plain shapes, from the lowest up. */
export const sceneOf = (view: View, inlays?: Inlays): Shape[] => tiersOf(view, inlays).flat();

/** The same in two parts, between which a traced picture goes. */
export function tiersOf(view: View, { underWalls = [], underSigns = [] }: Inlays = {}): [Shape[], Shape[]] {
  const { plan, rooms, zones, doorways, marks, scale, signage } = view;
  const { labels, markers, paws, outside } = signage;
  const shades = shadesOf(plan, marks);
  const isTraced = byId(plan.floors).get(view.floor)?.background !== undefined;
  const stepped = steppedScale(scale);
  const lookOf = ({ sensor }: Marker) => marks.sensors?.get(sensor.id) ?? 'unused';
  const labelOf = (id: PlaceId, fill: Ink, outdoor: boolean) => {
    const label = labels.get(id);
    const shade = shades.get(id);
    const isPatterned = isTraced || shade === 'private' || shade === 'partly';
    return label ? labelShapes(label, fill, isPatterned ? groundOf(shade, outdoor) : undefined, scale) : [];
  };
  const building = [
    ...rooms.flatMap(({ id, polygon, outdoor }) => groundShapes(polygon, shades.get(id), outdoor)),
    ...zones.flatMap(({ id, polygon }) => [
      ...(shades.has(id)
        ? groundShapes(polygon, shades.get(id), false)
        : [area(polygon, { fill: 'paper', opacity: 0.8 })]),
      area(polygon, { stroke: 'thin', width: 1, dash: [4, 3] }),
    ]),
    ...(marks.cones ? markers : []).flatMap((marker) =>
      lookOf(marker) === 'chosen' ? coneShapes(view, marker.sensor, 'teal') : [],
    ),
    ...underWalls,
    ...wallShapes(plan, rooms, doorways, scale),
    ...doorways.flatMap((doorway) => doorShapes(plan, doorway, scale)),
  ];
  const signs = [
    ...markers.flatMap((marker) => (lookOf(marker) === 'chosen' ? glimpseShapes(view, marker, 'teal') : [])),
    ...underSigns,
    ...rooms.flatMap(({ id, outdoor }) => labelOf(id, 'ink', outdoor)),
    ...zones.flatMap(({ id }) => labelOf(id, 'muted', false)),
    ...outside.flatMap((box) => outsideShapes(box, groundOf(shades.get(OUTSIDE), false), stepped)),
    ...markers.flatMap((marker) => pinShapes(marker, lookOf(marker), scale)),
    ...markers.flatMap((marker) => markerShapes(marker, lookOf(marker), scale, isUpsetByPets(plan, marker.sensor))),
    ...paws.flatMap((at) => pawShapes(at, scale)),
  ];
  return [building, signs];
}

const SHADES: Record<Shade, { fill: Ink; over?: Pick<Path, 'fill' | 'pattern'> }> = {
  known: { fill: 'tealFloor' },
  private: { fill: 'plumFloor', over: { fill: 'plumPattern', pattern: 'hatch' } },
  partly: { fill: 'amberFloor', over: { fill: 'amberPattern', pattern: 'dots' } },
  possible: { fill: 'blueFloor' },
};

function groundOf(shade: Shade | undefined, outdoor: boolean): Ink {
  if (outdoor && shade === 'known') return 'tealGarden';
  return shade ? SHADES[shade].fill : outdoor ? 'garden' : 'floor';
}

function groundShapes(polygon: Polygon, shade: Shade | undefined, outdoor: boolean): Shape[] {
  const over = shade && SHADES[shade].over;
  return [area(polygon, { fill: groundOf(shade, outdoor) }), ...(over ? [area(polygon, over)] : [])];
}
