import { groupBy, lowest, sumOf } from '../../collections/lists.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { isUpstairs } from '../../plan/geometry/places.ts';
import { outwardFrom } from '../../plan/geometry/polygons.ts';
import { lengthOf, middleOf } from '../../plan/geometry/segments.ts';
import { between, plus, touches } from '../../plan/geometry/vectors.ts';
import type { Wall } from '../../plan/geometry/walls.ts';
import { namesOf } from '../../plan/names.ts';
import { OUTSIDE, type Plan } from '../../plan/plan.ts';
import type { Finding } from '../drafting/finding.ts';
import { BALCONY } from '../drafting/vocabulary.ts';
import { barriersIn, gapsAmong, NARROWEST_OPENING } from './barriers.ts';
import type { IsOpenAir } from './shell.ts';
import type { Storey } from './storeys.ts';

/** A way Outside is drawn as a gate, which leaves the outline of a terrace to be seen. */
const WIDEST = { outer: 1.5, inner: 50 };
const [HEAD_HEIGHT, A_STEP_OUT] = [1.6, 0.15];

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
export function openingsOn(plan: Plan, storey: Storey, walls: Wall[], isOpenAir: IsOpenAir): Finding[] {
  const gapsIn = gapsAmong(barriersIn(storey));
  const isOnce = ({ room, beyond }: Wall) =>
    beyond === OUTSIDE ? !isUpstairs(plan, storey.id) && (room.outdoor || storey.walls.length > 0) : room.id < beyond;
  const leadsSomewhere = (gap: Wall) =>
    gap.beyond !== OUTSIDE ||
    [0.25, 0.5, 0.75].some((share) =>
      isOpenAir(plus(between(gap.a, gap.b, share), outwardFrom(gap.room.polygon, gap), A_STEP_OUT)),
    );
  const byEnds = groupBy(
    walls.filter(isOnce).flatMap(gapsIn).filter(leadsSomewhere),
    ({ room, beyond }) => `${room.id} ${beyond}`,
  );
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
