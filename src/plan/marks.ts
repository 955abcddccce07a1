import type { Walk } from './moves.ts';
import type { ItemRef, PlaceId } from './plan.ts';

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
}
