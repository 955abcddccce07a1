import { valueAt } from '../../collections/caches.ts';
import { sumOf } from '../../collections/lists.ts';
import { centreOf, cornersOf } from '../../plan/geometry/boxes.ts';
import { difference, intersection, overlaps } from '../../plan/geometry/clipping.ts';
import { indexed } from '../../plan/geometry/nearby.ts';
import { areaOf, boundsOf, innermostPoint, type Polygon } from '../../plan/geometry/polygons.ts';
import type { Point } from '../../plan/plan.ts';
import type { Finding } from './finding.ts';
import { withoutSlivers } from './outlines.ts';
import { leftOut, NARROWEST, type Space } from './spaces.ts';
import type { Storey } from './storeys.ts';

/** In square metres: a loss that is worth a look, and a remnant that is worth keeping. */
const NOTICEABLE = 1;
/** In metres. */
const SLIVER_WIDTH = 0.2;
const MOST_HALVINGS = 8;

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
    const pieces = remnantsOf(space.polygon, taken, MOST_HALVINGS)
      .flatMap((piece) => withoutSlivers(piece, SLIVER_WIDTH))
      .filter((piece) => innermostPoint(piece).clearance >= NARROWEST / 2)
      .filter((piece) => areaOf(piece) >= Math.min(NOTICEABLE, areaOf(space.polygon) / 2));
    if (pieces.length === 0) findings.push(leftOut(storey, space, 'other rooms cover it'));
    const isChanged = pieces.length > 1 || areaOf(space.polygon) - sumOf(pieces, areaOf) >= NOTICEABLE;
    return pieces.map(
      (polygon): Space => ({ ...space, polygon, guess: space.guess ?? (isChanged ? 'trimmed' : undefined) }),
    );
  });
}

/** A room has no holes, so one that would surround another is cut in two through it. */
function remnantsOf(whole: Polygon, taken: Polygon[], halvings: number): Point[][] {
  const { pieces, holes } = difference(whole, taken);
  if (holes.length === 0 || halvings === 0) return pieces;
  const { x } = centreOf(boundsOf(holes[holes.length >> 1]!));
  const bounds = boundsOf(whole);
  return [
    { ...bounds, maxX: x },
    { ...bounds, minX: x },
  ]
    .flatMap((half) => intersection(whole, cornersOf(half)))
    .flatMap((part) =>
      remnantsOf(
        part,
        taken.filter((other) => overlaps(other, part)),
        halvings - 1,
      ),
    );
}
