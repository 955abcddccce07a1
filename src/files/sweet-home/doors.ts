import { lowest } from '../../collections/lists.ts';
import { boxAround, boxOfSegment } from '../../plan/geometry/boxes.ts';
import { NARROWEST_DOOR } from '../../plan/geometry/doorways.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { isUpstairs, roomAt } from '../../plan/geometry/places.ts';
import { outwardFrom } from '../../plan/geometry/polygons.ts';
import { closestOn, distanceTo, lengthOf } from '../../plan/geometry/segments.ts';
import { distance, plus } from '../../plan/geometry/vectors.ts';
import type { Wall } from '../../plan/geometry/walls.ts';
import { namesOf } from '../../plan/names.ts';
import { OUTSIDE, type Plan } from '../../plan/plan.ts';
import { quoted } from '../../text/words.ts';
import type { Finding } from '../drafting/finding.ts';
import { areParallel } from '../drafting/outlines.ts';
import { passageOf, spanOf } from './fittings.ts';
import type { Piece } from './home.ts';
import type { IsOpenAir } from './shell.ts';
import type { Storey } from './storeys.ts';

/** In metres: how far from its wall a door may stand, and where a room is sought beyond a wall that is not shared. */
const REACH = 0.55;
const PROBES = [0.15, 0.4, 0.7];
const DEGREES = 25;

/** The doors of a floor, each in the wall nearest to it. `walls` are those of all the floor's rooms. */
export function doorsOn(plan: Plan, storey: Storey, walls: Wall[], isOpenAir: IsOpenAir): Finding[] {
  const builtNear = indexed(storey.walls, boxOfSegment);
  const opensOnAir = (wall: Wall, { at }: Piece) => {
    const thickest = Math.max(0, ...builtNear(boxAround(at, 0), REACH).map(({ thickness }) => thickness));
    return isOpenAir(plus(at, outwardFrom(wall.room.polygon, wall), thickest + PROBES[0]!));
  };
  const wallsNear = indexed(walls, boxOfSegment);
  const findings = storey.fittings.flatMap((piece): Finding[] => {
    if (passageOf(piece) === 'window') return [];
    const candidates = wallsNear(boxAround(piece.at, 0), REACH).filter(
      (wall) => lengthOf(wall) >= NARROWEST_DOOR && areParallel(wall, spanOf(piece), DEGREES),
    );
    const wall = lowest(candidates, (candidate) => distanceTo(candidate, piece.at), REACH);
    return wall ? [doorIn(plan, wall, piece, opensOnAir(wall, piece))] : adrift(plan, storey, piece);
  });
  return withoutTwins(findings);
}

const nameOf = ({ name }: Piece) => (name ? quoted(name) : 'A door or window');

function adrift(plan: Plan, storey: Storey, piece: Piece): Finding[] {
  if (passageOf(piece) === 'unlikely') return [];
  const room = roomAt(plan, storey.id, piece.at);
  const [why, advice] = room
    ? [`has ${room.name} on both sides`, 'If it divides that room, split the room there.']
    : ['touches no room', 'If it leads somewhere, draw that room and add the door.'];
  const item = room && ({ kind: 'room', id: room.id } as const);
  return [{ floor: storey.id, at: piece.at, item, doubt: `${nameOf(piece)} was left out, as it ${why}. ${advice}` }];
}

function doorIn(plan: Plan, wall: Wall, piece: Piece, opensOnAir: boolean): Finding {
  const { room } = wall;
  const width = Math.min(piece.width, lengthOf(wall));
  const at = closestOn(wall, piece.at, width / 2);
  const probe = (by: number) => roomAt(plan, room.floor, plus(at, outwardFrom(room.polygon, wall), by))?.id ?? room.id;
  const to = wall.beyond === OUTSIDE ? (PROBES.map(probe).find((id) => id !== room.id) ?? OUTSIDE) : wall.beyond;
  const found: Finding = { floor: room.floor, at, way: { kind: 'door', from: room.id, to, width } };
  const [name, ends] = [nameOf(piece), `from ${room.name} to ${namesOf(plan).place(to)}`];
  const passage = passageOf(piece);
  if (passage === 'unlikely')
    return { ...found, isLeftOut: true, doubt: `${name} was left out, but it might be a door ${ends}.` };
  if (to === OUTSIDE && isUpstairs(plan, room.floor)) {
    const doubt = `${name} in ${room.name} was left out, as it opens onto nothing upstairs. Does it lead Outside?`;
    return { ...found, isLeftOut: true, doubt };
  }
  if (to === OUTSIDE && !opensOnAir) {
    const doubt = `${name} in ${room.name} was left out, as it seems to open into a cupboard. Does it lead Outside?`;
    return { ...found, isLeftOut: true, doubt };
  }
  if (passage === 'likely') return { ...found, doubt: `${name} reaches the floor, and was taken as a door ${ends}.` };
  if (to !== OUTSIDE) return found;
  return { ...found, doubt: `${name} has no room beyond it, and was taken to lead ${ends}.` };
}

/** A frame with a leaf in it, or a door with a shutter, is one way through. The surest of them stands for all. */
function withoutTwins(findings: Finding[]): Finding[] {
  const doubtfulness = ({ doubt, isLeftOut }: Finding) => (isLeftOut ? 2 : doubt ? 1 : 0);
  const ends = ({ way }: Finding) => way && [way.from, way.to].sort().join();
  const sorted = findings.toSorted((a, b) => doubtfulness(a) - doubtfulness(b));
  const near = indexed(sorted, ({ at, way }) => boxAround(at, way?.width ?? 0));
  return sorted.filter((finding) => {
    const isTwin = (other: Finding) =>
      ends(other) === ends(finding) &&
      distance(other.at, finding.at) <= Math.max(other.way?.width ?? 0, finding.way?.width ?? 0) / 2;
    return near(boxAround(finding.at, finding.way?.width ?? 0)).find(isTwin) === finding;
  });
}
