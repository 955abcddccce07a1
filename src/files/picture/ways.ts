import { lowest } from '../../collections/lists.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { isUpstairs } from '../../plan/geometry/places.ts';
import { closestOn, distanceTo, lengthOf } from '../../plan/geometry/segments.ts';
import { distance } from '../../plan/geometry/vectors.ts';
import { wallsBetween } from '../../plan/geometry/walls.ts';
import { byId } from '../../plan/ids.ts';
import { OUTSIDE, type PlaceId, type Plan } from '../../plan/plan.ts';
import type { Finding, Way } from '../drafting/finding.ts';
import type { TracedWay } from './tracing.ts';

/** A traced way on the plan. Each side lists the places that it may lead to. */
export type PlacedWay = Omit<TracedWay, 'sides'> & { sides: PlaceId[][] };

type Seated = Pick<TracedWay, 'at' | 'sign'> & Omit<Way, 'kind'> & { hasWall: boolean };

/** In metres: how far from its wall a way may be drawn, and the widest that could be a front door. */
const [REACH, WIDEST_FRONT_DOOR] = [0.8, 1.3];
const SUREST_FIRST: TracedWay['sign'][] = ['swing', 'gap', 'lines'];

/** Each way as a guess. Lines in an outer wall are windows, unless the floor would then have no way in. */
export function findingsOf(plan: Plan, floor: string, ways: PlacedWay[]): Finding[] {
  const sorted = ways
    .map((way) => seated(plan, way))
    .filter(({ to, hasWall }) => hasWall || to !== OUTSIDE)
    .sort((a, b) => SUREST_FIRST.indexOf(a.sign) - SUREST_FIRST.indexOf(b.sign));
  const distinct = sorted.filter((way) => sorted.find((other) => areTwins(way, other)) === way);
  const isOutdoors = (place: PlaceId) => byId(plan.rooms).get(place)?.outdoor ?? true;
  const hasWayIn = [...plan.doors, ...distinct.filter(({ sign }) => sign !== 'lines')].some(({ to }) => to === OUTSIDE);

  const hasFrontDoor = distinct.some(({ sign, to }) => sign === 'swing' && to === OUTSIDE);

  return distinct.flatMap((way): Finding[] => {
    const { from, to, width, at, sign, hasWall } = way;
    const kind = sign === 'gap' && (to !== OUTSIDE || width > WIDEST_FRONT_DOOR) ? 'opening' : 'door';
    const guess = (doubt: string, isLeftOut = false): Finding[] => [
      { floor, at, topic: 'item', way: { kind, from, to, width }, doubt, isLeftOut },
    ];
    if (sign === 'lines') {
      const perhaps = 'this was taken as a window, but it might be a door.';
      if (to === OUTSIDE) return hasWayIn || width > WIDEST_FRONT_DOOR ? [] : guess(perhaps, true);
      const isSpare = distinct.find((other) => joinSame(way, other)) !== way;
      if (isSpare && [from, to].some(isOutdoors)) return guess(perhaps, true);
    }
    if (sign === 'gap' && to === OUTSIDE && hasFrontDoor)
      return guess('this gap was taken as a window, but it might be a door.', true);
    if (to === OUTSIDE && isUpstairs(plan, floor))
      return guess('this was left out, as it opens onto nothing upstairs.', true);
    return guess(REASONS[sign] + (hasWall ? '' : ' The rooms do not quite meet: drag their walls together.'));
  });
}

const REASONS = {
  swing: 'a door’s swing is drawn here.',
  gap: 'no wall is drawn here.',
  lines: 'only lines cross this gap, as for a sliding door or a step. It might be a window.',
};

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
