import { innermostPoint, type Polygon } from '../../plan/geometry/polygons.ts';
import { plus } from '../../plan/geometry/vectors.ts';
import type { Door, Doubt, ItemRef, PlaceId, Point } from '../../plan/plan.ts';

/** Something that the import found at a spot: a way through, a doubt, or both. */
export interface Finding extends Pick<Doubt, 'floor' | 'at'> {
  way?: Way;
  /** The way is offered in the review, and is not in the plan. */
  isLeftOut?: boolean;
  doubt?: string;
  item?: ItemRef;
}

export interface Way extends Pick<Door, 'kind' | 'width'> {
  from: PlaceId;
  to: PlaceId;
  landing?: Point;
}

/** Where a doubt about a whole room is pinned: in its lower right, clear of its name. */
export const pinIn = (polygon: Polygon): Point =>
  plus(innermostPoint(polygon).at, { x: 0.35, y: 0.75 }, innermostPoint(polygon).clearance);
