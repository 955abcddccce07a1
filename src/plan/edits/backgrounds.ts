import { InputError } from '../../text/input-error.ts';
import { roundedLength } from '../../text/lengths.ts';
import { turnedAbout } from '../geometry/boxes.ts';
import type { Segment } from '../geometry/segments.ts';
import { between, distance, rounded } from '../geometry/vectors.ts';
import type { Background, Plan } from '../plan.ts';
import { existing } from './draft.ts';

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
