import { groupBy, lowest, sumOf } from '../../collections/lists.ts';
import { boxOfSegment } from '../../plan/geometry/boxes.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { isUpstairs } from '../../plan/geometry/places.ts';
import { directionOf, distanceTo, lengthOf, middleOf, type Segment, without } from '../../plan/geometry/segments.ts';
import { plus, touches } from '../../plan/geometry/vectors.ts';
import type { Wall } from '../../plan/geometry/walls.ts';
import { namesOf } from '../../plan/names.ts';
import { OUTSIDE, type Plan } from '../../plan/plan.ts';
import type { Finding } from '../drafting/finding.ts';
import { areParallel, shadowOn } from '../drafting/outlines.ts';
import { BALCONY } from '../drafting/vocabulary.ts';
import { barriersIn } from './fittings.ts';
import type { HomeWall } from './home.ts';
import type { Storey } from './storeys.ts';

/** In metres: how far from a room's edge the face of its wall may be, and the least gap that is meant as a way. */
const [REACH, NARROWEST_OPENING] = [0.4, 0.55];
/** A way Outside is drawn as a gate, which leaves the outline of a terrace to be seen. */
const WIDEST = { outer: 1.5, inner: 50 };
const HEAD_HEIGHT = 1.6;

/** Finds the parts of a room's edge along which none of these barriers stands. */
function gapsAmong(barriers: HomeWall[]): (wall: Wall) => Wall[] {
  const near = indexed(barriers, boxOfSegment);
  return (wall) => {
    const along = (offset: number) => plus(wall.a, directionOf(wall), offset);
    const blocked = near(boxOfSegment(wall), REACH + 1).flatMap((barrier): Segment[] => {
      const [begin, end] = shadowOn(wall, barrier);
      const part = { a: along(begin), b: along(end) };
      const isBeside = distanceTo(barrier, middleOf(part)) <= barrier.thickness / 2 + REACH;
      return end > begin && isBeside && areParallel(wall, barrier, 30) ? [part] : [];
    });
    return without(wall, blocked).map((part) => ({ ...wall, ...part }));
  };
}

/** The ids of the rooms that are open to the air on a good part of their outline. */
export function openAirRooms(storey: Storey, walls: Wall[]): Set<string> {
  const tall = barriersIn(storey).filter(({ height }) => height >= HEAD_HEIGHT);
  const gapsIn = gapsAmong(tall);
  const byRoom = [...groupBy(walls, ({ room }) => room.id)];
  const open = byRoom.filter(([, own]) => {
    const gaps = own.filter(({ beyond }) => beyond === OUTSIDE).flatMap(gapsIn);
    return sumOf(gaps, lengthOf) > sumOf(own, lengthOf) * 0.45;
  });
  // Whoever draws no walls says nothing by leaving them out.
  return new Set(storey.walls.length > 0 ? open.map(([id]) => id) : []);
}

/** An opening wherever two rooms meet with no wall between, and one for each room that lies open to Outside. */
export function openingsOn(plan: Plan, storey: Storey, walls: Wall[]): Finding[] {
  const gapsIn = gapsAmong(barriersIn(storey));
  const isOnce = ({ room, beyond }: Wall) =>
    beyond === OUTSIDE ? !isUpstairs(plan, storey.id) && (room.outdoor || storey.walls.length > 0) : room.id < beyond;
  const byEnds = groupBy(walls.filter(isOnce).flatMap(gapsIn), ({ room, beyond }) => `${room.id} ${beyond}`);
  return [...byEnds.values()].flatMap((gaps) => {
    const widest = runsOf(gaps)
      .filter((run) => sumOf(run, lengthOf) >= NARROWEST_OPENING)
      .map((run) => longestOf(run)!)
      .filter((gap) => lengthOf(gap) >= NARROWEST_DOOR);
    const isOuter = widest[0]?.beyond === OUTSIDE;
    return (isOuter ? [longestOf(widest)!] : widest).map((gap) => openingIn(plan, gap));
  });
}

const longestOf = (gaps: Wall[]) => lowest(gaps, (gap) => -lengthOf(gap));

/** Gaps that carry on round a corner are one opening. They come in the order of the room's outline. */
function runsOf(gaps: Wall[]): Wall[][] {
  const runs: Wall[][] = [];
  for (const gap of gaps) {
    const run = runs.at(-1);
    if (run && touches(run.at(-1)!.b, gap.a)) run.push(gap);
    else runs.push([gap]);
  }
  if (runs.length > 1 && touches(gaps.at(-1)!.b, gaps[0]!.a)) runs[0]!.push(...runs.pop()!);
  return runs;
}

function openingIn(plan: Plan, gap: Wall): Finding {
  const { room, beyond } = gap;
  const width = Math.min(lengthOf(gap), beyond === OUTSIDE ? WIDEST.outer : WIDEST.inner);
  const way = { kind: 'opening', from: room.id, to: beyond, width } as const;
  const found = { floor: room.floor, at: middleOf(gap), way };
  if (beyond !== OUTSIDE) {
    const doubt = `No wall stands between ${room.name} and ${namesOf(plan).place(beyond)}, so an opening joins them.`;
    return { ...found, doubt };
  }
  return BALCONY.test(room.name)
    ? { ...found, isLeftOut: true, doubt: `${room.name} has an open side, but was taken not to lead Outside.` }
    : { ...found, doubt: `${room.name} has an open side, and was taken to lead Outside there.` };
}
