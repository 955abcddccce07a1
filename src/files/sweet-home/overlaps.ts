import { valueAt } from '../../collections/caches.ts';
import { sumOf } from '../../collections/lists.ts';
import { overlaps } from '../../plan/geometry/clipping.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { areaOf, boundsOf, innermostPoint } from '../../plan/geometry/polygons.ts';
import type { Finding } from '../drafting/finding.ts';
import { freePartsOf } from '../drafting/outlines.ts';
import { NARROWEST } from './shell.ts';
import { leftOut, type Space } from './spaces.ts';
import type { Storey } from './storeys.ts';

/** In square metres: a loss that is worth a look, and a remnant that is worth keeping. */
const NOTICEABLE = 1;

/** Where rooms overlap the smaller keeps its shape, since a large one is often a slab or a garden drawn under it. */
export function withoutOverlaps(storey: Storey, spaces: Space[], findings: Finding[]): Space[] {
  const bySize = spaces.toSorted((a, b) => areaOf(a.polygon) - areaOf(b.polygon) || b.name.length - a.name.length);
  const ranks = new Map(bySize.map((space, rank) => [space, rank]));
  const near = indexed(spaces, ({ polygon }) => boundsOf(polygon));
  return spaces.flatMap((space) => {
    const taken = near(boundsOf(space.polygon))
      .filter((other) => valueAt(ranks, other) < valueAt(ranks, space) && overlaps(other.polygon, space.polygon))
      .map(({ polygon }) => polygon);
    if (taken.length === 0) return [space];
    const pieces = freePartsOf(space.polygon, taken)
      .filter((piece) => innermostPoint(piece).clearance >= NARROWEST / 2)
      .filter((piece) => areaOf(piece) >= Math.min(NOTICEABLE, areaOf(space.polygon) / 2));
    if (pieces.length === 0) findings.push(leftOut(storey, space, 'other rooms cover it'));
    const isChanged = pieces.length > 1 || areaOf(space.polygon) - sumOf(pieces, areaOf) >= NOTICEABLE;
    return pieces.map(
      (polygon): Space => ({ ...space, polygon, guess: space.guess ?? (isChanged ? 'trimmed' : undefined) }),
    );
  });
}
