import { lowest, range, sumOf } from '../../collections/lists.ts';
import { directionOf, distanceTo, lengthOf, middleOf, type Segment } from '../../plan/geometry/segments.ts';
import { between, direction, dot, plus, rightOf, scaled, turnedAbout } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { contoursOf, type Mask, under } from './raster.ts';
import { SHEET, type Sheet } from './sheet.ts';
import { sidesOf } from './straighten.ts';
import type { Walls } from './walls.ts';

/** More corners than this are a texture, and no home's walls. */
const MOST_RAYS = 3000;
const [NARROWEST_DOOR, WIDEST_DOOR, LONGEST_WINDOW] = [SHEET / 40, SHEET / 4, SHEET * 0.6];

/** Where a wall breaks off and could go on: a door, a window, or nothing. It runs along the wall's centre line. */
export interface Gap extends Segment {
  thickness: number;
  /** What it joins, added up: 2 for the end of a wall, 1 for a corner, and 0 for a wall's side. */
  ends: number;
  /** The radius of the door's swing, if one is drawn. */
  swing?: number;
  /** Whether lines run along it, as in a window or on a threshold. */
  isLined: boolean;
}

type Span = Pick<Gap, 'a' | 'b' | 'thickness' | 'ends'>;

/** Follows each face of each wall on past its corners as far as the next wall, and joins loose ends at any angle. */
export function gapsIn(sheet: Sheet, walls: Walls): Gap[] {
  const { thickness } = walls;
  const rays = contoursOf(walls)
    .flatMap((contour) => sidesOf(contour, Math.max(1.5, thickness / 4)))
    .filter((side) => lengthOf(side) >= thickness * (side.isSquare ? 0.5 : 1.5))
    .flatMap(({ a, b, along }) => {
      const [inward, back] = [scaled(rightOf(along), 0.4 * thickness), Math.min(thickness, lengthOf({ a, b }) / 2)];
      return [
        rayFrom(walls, plus(plus(b, inward), along, -back), along),
        rayFrom(walls, plus(plus(a, inward), along, back), scaled(along, -1)),
      ];
    })
    .filter((ray) => ray !== undefined);
  if (rays.length > MOST_RAYS) return [];
  const straight = distinct(rays.flatMap((ray) => spanAlong(walls, ray) ?? []).filter((span) => isClear(walls, span)));
  const gapOf = (span: Span) => ({ ...span, swing: swingAt(sheet, span), isLined: isLined(sheet, span) });
  const found = straight.map(gapOf);
  const bare = found.filter(({ swing, ends }) => !swing && ends >= 2);
  const rejoined = bare.flatMap((gap, i) => bare.slice(0, i).flatMap((other) => spanOver(gap, other) ?? []));
  const gaps = [...found, ...rejoined.map(gapOf).filter(({ swing }) => swing)];

  const isTaken = ({ from }: Ray) =>
    gaps.some((gap) => gap.ends === 4 && (gap.swing || gap.isLined) && distanceTo(gap, from) < gap.thickness);
  const loose = rays.filter((ray) => ray.section.rank === 2 && !isTaken(ray));
  const slanting = distinct(loose.flatMap((ray, i) => loose.slice(0, i).flatMap((to) => spanTo(walls, ray, to) ?? [])))
    .filter((span) => !straight.some((other) => isSame(span, other)))
    .slice(0, straight.length)
    .map(gapOf);
  return [...gaps, ...slanting.filter((gap) => gap.swing || gap.isLined)];
}

function distinct(spans: Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans.toSorted((a, b) => b.ends - a.ends || lengthOf(a) - lengthOf(b)))
    if (!kept.some((other) => isSame(span, other))) kept.push(span);
  return kept;
}

const isSame = (gap: Span, other: Span) =>
  Math.abs(dot(directionOf(gap), directionOf(other))) > 0.9 &&
  distanceTo(other, middleOf(gap)) < (other.thickness + gap.thickness) * 0.4 &&
  lengthOf(gap) < 1.5 * lengthOf(other);

/** How far the mask keeps a value from a point on, up to a limit. */
function runFrom(mask: Mask, { x, y }: Point, along: Point, value: number, limit: number): number {
  let run = 0;
  while (run < limit && under(mask, { x: x + along.x * (run + 0.5), y: y + along.y * (run + 0.5) }) === value) run++;
  return run;
}

/** How far a wall reaches to either side of a line that enters it, and its rank as one of a gap's `ends`. */
function sectionAt(walls: Walls, face: Point, inward: Point) {
  const { thickness } = walls;
  const inside = plus(face, inward, Math.max(1.5, 0.3 * thickness));
  const thickest = Math.max(4 * thickness, SHEET / 20);
  const reach = (way: number) => runFrom(walls, inside, scaled(rightOf(inward), way), 1, thickest);
  const [left, right] = [reach(-1), reach(1)];
  return { left, right, rank: left + right < thickest ? 2 : Math.min(left, right) <= 1.2 * thickness ? 1 : 0 };
}

type Ray = NonNullable<ReturnType<typeof rayFrom>>;

/** Where a line from just inside a wall leaves it. */
function rayFrom(walls: Walls, inside: Point, along: Point) {
  const solid = runFrom(walls, inside, along, 1, 3 * walls.thickness);
  if (solid === 0 || solid >= 3 * walls.thickness) return undefined;
  const from = plus(inside, along, solid);
  return { from, along, section: sectionAt(walls, from, scaled(along, -1)) };
}

function spanAlong(walls: Walls, { from, along, section: near }: Ray): Span | undefined {
  const length = runFrom(walls, from, along, 0, LONGEST_WINDOW);
  if (length < 2 || length >= LONGEST_WINDOW) return undefined;
  const to = plus(from, along, length);
  const far = sectionAt(walls, to, along);
  const limit = near.rank === 2 || far.rank === 2 ? Infinity : 0.6 * walls.thickness;
  // The two sections face opposite ways.
  const [left, right] = [Math.min(near.right, far.left, limit), Math.min(near.left, far.right, limit)];
  const shift = scaled(rightOf(along), (right - left) / 2);
  const thickness = Math.max(left + right, 0.6 * walls.thickness);
  return { a: plus(from, shift), b: plus(to, shift), thickness, ends: near.rank + far.rank };
}

/** From one end of a wall to another that it does not face, as across a bay window or a cut corner. */
function spanTo(walls: Walls, first: Ray, second: Ray): Span | undefined {
  const tipOf = ({ from, along, section }: Ray) => plus(from, rightOf(along), (section.left - section.right) / 2);
  const span = { a: tipOf(first), b: tipOf(second), thickness: walls.thickness, ends: 3 };
  const [length, along] = [lengthOf(span), directionOf(span)];
  if (length < walls.thickness || length > WIDEST_DOOR) return undefined;
  if (dot(first.along, along) < 0.25 || dot(second.along, along) > -0.25) return undefined;
  const isFree = runFrom(walls, plus(span.a, along, 3), along, 0, length) >= length - 6;
  return isFree && isClear(walls, span) ? span : undefined;
}

/** The whole of a doorway that an arrow, drawn as dark as a wall, has cut in two. */
function spanOver(first: Span, second: Span): Span | undefined {
  const spans = [first.a, first.b].flatMap((a) => [second.a, second.b].map((b) => ({ ...first, a, b })));
  const whole = lowest(spans, (span) => -lengthOf(span))!;
  const halves = [first, second];
  const isInLine = halves.every(
    ({ a, b }) => Math.max(distanceTo(whole, a), distanceTo(whole, b)) < first.thickness / 2,
  );
  const isHalf = (half: Span) => lengthOf(half) > 0.2 * lengthOf(whole) && lengthOf(half) < 0.5 * lengthOf(whole);
  return isInLine && halves.every(isHalf) && sumOf(halves, lengthOf) > 0.55 * lengthOf(whole) ? whole : undefined;
}

/** Whether there is space on both sides, which a line that only grazes a wall does not have. */
function isClear(walls: Walls, span: Span): boolean {
  const [across, reach] = [rightOf(directionOf(span)), span.thickness / 2 + Math.max(walls.thickness, SHEET / 100)];
  const isOpen = (way: number, share: number) =>
    runFrom(walls, between(span.a, span.b, share), scaled(across, way), 0, reach) >= reach;
  return [-1, 1].every((way) => [0.2, 0.4, 0.6, 0.8].filter((share) => isOpen(way, share)).length >= 3);
}

function isLined({ ink }: Sheet, gap: Span): boolean {
  const across = rightOf(directionOf(gap));
  const spots = range(30).map((i) => between(gap.a, gap.b, (i + 0.5) / 30));
  const reach = Math.ceil(gap.thickness / 2) + 1;
  const isInked = (spot: Point) => range(2 * reach + 1).some((i) => under(ink, plus(spot, across, i - reach)));
  return spots.filter(isInked).length >= 0.9 * spots.length;
}

/** The directions in which a swing is sought, from 12° to 77° off the shut door. Some are drawn only part open. */
const SWEEP = range(14).map((i) => turnedAbout({ x: 1, y: 0 }, { x: 0, y: 0 }, 12 + 5 * i));
/** How many of those in a row must cross the arc. */
const LEAST_SWEEP = 9;
/** Pixels from an arc to the floor beside it, and how much lighter that is. */
const [BESIDE, CONTRAST] = [5, 14];

/** Looks for a thin arc about a hinge at either end of the gap, on either side, for one leaf or for a pair. */
function swingAt(sheet: Sheet, gap: Span): number | undefined {
  const width = lengthOf(gap);
  if (width < NARROWEST_DOOR || width > WIDEST_DOOR) return undefined;
  const hingesAt = (end: Point, other: Point, open: Point, leaf: number) => {
    const shut = direction(end, other);
    const spokes = SWEEP.map(({ x, y }) => plus(scaled(shut, x), open, y));
    return [0.5, 0, -0.5].some((out) =>
      [-0.07, 0, 0.08, 0.16].some((inward) =>
        hasArc(sheet, plus(plus(end, open, out * gap.thickness), shut, inward * leaf), spokes, leaf * (1 - inward)),
      ),
    );
  };
  const sides = [1, -1].map((way) => scaled(rightOf(directionOf(gap)), way));
  if (sides.some((open) => hingesAt(gap.a, gap.b, open, width) || hingesAt(gap.b, gap.a, open, width))) return width;
  const leaf = width / 2;
  return sides.some((open) => hingesAt(gap.a, gap.b, open, leaf) && hingesAt(gap.b, gap.a, open, leaf))
    ? leaf
    : undefined;
}

function hasArc({ width, data }: Sheet, hinge: Point, spokes: Point[], leaf: number): boolean {
  const greyAt = ({ x, y }: Point, radius: number) =>
    data[Math.floor(hinge.y + y * radius) * width + Math.floor(hinge.x + x * radius)] ?? 255;
  const isOnArc = (spoke: Point, radius: number) =>
    Math.min(greyAt(spoke, radius - BESIDE), greyAt(spoke, radius + BESIDE)) >
    Math.min(greyAt(spoke, radius - 1), greyAt(spoke, radius), greyAt(spoke, radius + 1)) + CONTRAST;
  for (let radius = 0.8 * leaf; radius < 1.12 * leaf; radius += 1.5) {
    // Any run that is long enough takes in the middle spoke.
    let [first, end] = [spokes.length >> 1, spokes.length >> 1];
    while (end < spokes.length && isOnArc(spokes[end]!, radius)) end++;
    while (first > 0 && first < end && isOnArc(spokes[first - 1]!, radius)) first--;
    if (end - first >= LEAST_SWEEP) return true;
  }
  return false;
}
