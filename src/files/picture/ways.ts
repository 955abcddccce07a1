import { lowest } from '../../collections/lists.ts';
import { leadsOutside, NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { isUpstairs } from '../../plan/geometry/places.ts';
import { closestOn, distanceTo, lengthOf } from '../../plan/geometry/segments.ts';
import { distance } from '../../plan/geometry/vectors.ts';
import { wallsBetween } from '../../plan/geometry/walls.ts';
import { byId } from '../../plan/ids.ts';
import { OUTSIDE, type PlaceId, type Plan } from '../../plan/plan.ts';
import type { Finding, Way } from '../drafting/finding.ts';
import { REACH } from './seams.ts';
import { isSure, type TracedWay } from './tracing.ts';

/** A traced way on the plan. Each side lists the places that it may lead to. */
export type PlacedWay = Omit<TracedWay, 'sides'> & { sides: PlaceId[][] };

type Seated = Pick<TracedWay, 'at' | 'sign'> & Omit<Way, 'kind'> & { hasWall: boolean };

/** In metres. */
const WIDEST_FRONT_DOOR = 1.3;
const SUREST_FIRST: TracedWay['sign'][] = ['swing', 'gap', 'lines', 'slit'];

/** Why a way was put in the plan. */
const TAKEN = {
  swing: 'a door’s swing is drawn here.',
  gap: 'no wall is drawn here.',
  lines: 'only lines cross this gap, as for a sliding door or a step. It might be a window.',
  slit: 'no wall is drawn here.',
};

/** Why a way is only offered. */
const OFFERED = {
  window: 'this was taken as a window, but it might be a door.',
  slit: 'this gap was taken as too narrow, but it might be a way through.',
  upstairs: 'this was left out, as it opens onto nothing upstairs.',
};

type Fate = 'taken' | 'dropped' | keyof typeof OFFERED;

/** Each way as a guess. */
export function findingsOf(plan: Plan, floor: string, ways: PlacedWay[]): Finding[] {
  const sorted = ways
    .map((way) => seated(plan, way))
    .filter(({ to, hasWall }) => hasWall || to !== OUTSIDE)
    .sort((a, b) => SUREST_FIRST.indexOf(a.sign) - SUREST_FIRST.indexOf(b.sign));
  const distinct = sorted.filter((way) => sorted.find((other) => areTwins(way, other)) === way);
  return distinct.flatMap((way): Finding[] => {
    const { from, to, width, at, sign, hasWall } = way;
    const fate = fateOf(way, distinct, plan, floor);
    if (fate === 'dropped') return [];
    const isBare = sign === 'gap' || sign === 'slit';
    const kind = isBare && (to !== OUTSIDE || width > WIDEST_FRONT_DOOR) ? 'opening' : 'door';
    const mend = hasWall ? '' : ' The rooms do not quite meet: drag their walls together.';
    const doubt = fate === 'taken' ? TAKEN[sign] + mend : OFFERED[fate];
    return [{ floor, at, topic: 'item', way: { kind, from, to, width }, doubt, isLeftOut: fate !== 'taken' }];
  });
}

/** A gap in an outer wall, or onto a balcony, is taken for a window unless there is no likelier way in. */
function fateOf(way: Seated, all: Seated[], plan: Plan, floor: string): Fate {
  const { from, to, sign, width } = way;
  const hasDoor = (place: PlaceId) => all.some((one) => one.sign === 'swing' && [one.from, one.to].includes(place));
  const isSpare = all.find((other) => joinSame(way, other)) !== way;
  if (sign === 'slit') return isSpare ? 'dropped' : 'slit';
  if (to !== OUTSIDE) {
    const balcony = [from, to].find((place) => byId(plan.rooms).get(place)?.outdoor);
    return sign === 'lines' && balcony && (isSpare || hasDoor(balcony)) ? 'window' : 'taken';
  }
  if (sign === 'lines') {
    const hasWayIn = [...plan.doors, ...all.filter(isSure)].some(leadsOutside);
    return hasWayIn || width > WIDEST_FRONT_DOOR ? 'dropped' : 'window';
  }
  if (sign === 'gap' && hasDoor(OUTSIDE)) return 'window';
  return isUpstairs(plan, floor) ? 'upstairs' : 'taken';
}

const joinSame = (a: Seated, b: Seated) => [a.from, a.to].every((place) => place === b.from || place === b.to);

const areTwins = (a: Seated, b: Seated) => joinSame(a, b) && distance(a.at, b.at) <= Math.max(a.width, b.width) / 2;

/** Moves a way into the nearest wall between its sides. One between rooms that do not meet still joins them. */
function seated(plan: Plan, { sides, at, width, sign }: PlacedWay): Seated {
  const [near, far] = (sides[0]!.includes(OUTSIDE) ? sides.toReversed() : sides) as [PlaceId[], PlaceId[]];
  const walls = near.flatMap((from) => far.flatMap((to) => wallsBetween(plan, from, to)));
  const long = walls.filter((wall) => lengthOf(wall) >= NARROWEST_DOOR);
  const wall = lowest(long, (one) => distanceTo(one, at) + Math.max(0, width - lengthOf(one)) / 4, REACH + width / 2);
  const passable = Math.max(NARROWEST_DOOR, width);
  if (!wall) return { from: near[0]!, to: far[0]!, at, width: passable, sign, hasWall: false };
  const fitted = Math.min(passable, lengthOf(wall));
  return {
    from: wall.room.id,
    to: wall.beyond,
    at: closestOn(wall, at, fitted / 2),
    width: fitted,
    sign,
    hasWall: true,
  };
}
