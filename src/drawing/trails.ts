import { sumOf } from '../collections/lists.ts';
import { FIRST_MINUTE } from '../plan/actions.ts';
import { union } from '../plan/geometry/clipping.ts';
import { doorwaysWithId } from '../plan/geometry/doorways.ts';
import { roomsOn, shapeOf } from '../plan/geometry/places.ts';
import { keptRight, lineLength, lineUpTo, routeBetween, smoothed } from '../plan/geometry/routes.ts';
import { direction, distance, plus } from '../plan/geometry/vectors.ts';
import { byId } from '../plan/ids.ts';
import { roomOf, type Walk } from '../plan/moves.ts';
import { OUTSIDE, type PlaceId, type Plan, type Point } from '../plan/plan.ts';
import { isTimed, stepsOf } from '../plan/walks.ts';
import { type Time, timeAt } from '../text/times.ts';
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
  /** Where the walker halts for a moment, to wait or to act in place. */
  halts: Halt[];
  /** The time of day at which it begins, if time plays a part. */
  begins?: Time;
}

interface Halt {
  /** How far along the track. */
  metres: number;
  words: string;
  time: Time;
  isWait: boolean;
}

/** Where the walker is at some moment, and what is said beside them. */
export interface Stance extends Anchor {
  caption: string;
}

export const TONE_INKS: Record<Trail['tone'], Ink> = { known: 'teal', private: 'plum', warning: 'amber', plain: 'ink' };

/** In metres: how far before and after a door one walks square to it, and how far apart lines run. */
const APPROACH = 0.4;
const LANE = 0.12;
/** A halt takes as long as walking this many metres. */
const HALT = 3.5;

/** Lays as much of a walk as the plan still has. Tracks in different lanes run side by side. */
export function trackOf(plan: Plan, walk: Walk, lane = 0): Track {
  const start = walk[0]?.from ?? plan.start ?? '';
  const entrance = doorwaysWithId(plan, walk.find((move) => !move.action)?.door ?? '')[0];
  const first = start === OUTSIDE && entrance ? beyond(entrance) : placeAnchor(plan, start);
  if (!first) return { runs: [], stops: [], halts: [] };
  const stops = [first];
  const runs = [{ floor: first.floor, line: [first.at] }];

  const goTo = (place: PlaceId, { floor, at }: Anchor) => {
    const run = runs.at(-1)!;
    if (run.floor !== floor) return void runs.push({ floor, line: [at] });
    const room = shapeOf(plan, roomOf(plan, place));
    const outlines = room ? [room.polygon] : union(roomsOn(plan, floor).map(({ polygon }) => polygon)).pieces;
    if (distance(run.line.at(-1)!, at) > 0.05) run.line.push(...routeBetween(run.line.at(-1)!, at, outlines).slice(1));
  };

  const steps = new Map(stepsOf(plan, walk).map((step) => [step.index, step]));
  const halts: Halt[] = [];
  const haltAt = (index: number) => {
    const step = steps.get(index);
    if (step) halts.push({ ...step, metres: lengthOfRuns(runs), isWait: walk[index]?.action?.kind === 'strike' });
  };
  for (const [index, { from, to, door, action }] of walk.entries()) {
    if (action) {
      haltAt(index);
      stops.push(stops.at(-1) ?? first);
      continue;
    }
    const ends = door === null ? [] : doorwaysWithId(plan, door);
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
    const next = walk[index + 1];
    const passesBy = next && !next.action && (next.door === null) !== (door === null) && byId(plan.rooms).has(to);
    if (!passesBy) goTo(to, stop);
    stops.push(stop);
  }
  const offset = LANE * (1 + (lane % 3) * 1.1);
  const laid = runs.map(({ floor, line }) => ({ floor, line: smoothed(keptRight(line, offset), 0.7) }));
  const stretch = lengthOfRuns(laid) / (lengthOfRuns(runs) || 1);
  return {
    stops,
    runs: laid,
    halts: halts.map((halt) => ({ ...halt, metres: halt.metres * stretch })),
    ...(isTimed(plan, walk) && { begins: timeAt(FIRST_MINUTE) }),
  };
}

const lengthOfRuns = (runs: Track['runs']): number => sumOf(runs, ({ line }) => lineLength(line));

/** In metres, with what its halts are worth. */
export const trackLength = ({ runs, halts }: Track): number => lengthOfRuns(runs) + HALT * halts.length;

/** The walker once this much of `trackLength` has gone by. */
export function stanceOnTrack(track: Track, gone: number): Stance | undefined {
  const begun = track.halts.filter(({ metres }, earlier) => gone > metres + HALT * earlier);
  const last = begun.at(-1);
  const walked = gone - HALT * begun.length;
  const doing = last && walked <= last.metres + 1e-6 && !last.isWait ? last.words : undefined;
  const anchor = pointOnTrack(track, Math.max(walked, last?.metres ?? 0));
  const time = track.begins && (last?.time ?? track.begins);
  return anchor && { ...anchor, caption: [time, doing].filter(Boolean).join(' · ') };
}

/** Where the walker is after going this many metres. */
function pointOnTrack({ runs, stops }: Track, metres: number): Anchor | undefined {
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
