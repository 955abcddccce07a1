import { range } from '../../collections/lists.ts';
import type { Point } from '../plan.ts';
import { distanceTo, type Segment } from './segments.ts';
import { cross, direction, distance, dot, minus, plus } from './vectors.ts';

/** A view from a point. Bearings are in degrees, clockwise from the top of the plan. */
export interface Cone {
  at: Point;
  /** The bearing of its middle. */
  facing: number;
  /** Its whole width, in degrees. */
  angle: number;
  /** In metres. */
  range: number;
}

const RADIANS = Math.PI / 180;
/** The far edge of a cone is a chord for every so many degrees. */
const ARC_STEP = 4;

/** The same bearing, from 0 up to 360. */
export const asBearing = (degrees: number): number => ((degrees % 360) + 360) % 360;

export const headingOf = (bearing: number): Point => ({
  x: Math.sin(bearing * RADIANS),
  y: -Math.cos(bearing * RADIANS),
});

export const bearingOf = ({ x, y }: Point): number => asBearing(Math.atan2(x, -y) / RADIANS);

/** The shorter turn from one bearing to another, clockwise if positive. */
export const turnBetween = (from: number, to: number): number => asBearing(to - from + 180) - 180;

/** The part of a wall that is within range, given that some of it is. */
function partInRange({ at, range }: Cone, { a, b }: Segment): Segment {
  const along = direction(a, b);
  const nearest = dot(minus(at, a), along);
  const half = Math.sqrt(Math.max(0, range ** 2 - cross(along, minus(at, a)) ** 2));
  return {
    a: plus(a, along, Math.max(0, nearest - half)),
    b: plus(a, along, Math.min(distance(a, b), nearest + half)),
  };
}

/** How far a ray goes before it meets the line through a wall. */
const reachTo = ({ a, b }: Segment, from: Point, heading: Point) =>
  cross(minus(a, from), minus(b, a)) / cross(heading, minus(b, a));

function firstWallMet(walls: readonly Segment[], from: Point, heading: Point): Segment | undefined {
  const side = ({ x, y }: Point) => heading.x * (y - from.y) - heading.y * (x - from.x);
  let [first, least]: [Segment | undefined, number] = [undefined, Infinity];
  for (const wall of walls) {
    const reach = side(wall.a) * side(wall.b) < 0 ? reachTo(wall, from, heading) : Infinity;
    if (reach > 0 && reach < least) [first, least] = [wall, reach];
  }
  return first;
}

/**
 * The outline of what a cone takes in, among walls that do not cross. Between the bearings of two neighbouring wall
 * ends the nearest wall cannot change, so one ray settles each such slice.
 */
export function outlineOfCone(cone: Cone, allWalls: readonly Segment[]): Point[] {
  const { at, facing, angle } = cone;
  const walls = allWalls.filter((wall) => distanceTo(wall, at) < cone.range).map((wall) => partInRange(cone, wall));
  const steps = Math.ceil(angle / ARC_STEP);
  const turns = [
    ...range(steps + 1).map((step) => angle * (step / steps - 0.5)),
    ...walls
      .flatMap(({ a, b }) => [a, b])
      .map((end) => turnBetween(facing, bearingOf(minus(end, at))))
      .filter((turn) => Math.abs(turn) < angle / 2),
  ].sort((a, b) => a - b);

  const outline = angle < 360 ? [at] : [];
  let lastWall: Segment | undefined;
  turns.slice(1).forEach((end, i) => {
    const begin = turns[i]!;
    if (end - begin < 1e-6) return;
    const wall = firstWallMet(walls, at, headingOf(facing + (begin + end) / 2));
    const farEnd = (turn: number) => {
      const heading = headingOf(facing + turn);
      return plus(at, heading, wall ? Math.min(cone.range, Math.abs(reachTo(wall, at, heading))) : cone.range);
    };
    if (wall && wall === lastWall) outline.pop();
    else outline.push(farEnd(begin));
    outline.push(farEnd(end));
    lastWall = wall;
  });
  return outline;
}
