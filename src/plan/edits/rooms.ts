import { lowest } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { listOf } from '../../text/words.ts';
import { boxOf, cornersOf } from '../geometry/boxes.ts';
import { difference, intersection, overlaps } from '../geometry/clipping.ts';
import { roomsOn } from '../geometry/places.ts';
import { areaOf, boundsOf, edgesOf, innermostPoint, type Polygon } from '../geometry/polygons.ts';
import { lengthOf, middleOf } from '../geometry/segments.ts';
import { plus, TOUCHING } from '../geometry/vectors.ts';
import { newId } from '../ids.ts';
import { freeName, namesOf } from '../names.ts';
import { petsGoEverywhere } from '../pets.ts';
import type { Plan, Point } from '../plan.ts';
import { guessStart } from '../start.ts';
import { existing, refitting, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';

export type Side = 'right' | 'below' | 'left' | 'above';

interface RoomOptions {
  name?: string;
  outdoor?: boolean;
}

const freePlaceName = (plan: Plan, base: string): string => freeName(base, [...plan.rooms, ...plan.zones]);

/** For a copy or a part of a place: its own name if that is free, and never one like "Bedroom 2 2". */
export const nameLike = (plan: Plan, name: string): string =>
  freePlaceName(plan, name) === name ? name : freePlaceName(plan, name.replace(/ \d+$/, ''));

/** What is left of an outline once the rooms of the floor have kept their space. */
export function freePartOf(plan: Plan, floor: string, polygon: Polygon): Point[] {
  const outline = checkedOutline(polygon);
  const met = roomsOn(plan, floor).filter((room) => overlaps(room.polygon, outline));
  if (met.length === 0) return outline;
  const { pieces, holes } = difference(
    outline,
    met.map((room) => room.polygon),
  );
  if (pieces.length === 1 && holes.length === 0) return checkedOutline(pieces[0]!);
  const names = listOf(met.length > 3 ? ['other rooms'] : met.map(({ id }) => namesOf(plan).place(id)));
  if (pieces.length === 0) throw new InputError(`That space is taken by ${names}. Split a room, or draw a zone in it.`);
  throw new InputError(
    `That would ${holes.length > 0 ? 'surround' : 'be cut apart by'} ${names}. Draw it in two parts.`,
  );
}

/** Adds a room that is trimmed to fit round the others. The first room is guessed to be the start. */
export function addRoom(
  plan: Plan,
  floor: string,
  polygon: Polygon,
  { name, outdoor = false }: RoomOptions = {},
): string {
  const before = snapshot(plan);
  const id = newId('room');
  const room = {
    id,
    name: name?.trim() || freePlaceName(before, outdoor ? 'Garden' : 'Room'),
    floor: existing(before.floors, floor).id,
    polygon: freePartOf(before, floor, polygon),
    outdoor,
  };
  plan.rooms.push(room);
  if (petsGoEverywhere(before)) plan.pets?.push(id);
  guessStart(plan, room);
  return id;
}

export function setOutdoor(plan: Plan, id: string, outdoor: boolean): void {
  refitting(plan, [id], () => Object.assign(existing(plan.rooms, id), { outdoor }));
}

/** A rectangle that stands against the outermost wall on one side of a room. */
export function outlineBeside(polygon: Polygon, side: Side, width: number, depth: number): Point[] {
  const { minX, minY, maxX, maxY } = boundsOf(polygon);
  const [axis, limit] = ({ right: ['x', maxX], below: ['y', maxY], left: ['x', minX], above: ['y', minY] } as const)[
    side
  ];
  const outermost = edgesOf(polygon).filter((edge) => Math.abs(middleOf(edge)[axis] - limit) <= TOUCHING);
  const wall = lowest(outermost, (edge) => -lengthOf(edge));
  const begin = wall ? boxOf([wall.a, wall.b]) : { minX, minY };
  const corner = { x: begin.minX, y: begin.minY, [axis]: limit };
  const size = { x: side === 'left' ? -width : width, y: side === 'above' ? -depth : depth };
  return cornersOf(boxOf([corner, plus(corner, size)]));
}

/** The largest part of an outline that lies in a room. */
export function partInRoom(plan: Plan, room: string, polygon: Polygon): Point[] {
  const pieces = intersection(checkedOutline(polygon), existing(plan.rooms, room).polygon);
  const largest = lowest(pieces, (piece) => -areaOf(piece));
  if (!largest) throw new InputError('A zone lies inside a room.');
  return checkedOutline(largest);
}

/** Adds a zone that is trimmed to its room. Without an outline, it is a small square there. */
export function addZone(plan: Plan, room: string, polygon?: Polygon, name = ''): string {
  const before = snapshot(plan);
  const id = newId('zone');
  const outline = partInRoom(before, room, polygon ?? freeSquareIn(before, room));
  plan.zones.push({ id, name: name.trim() || freePlaceName(before, 'Zone'), room, polygon: outline });
  return id;
}

function freeSquareIn(plan: Plan, room: string): Point[] {
  const whole = existing(plan.rooms, room).polygon;
  const { at, clearance } = innermostPoint(whole);
  const size = Math.min(1, clearance);
  const squares = cornersOf({ minX: -1, minY: -1, maxX: 1, maxY: 1 }).map((way) => {
    const outer = plus(at, way, clearance * 0.9);
    return cornersOf(boxOf([outer, plus(outer, way, -size)]));
  });
  const zones = plan.zones.filter((zone) => zone.room === room);
  return lowest(squares, (square) => zones.filter((zone) => overlaps(zone.polygon, square)).length)!;
}
