// Edits that put what was found in a floor's picture into the plan.

import { lowest, range } from '../../collections/lists.ts';
import { usualCandidates } from '../../plan/candidates.ts';
import { changeBackground } from '../../plan/edits/backgrounds.ts';
import { existing, snapshot } from '../../plan/edits/draft.ts';
import { addRoom } from '../../plan/edits/rooms.ts';
import { withCandidates } from '../../plan/edits/sensors.ts';
import { turnedAbout } from '../../plan/geometry/boxes.ts';
import { leadsOutside } from '../../plan/geometry/doorways.ts';
import { roomAt, roomsOn } from '../../plan/geometry/places.ts';
import { areaOf, contains, distanceToOutline, edgesOf } from '../../plan/geometry/polygons.ts';
import { plus, rounded } from '../../plan/geometry/vectors.ts';
import { freeName } from '../../plan/names.ts';
import { petsGoEverywhere } from '../../plan/pets.ts';
import { type Background, OUTSIDE, type Plan, type Point, type Room } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf } from '../../text/words.ts';
import { closeGaps } from '../drafting/close-gaps.ts';
import { doorsOf, doubtsOf, type Finding, pinIn } from '../drafting/finding.ts';
import { remnantsOf, untangled, withoutSlivers } from '../drafting/outlines.ts';
import { likelyStart } from '../drafting/start.ts';
import { OUTDOORS } from '../drafting/vocabulary.ts';
import type { TracedArea } from './area.ts';
import { type Label, nameAmong } from './labels.ts';
import type { Frame, Tracing } from './tracing.ts';
import { findingsOf, type PlacedWay } from './ways.ts';

const backgroundOf = (plan: Plan, floor: string): Background => existing(plan.floors, floor).background!;

/** Gives a floor's picture the size that was guessed from its doors. */
export function sizeBackground(plan: Plan, floor: string, { width }: Frame): void {
  const old = backgroundOf(plan, floor);
  changeBackground(plan, floor, { width, height: (width * old.height) / old.width });
}

/** How points and lengths of a tracing come to lie on the plan, wherever its picture does. */
function placingOf({ centre, width, rotation }: Background, frame: Frame) {
  const scale = width / frame.width;
  const placed = (point: Point) => rounded(turnedAbout(plus(centre, point, scale), centre, rotation + frame.slant));
  return { scale, placed };
}

interface DraftOptions {
  /** The text on the picture. */
  labels?: Label[];
  /** Keeps the new ids apart from any that the plan has had. */
  prefix?: string;
  isScaleKnown?: boolean;
}

/** Draws a tracing over the picture of an empty floor, with a doubt for each guess, and locks the picture. */
export function draftFloor(plan: Plan, floor: string, tracing: Tracing, options: DraftOptions = {}): void {
  const { labels = [], prefix = '', isScaleKnown = false } = options;
  const before = snapshot(plan);
  const background = backgroundOf(before, floor);
  const { scale, placed } = placingOf(background, tracing);
  const rooms: Room[] = [];
  for (const [i, traced] of tracing.rooms.entries()) {
    const polygon = traced.polygon.map(placed);
    const written = nameAmong(labels, background, polygon);
    const outdoor = traced.outdoor || OUTDOORS.test(written ?? '');
    const taken = [...before.rooms, ...before.zones, ...rooms];
    const name = written || outdoor ? freeName(written ?? 'Balcony', taken) : numberedName(taken);
    rooms.push({ id: `${prefix}room-${i + 1}`, name, floor, polygon, outdoor });
  }
  plan.rooms.push(...rooms);
  if (petsGoEverywhere(before)) plan.pets?.push(...rooms.map(({ id }) => id));

  const placesAt = (side: number[]) => (side.length > 0 ? side.map((i) => rooms[i]!.id) : [OUTSIDE]);
  const ways = findingsOf(
    snapshot(plan),
    floor,
    tracing.ways.map((way) => ({
      ...way,
      at: placed(way.at),
      width: way.width * scale,
      sides: way.sides.map(placesAt),
    })),
  );
  const aboutFloor = doubtsAboutFloor(rooms).filter(({ topic }) => topic !== 'scale' || !isScaleKnown);
  const findings = [...aboutFloor, ...ways];
  const doors = doorsOf(findings, prefix);
  plan.doors.push(...doors);
  const spots = [...rooms, ...doors].map(({ id }) => id);
  plan.sensors.push(...usualCandidates(snapshot(plan), spots, (spot, kind) => `${spot}-${kind}`));
  findings.push({ ...aboutFloor[0]!, topic: 'doors', doubt: missedWaysOn(snapshot(plan), floor) });
  if (plan.start === null) findings.push(startSomewhere(plan));
  plan.doubts.push(...doubtsOf(findings, prefix));
  changeBackground(plan, floor, { locked: true });
}

/** "Room 1", or the next such name that is free. */
const numberedName = (taken: { name: string }[]): string =>
  range(taken.length + 1)
    .map((i) => `Room ${i + 1}`)
    .find((name) => freeName(name, taken) === name)!;

function doubtsAboutFloor(rooms: Room[]): Finding[] {
  const { floor, polygon } = lowest(rooms, (room) => -areaOf(room.polygon))!;
  const where = { floor, at: pinIn(polygon) };
  const found = `The picture seems to show ${countOf(rooms.length, 'room')}.`;
  return [
    { ...where, topic: 'rooms', doubt: `${found} Mend any that are wrong. Cupboards are left out.` },
    { ...where, topic: 'names', doubt: 'Check each room’s name.' },
    { ...where, topic: 'scale', doubt: 'The scale is only a guess. Give one length that you know.' },
  ];
}

/** A way that was not found has no card of its own, so every floor gets this one. */
function missedWaysOn(plan: Plan, floor: string): string {
  const missed = 'any door that was missed. One with no swing, such as a patio door, looks like a window.';
  if (plan.rooms.some((room) => room.floor !== floor)) return `Add the stairs, which are not looked for, and ${missed}`;
  return plan.doors.some(leadsOutside) ? `Add ${missed}` : `No door to Outside was found. Add it, and ${missed}`;
}

function startSomewhere(plan: Plan): Finding {
  const { id, floor, polygon } = likelyStart(snapshot(plan));
  plan.start = id;
  const doubt = 'the resident was taken to start here. Drag the person to change that.';
  return { floor, at: pinIn(polygon), item: { kind: 'room', id }, topic: 'item', doubt };
}

/** In metres: a room's wall is taken to be this thick, when a new neighbour is drawn up to it. */
const WALL = 0.3;

/** Adds the part of an enclosed area that is free and holds `at`, with a doubt for each way in. Gives the room's id. */
export function draftArea(plan: Plan, floor: string, area: TracedArea, at: Point): string {
  const before = snapshot(plan);
  const { scale, placed } = placingOf(backgroundOf(before, floor), area);
  const others = roomsOn(before, floor).map(({ polygon }) => polygon);
  const walls = others.flatMap(edgesOf).map((edge) => ({ ...edge, thickness: WALL, isCurved: false }));
  const outlines = untangled(area.polygon.map(placed)).map((polygon) => ({ polygon }));
  const parts = closeGaps(outlines, walls)
    .flatMap(({ polygon }) => remnantsOf(polygon, others))
    .flatMap((part) => withoutSlivers(part, 0.2));
  const outline = lowest(parts, (part) => (contains(part, at) ? 0 : distanceToOutline(part, at)), WALL);
  if (!outline) throw new InputError('That area is too narrow to be a room.');
  const name = numberedName([...before.rooms, ...before.zones]);
  const id = addRoom(plan, floor, outline, { name, outdoor: area.outdoor });
  withCandidates(plan, id);

  const ways = area.ways.flatMap(({ beyond, ...way }): PlacedWay[] => {
    const other = beyond ? roomAt(before, floor, placed(beyond))?.id : OUTSIDE;
    const isOwn = distanceToOutline(outline, placed(way.at)) <= 2 * WALL;
    return other && isOwn ? [{ ...way, at: placed(way.at), width: way.width * scale, sides: [[id], [other]] }] : [];
  });
  const findings = findingsOf(snapshot(plan), floor, ways);
  for (const door of doorsOf(findings, `${id}-`)) {
    plan.doors.push(door);
    withCandidates(plan, door.id);
  }
  plan.doubts.push(...doubtsOf(findings, `${id}-`));
  return id;
}
