import { keyedCache } from '../collections/caches.ts';
import { append, groupBy } from '../collections/lists.ts';
import { type Box, boxAround, boxOf } from '../plan/geometry/boxes.ts';
import { headingOf } from '../plan/geometry/cones.ts';
import type { Doorway } from '../plan/geometry/doorways.ts';
import { indexed } from '../plan/geometry/nearby.ts';
import { floorOf } from '../plan/geometry/places.ts';
import { boundsOf, contains } from '../plan/geometry/polygons.ts';
import { plus, touches } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import {
  type DoorSensor,
  type PlaceId,
  type Point,
  type Room,
  type Sensor,
  watchesDoor,
  type Zone,
} from '../plan/plan.ts';
import { isFromShop } from '../plan/sensor-kinds.ts';
import { isAimed } from '../plan/sight/aim.ts';
import { type OutsideSpot, outsideSpots, standingSpot } from './anchors.ts';
import { type Arrangement, arrange, captionFor, type Label, markerRadius } from './arrange.ts';
import { footprintOf } from './door-shapes.ts';
import type { FloorPart } from './floor-part.ts';
import type { Marks } from './marks.ts';
import { textWidth } from './typesetting.ts';

export interface Marker {
  sensor: Sensor;
  at: Point;
  /** In pixels. */
  radius: number;
  /** Where an aimed sensor is fixed. Its marker stands just in front of that, clear of the wall. */
  spot?: Point;
}

/** Where the labels and markers of a floor go at one zoom. The scene draws them, and hit tests read them. */
export interface Signage {
  labels: ReadonlyMap<PlaceId, Label>;
  markers: Marker[];
  /** One in each room or zone where a pet goes, if any sensor could mind. */
  paws: Point[];
  /** The "Outside" tags, each of which lies along its wall. */
  outside: Box[];
}

export const OUTSIDE_TYPE = 11;

/** Pixels per metre. Further out, a zone's name would crowd out its room's. */
const LEAST_SCALE_FOR_CAPTIONS = 30;

const recallSignage = keyedCache<Signage>();
const recallArrangement = keyedCache<Arrangement>();

/** Zoom in steps of a fifth, rounded down, so that one arrangement serves many frames and what fitted still fits. */
export const steppedScale = (scale: number): number => 2 ** (Math.floor(Math.log2(scale) * 4) / 4);

const typeSizeAt = (scale: number) => (scale >= 64 ? 14 : scale >= 30 ? 13 : scale >= 20 ? 11 : 10);

export function signageOf(part: FloorPart, scale: number, looks?: Marks['sensors']): Signage {
  const stepped = steppedScale(scale);
  return recallSignage(part, [stepped, looks], () => {
    const shown = part.plan.sensors.filter(({ id }) => looks?.get(id) !== 'hidden');
    return placeSigns(part, stepped, shown);
  });
}

function placeSigns(part: FloorPart, scale: number, sensors: Sensor[]): Signage {
  const { plan, rooms, zones, doorways } = part;
  const radius = markerRadius(scale);
  const beams = doorMarkers(doorways, sensors, scale);
  const { placed, unplaced } = areaMarkers(part, sensors, scale);
  const [labels, markers] = [new Map<PlaceId, Label>(), [...beams, ...placed]];

  const doorwaysAt = new Map<PlaceId, Doorway[]>();
  for (const doorway of doorways)
    for (const place of [doorway.door.from, doorway.door.to]) append(doorwaysAt, place, doorway);
  const beamsOn = groupBy(beams, ({ sensor }) => sensor.door);
  const placedNear = indexed(placed, ({ at }) => boxAround(at, 0));
  const zonesIn = groupBy(zones, ({ room }) => room);
  const pets = new Set(sensors.some(isFromShop) ? plan.pets : []);
  const paws: Point[] = [];
  const captions = new Map<PlaceId, Box[]>();

  function furnish(shape: Room | Zone, room: PlaceId, typeSize: number): void {
    const { id, polygon } = shape;
    const name = namesOf(plan).place(id);
    const inner = (zonesIn.get(id) ?? []).map((zone) => zone.polygon);
    const ways = doorwaysAt.get(room) ?? [];
    const fixed = [
      ...ways.flatMap(({ door }) => beamsOn.get(door.id) ?? []),
      ...placedNear(boundsOf(polygon)).filter(({ at }) => contains(polygon, at)),
    ];
    const own = unplaced.get(id) ?? [];
    const hasPaw = pets.has(id) && (id === room || !pets.has(room));
    const count = own.length + Number(hasPaw);
    const taken = captions.get(id) ?? [];
    const inputs = [
      scale,
      name,
      count,
      ...taken.flatMap(Object.values),
      ...inner,
      ...ways,
      ...fixed.flatMap(({ at }) => [at.x, at.y]),
    ];
    const arrangement = recallArrangement(shape, inputs, () => {
      const obstacles = [
        ...inner.map(boxOf),
        ...taken,
        ...ways.map((doorway) => footprintOf(plan, doorway)),
        ...fixed.map((marker) => boxAround(marker.at, (marker.radius * 2 + 6) / scale)),
      ];
      const standing = boxAround(standingSpot(polygon, inner), (radius * 2) / scale);
      return arrange({ polygon, name, typeSize, markers: count, obstacles, standing }, scale);
    });
    if (arrangement.label) labels.set(id, arrangement.label);
    markers.push(...own.map((sensor, i) => ({ sensor, at: arrangement.markers[i]!, radius })));
    paws.push(...arrangement.markers.slice(own.length));
  }

  function caption({ id, polygon, room }: Zone): void {
    const obstacles = [
      ...(captions.get(room) ?? []),
      ...(zonesIn.get(room) ?? []).map((zone) => boxOf(zone.polygon)),
      ...(doorwaysAt.get(room) ?? []).map((doorway) => footprintOf(plan, doorway)),
    ];
    const around = byId(plan.rooms).get(room)?.polygon;
    const found = around && captionFor(polygon, namesOf(plan).place(id), around, obstacles, scale);
    if (!found) return;
    labels.set(id, found.label);
    append(captions, room, found.box);
  }

  for (const zone of zones) furnish(zone, zone.room, Math.min(11, typeSizeAt(scale)));
  if (scale >= LEAST_SCALE_FOR_CAPTIONS) zones.filter(({ id }) => !labels.has(id)).forEach(caption);
  for (const room of rooms) furnish(room, room.id, typeSizeAt(scale));
  return Object.freeze({ labels, markers, paws, outside: outsideSpots(part).map((spot) => outsideTag(spot, scale)) });
}

/** The markers that someone has put in place, and for each room or zone the sensors that it must find room for. */
function areaMarkers({ plan, floor, rooms, zones }: FloorPart, sensors: Sensor[], scale: number) {
  const radius = markerRadius(scale);
  const shown = new Set([...rooms, ...zones].map(({ id }) => id));
  const placed: Marker[] = [];
  const unplaced = new Map<PlaceId, Sensor[]>();
  for (const sensor of sensors) {
    if (watchesDoor(sensor)) continue;
    const home = sensor.covers.find((place) => floorOf(plan, place) === floor);
    if (home === undefined || !shown.has(home)) continue;
    if (home === sensor.covers[0] && isAimed(plan, sensor)) {
      const sharing = placed.filter(({ spot }) => spot && touches(spot, sensor.at)).length;
      const at = plus(sensor.at, headingOf(sensor.facing), ((1.7 + 2.2 * sharing) * radius) / scale);
      placed.push({ sensor, at, radius, spot: sensor.at });
    } else if (sensor.at && home === sensor.covers[0]) placed.push({ sensor, at: sensor.at, radius });
    else append(unplaced, home, sensor);
  }
  return { placed, unplaced };
}

function outsideTag({ at, away }: OutsideSpot, scale: number): Box {
  const [long, short] = [textWidth('Outside', OUTSIDE_TYPE) + 14, 18];
  const [width, height] = Math.abs(away.x) > Math.abs(away.y) ? [short, long] : [long, short];
  const reach = markerRadius(scale) + 2 + (Math.abs(away.x) * width + Math.abs(away.y) * height) / 2;
  return boxAround(plus(at, away, reach / scale), width / scale, height / scale);
}

/** Beams stand in their doorway, in a row across it if there are several. */
function doorMarkers(doorways: Doorway[], sensors: Sensor[], scale: number): (Marker & { sensor: DoorSensor })[] {
  const radius = markerRadius(scale) * 0.75;
  const beams = groupBy(sensors.filter(watchesDoor), ({ door }) => door);
  return doorways.flatMap(({ door, at, forth, broken }) =>
    (beams.get(door.id) ?? []).map((sensor, i, all) => {
      const steps = broken || door.kind === 'stairs' ? i + 1 : i - (all.length - 1) / 2;
      return { sensor, at: plus(at, forth, (steps * (radius * 2 + 3)) / scale), radius };
    }),
  );
}
