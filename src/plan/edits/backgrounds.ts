import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { roundedLength } from '../../text/lengths.ts';
import { NARROWEST_DOOR } from '../geometry/doorways.ts';
import { floorOf } from '../geometry/places.ts';
import type { Segment } from '../geometry/segments.ts';
import { between, distance, rounded, turnedAbout } from '../geometry/vectors.ts';
import { type Background, type PlaceId, type Plan, type Point, watchesArea } from '../plan.ts';
import { offeredDoors, setEnds } from './doors.ts';
import { existing, refitting, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';

/** Metres along a picture's longer side: before it is measured, and the least and most that it may be given. */
const SIDE = { guessed: 14, least: 0.5, most: 2000 };

/** Lays a picture under a floor. One of the same shape as another floor's is likely its sister page, and lies like it. */
export function setBackground(plan: Plan, floor: string, image: string, aspect: number): void {
  const isAlike = (other?: Background) => other && Math.abs(other.width / other.height / aspect - 1) < 0.01;
  const sister = plan.floors.map(({ background }) => background).find(isAlike);
  const width = SIDE.guessed * Math.min(1, aspect);
  const placed = sister ?? { centre: { x: 6, y: 5 }, width, height: width / aspect, rotation: 0, opacity: 0.5 };
  existing(plan.floors, floor).background = { ...placed, centre: { ...placed.centre }, image, locked: false };
}

/** Whether a picture still has the size that it was given for want of a better. */
export const isUnmeasured = ({ width, height }: Background): boolean =>
  Math.abs(Math.max(width, height) - SIDE.guessed) < 1e-6;

export function removeBackground(plan: Plan, floor: string): void {
  delete existing(plan.floors, floor).background;
}

export function changeBackground(plan: Plan, floor: string, fields: Partial<Background>): void {
  Object.assign(existing(plan.floors, floor).background!, fields);
}

/** Scales the picture so that a line drawn on it has this length. The line's start stays where it is. */
export function calibrateBackground(plan: Plan, floor: string, line: Segment, metres: number): void {
  const { centre, width, height } = existing(plan.floors, floor).background!;
  const factor = metres / distance(line.a, line.b);
  const side = factor * Math.max(width, height);
  if (!(side >= SIDE.least && side <= SIDE.most)) {
    throw new InputError(
      `That would make the picture ${side < SIDE.least ? 'tiny' : 'huge'}. Check the length and its unit.`,
    );
  }
  const size = { width: width * factor, height: height * factor };
  changeBackground(plan, floor, { ...size, centre: rounded(between(line.a, centre, factor)) });
}

/** As `calibrateBackground`, but all that is drawn on the floor keeps its place on the picture. The scale is then known. */
export function rescaleFloor(plan: Plan, floor: string, line: Segment, metres: number): void {
  const before = snapshot(plan);
  if (existing(plan.floors, floor).background) calibrateBackground(plan, floor, line, metres);
  const factor = metres / distance(line.a, line.b);
  const moved = (point: Point) => rounded(between(line.a, point, factor));
  const isHere = (place: PlaceId) => floorOf(before, place) === floor;
  const shapes = [...plan.rooms, ...plan.zones].filter(({ id }) => isHere(id));
  refitting(
    plan,
    shapes.map(({ id }) => id),
    () => {
      for (const shape of shapes) shape.polygon = checkedOutline(shape.polygon.map(moved));
    },
  );
  for (const door of [...plan.doors, ...offeredDoors(plan)].filter(({ from, to }) => isHere(from) || isHere(to))) {
    const [at, landing] = [door.at, door.landing ?? door.at];
    if (door.kind === 'stairs')
      setEnds(door, isHere(door.from) ? moved(at) : at, isHere(door.to) ? moved(landing) : { ...landing });
    else Object.assign(door, { at: moved(at), width: roundedLength(Math.max(NARROWEST_DOOR, door.width * factor)) });
  }
  for (const sensor of plan.sensors.filter(watchesArea))
    if (sensor.at && isHere(sensor.covers[0]!)) sensor.at = moved(sensor.at);
  removeFrom(plan.doubts, (doubt) => doubt.floor === floor && doubt.topic === 'scale');
  for (const doubt of plan.doubts) if (doubt.floor === floor) doubt.at = moved(doubt.at);
}

/** Turns the picture by the least that makes a line drawn on it level or upright. */
export function straightenBackground(plan: Plan, floor: string, { a, b }: Segment): void {
  const { centre, rotation } = existing(plan.floors, floor).background!;
  const slant = (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
  const turn = 90 * Math.round(slant / 90) - slant;
  changeBackground(plan, floor, {
    centre: rounded(turnedAbout(centre, a, turn)),
    rotation: roundedLength(rotation + turn),
  });
}
