import { sumOf } from '../collections/lists.ts';
import { union } from '../plan/geometry/clipping.ts';
import { doorwaysOf } from '../plan/geometry/doorways.ts';
import { roomsOn, shapeOf } from '../plan/geometry/places.ts';
import { keptRight, lineLength, lineUpTo, routeBetween, smoothed } from '../plan/geometry/routes.ts';
import { direction, distance, plus } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import { roomOf, type Walk } from '../plan/moves.ts';
import { OUTSIDE, type PlaceId, type Plan, type Point } from '../plan/plan.ts';
import { type Anchor, beyond, placeAnchor } from './anchors.ts';
import { arrowhead } from './door-shapes.ts';
import { personRadius } from './marker-shapes.ts';
import type { Trail } from './marks.ts';
import type { Ink } from './palette.ts';
import { type Shape, strokes } from './shapes.ts';

/** A walk laid on the plan. */
export interface Track {
  /** An unbroken line for each stay on a floor. */
  runs: { floor: string; line: Point[] }[];
  /** Where the walker stands at first, and after each move. */
  stops: Anchor[];
}

export const TONE_INKS: Record<Trail['tone'], Ink> = { known: 'teal', private: 'plum', warning: 'amber', plain: 'ink' };

/** In metres: how far before and after a door one walks square to it, and how far apart lines run. */
const APPROACH = 0.4;
const LANE = 0.12;

/** Lays as much of a walk as the plan still has. Tracks in different lanes run side by side. */
export function trackOf(plan: Plan, walk: Walk, lane = 0): Track {
  const doorwaysFor = (id: string | null | undefined) => {
    const door = byId(plan.doors).get(id ?? '');
    return door ? doorwaysOf(plan, door) : [];
  };
  const start = walk[0]?.from ?? plan.start ?? '';
  const entrance = doorwaysFor(walk.find((move) => !move.action)?.door)[0];
  const first = start === OUTSIDE && entrance ? beyond(entrance) : placeAnchor(plan, start);
  if (!first) return { runs: [], stops: [] };
  const stops = [first];
  const runs = [{ floor: first.floor, line: [first.at] }];

  const goTo = (place: PlaceId, { floor, at }: Anchor) => {
    const run = runs.at(-1)!;
    if (run.floor !== floor) return void runs.push({ floor, line: [at] });
    const room = shapeOf(plan, roomOf(plan, place));
    const outlines = room ? [room.polygon] : union(roomsOn(plan, floor).map(({ polygon }) => polygon)).pieces;
    if (distance(run.line.at(-1)!, at) > 0.05) run.line.push(...routeBetween(run.line.at(-1)!, at, outlines).slice(1));
  };

  for (const [index, { from, to, door, action }] of walk.entries()) {
    if (action) {
      stops.push(stops.at(-1) ?? first);
      continue;
    }
    const ends = doorwaysFor(door);
    const stop = to === OUTSIDE && ends[0] ? beyond(ends[0]) : placeAnchor(plan, to);
    if (!stop || (door !== null && !ends[0])) break;
    if (ends[0]?.door.kind === 'stairs') {
      for (const end of ends[0].room === from ? ends : ends.toReversed()) goTo(end.room, end);
    } else if (ends[0]) {
      const { floor, at, forth } = ends[0];
      const way = ends[0].door.from === from ? APPROACH : -APPROACH;
      goTo(from, { floor, at: plus(at, forth, -way) });
      runs.at(-1)!.line.push(plus(at, forth, way));
    }
    // Someone who only passes through a room on the way to or from a zone makes no detour to its middle.
    const next = walk.slice(index + 1).find((move) => !move.action);
    const passesBy = next && (next.door === null) !== (door === null) && byId(plan.rooms).has(to);
    if (!passesBy) goTo(to, stop);
    stops.push(stop);
  }
  const offset = LANE * (1 + (lane % 3) * 1.1);
  return { stops, runs: runs.map(({ floor, line }) => ({ floor, line: smoothed(keptRight(line, offset), 0.7) })) };
}

export const trackLength = ({ runs }: Track): number => sumOf(runs, ({ line }) => lineLength(line));

/** Where the walker is after going this many metres. */
export function pointOnTrack({ runs, stops }: Track, metres: number): Anchor | undefined {
  let left = metres;
  for (const { floor, line } of runs) {
    if (left < lineLength(line)) return { floor, at: lineUpTo(line, left).at(-1)! };
    left -= lineLength(line);
  }
  return stops.at(-1);
}

/** Every second lane is dashed, so that two trails differ by more than their colour. */
export function trailShapes({ runs }: Track, tone: Trail['tone'], lane: number, floor: string, scale: number): Shape[] {
  const stroke = TONE_INKS[tone];
  const head = 11 / scale;
  return runs.flatMap((run, index) => {
    const clearance = index === runs.length - 1 ? (personRadius(scale) + 2) / scale : 0;
    const length = lineLength(run.line) - clearance;
    if (run.floor !== floor || length < head) return [];
    const tip = lineUpTo(run.line, length).at(-1)!;
    const line = lineUpTo(run.line, length - head * 0.8);
    return [
      strokes([line], { stroke: 'floor', width: 5.5, round: true, opacity: 0.7 }),
      strokes([line], { stroke, width: 2.75, round: true, dash: lane % 2 === 1 ? [6, 6] : undefined }),
      arrowhead(tip, direction(line.at(-1)!, tip), head, stroke),
    ];
  });
}
