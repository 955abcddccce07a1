import type { Plan } from '../plan/plan.ts';
import { type FloorPart, wholeFloor } from './floor-part.ts';
import type { Marks } from './marks.ts';
import { type Signage, signageOf } from './signage.ts';

/** A floor, or a part of one, as it is being shown. */
export interface View extends FloorPart {
  /** Pixels per metre. */
  scale: number;
  marks: Marks;
  signage: Signage;
}

export const viewOfPart = (part: FloorPart, scale: number, marks: Marks = {}): View => ({
  ...part,
  scale,
  marks,
  signage: signageOf(part, scale, marks.sensors),
});

export const viewOf = (plan: Plan, floor: string, scale: number, marks?: Marks): View =>
  viewOfPart(wholeFloor(plan, floor), scale, marks);
