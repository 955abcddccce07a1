// Puts the rooms and ways that were found in a floor's picture into the plan.

import { lowest, range } from '../../collections/lists.ts';
import { usualCandidates } from '../../plan/candidates.ts';
import { changeBackground } from '../../plan/edits/backgrounds.ts';
import { existing, snapshot } from '../../plan/edits/draft.ts';
import { leadsOutside } from '../../plan/geometry/doorways.ts';
import { areaOf } from '../../plan/geometry/polygons.ts';
import { plus, rounded, turnedAbout } from '../../plan/geometry/vectors.ts';
import { freeName } from '../../plan/names.ts';
import { petsGoEverywhere } from '../../plan/pets.ts';
import { type Background, OUTSIDE, type Plan, type Point, type Room } from '../../plan/plan.ts';
import { countOf } from '../../text/words.ts';
import { doorsOf, doubtsOf, type Finding, pinIn } from '../drafting/finding.ts';
import { likelyStart } from '../drafting/start.ts';
import { OUTDOORS } from '../drafting/vocabulary.ts';
import { type Label, nameAmong } from './labels.ts';
import type { Frame, Tracing } from './tracing.ts';
import { findingsOf } from './ways.ts';

export const backgroundOf = (plan: Plan, floor: string): Background => existing(plan.floors, floor).background!;

/** Gives a floor's picture the size that was guessed from its doors. */
export function sizeBackground(plan: Plan, floor: string, { width }: Frame): void {
  const old = backgroundOf(plan, floor);
  changeBackground(plan, floor, { width, height: (width * old.height) / old.width });
}

/** How points and lengths of a tracing come to lie on the plan, wherever its picture does. */
export function placingOf({ centre, width, rotation }: Background, frame: Frame) {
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
export const numberedName = (taken: { name: string }[]): string =>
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
