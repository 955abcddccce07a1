import type { Walk } from '../plan/moves.ts';
import { type ItemRef, type PlaceId, type Plan, watchesArea } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';

/** `known` is teal, `private` plum and hatched, `partly` amber and dotted, `possible` a neutral highlight. */
export type Shade = 'known' | 'private' | 'partly' | 'possible';

export type SensorLook = 'chosen' | 'reveals' | 'unused' | 'ruled-out' | 'hidden';

export interface Trail {
  walk: Walk;
  tone: 'known' | 'private' | 'warning' | 'plain';
}

/** What a view says on top of the plan. Anything not mentioned is drawn plainly. */
export interface Marks {
  places?: ReadonlyMap<PlaceId, Shade>;
  /** Sensors that are not listed look `unused`. */
  sensors?: ReadonlyMap<string, SensorLook>;
  /** Things to draw the eye to, as when the pointer is over their name. */
  lit?: readonly ItemRef[];
  /** Shows what every chosen sensor sees, for a picture in which none can be pointed at. */
  cones?: boolean;
}

/** Lights a selection and what it covers. `revealing` are sensors that were left out for privacy's sake. */
export function selectionMarks(plan: Plan, selection: readonly string[], revealing: readonly string[] = []): Marks {
  const sensors = new Map<string, SensorLook>();
  const places = new Map<PlaceId, Shade>();
  for (const id of revealing) sensors.set(id, 'reveals');
  for (const { id, use } of plan.sensors) if (use === 'never') sensors.set(id, 'ruled-out');
  for (const sensor of sensorsOf(plan, selection)) {
    sensors.set(sensor.id, 'chosen');
    if (watchesArea(sensor)) for (const place of sensor.covers) places.set(place, 'known');
  }
  return { sensors, places };
}

/** The looks that show the chosen sensors and hide every other candidate. */
export function chosenAlone(plan: Plan, selection: readonly string[]): Map<string, SensorLook> {
  const chosen = new Set(selection);
  return new Map(plan.sensors.map(({ id }) => [id, chosen.has(id) ? 'chosen' : 'hidden']));
}
