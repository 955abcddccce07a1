import { produce } from 'immer';
import * as z from 'zod/mini';
import { type Clipping, paste } from '../plan/edits/clipboard.ts';
import type { Plan } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { LIMITS, refuseMoreThan } from './limits.ts';
import { readPlan, versioned } from './plan-file.ts';
import { planSchema } from './plan-schema.ts';

const clippingSchema = z.pick(planSchema, {
  rooms: true,
  zones: true,
  doors: true,
  sensors: true,
  doubts: true,
  pets: true,
  devices: true,
  currency: true,
});

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads what another tab put on the clipboard. Anything may have changed it since, so pasting it is tried out first. */
export function readClipping(text: string, plan: Plan, floor: string): Clipping {
  const { data: clipping } = z.safeParse(clippingSchema, parsed(text));
  if (!clipping) throw new InputError('What was copied is damaged, or is from a newer Discreet. Copy it again.');
  refuseMoreThan(LIMITS.rooms, clipping.rooms, 'rooms', 'What was copied');
  readPlan(versioned(produce(plan, (draft) => void paste(draft, floor, clipping))));
  return clipping;
}
