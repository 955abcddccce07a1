import type { Subset } from '../../../analysis/classroom/lattice.ts';
import type { Point } from '../../../plan/plan.ts';

/** Each verdict has a shape as well as a colour. They fit a square from −10 to 10. */
export const LOOKS = {
  satisfies: { name: 'Meets everything', path: 'M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0' },
  discriminate: { name: 'Fails a discrimination', path: 'M-8-7H8L0 8Z' },
  conflate: { name: 'Fails a conflation', path: 'M-8 7H8L0-8Z' },
  both: { name: 'Fails both', path: 'M-5-5H5V5H-5Z' },
};

export function lookOf({ discriminate, conflate }: Subset): keyof typeof LOOKS {
  if (discriminate === null) return conflate === null ? 'satisfies' : 'conflate';
  return conflate === null ? 'discriminate' : 'both';
}

export const CELL = 22;

const GAP = 9;

/** One band for each size, the largest on top. A wide band is folded into several rows. */
export function layOutLattice(subsets: Subset[]) {
  const sizes = [...new Set(subsets.map(({ selection }) => selection.length))].sort((a, b) => b - a);
  const members = sizes.map((size) => [...subsets.keys()].filter((at) => subsets[at]!.selection.length === size));
  const widest = Math.max(...members.map(({ length }) => length));
  const columns = Math.max(Math.ceil(widest / Math.max(Math.round(Math.sqrt(widest / 13)), 1)), 24);
  const labels = columns * 2.2;
  const spots: Point[] = [];
  let height = 0;
  const bands = members.map((band, index) => {
    const [top, rows] = [height, Math.ceil(band.length / columns)];
    const across = Math.ceil(band.length / rows);
    band.forEach((subset, at) => {
      const column = (at % across) + (columns - across + 1) / 2;
      spots[subset] = { x: labels + column * CELL, y: top + GAP + (Math.floor(at / across) + 0.5) * CELL };
    });
    height += rows * CELL + 2 * GAP;
    return { size: sizes[index]!, top, height: height - top };
  });
  return { spots, bands, width: labels + (columns + 1) * CELL, height };
}
