import type { Plan } from './plan.ts';

export interface PlanImage {
  type: 'image/png' | 'image/jpeg' | 'image/webp';
  bytes: Uint8Array<ArrayBuffer>;
}

export type PlanImages = ReadonlyMap<string, PlanImage>;

/** A plan with the pixels of its backgrounds. They are kept apart so that edits and solves never copy them. */
export interface PlanDocument {
  plan: Plan;
  images: PlanImages;
}

/** The images that some floor of the plan shows. */
export function imagesInUse({ plan, images }: PlanDocument): PlanImages {
  const used = new Set(plan.floors.map((floor) => floor.background?.image));
  return new Map([...images].filter(([id]) => used.has(id)));
}
