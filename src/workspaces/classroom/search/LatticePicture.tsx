import { memo, useMemo } from 'react';
import { type Clause, rulesOut } from '../../../analysis/classroom/frames.ts';
import type { Subset } from '../../../analysis/classroom/lattice.ts';
import { isSameSet } from '../../../plan/meaning.ts';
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

const CELL = 22;
const GAP = 9;

/** One band for each size, the largest on top. A wide band is folded into several rows. */
function arrange(subsets: Subset[]) {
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

interface LatticePictureProps {
  subsets: Subset[];
  clauses: Clause[];
  /** The clause that has just been learned. */
  newest: Clause | null;
  current: readonly string[];
  onPick(subset: Subset): void;
}

export function LatticePicture({ subsets, clauses, newest, current, onPick }: LatticePictureProps) {
  const { spots, bands, width, height } = useMemo(() => arrange(subsets), [subsets]);
  const here = subsets.findIndex(({ selection }) => isSameSet(selection, current));
  const neighbours = here < 0 ? [] : Array.from({ length: Math.log2(subsets.length) }, (_, bit) => here ^ (1 << bit));
  return (
    <svg
      className="lattice"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`The lattice of ${subsets.length} sensor sets, by size`}
      onPointerDown={({ target }) => {
        const at = (target as Element).closest('[data-subset]')?.getAttribute('data-subset');
        if (at) onPick(subsets[Number(at)]!);
      }}
    >
      {bands.map(({ size, top, height }, index) => (
        <g key={size}>
          {index % 2 === 0 && <rect className="lattice-band" y={top} width={width} height={height} rx={6} />}
          <text x={12} y={top + height / 2} dy="0.35em" fontSize={Math.max(width / 60, 13)}>
            k = {size}
          </text>
        </g>
      ))}
      {neighbours.map((at) => (
        <line key={at} x1={spots[here]!.x} y1={spots[here]!.y} x2={spots[at]!.x} y2={spots[at]!.y} />
      ))}
      {[...subsets.entries()].map(([at, subset]) => {
        const isOut = clauses.some((clause) => clause !== newest && rulesOut(clause, subset.selection));
        const state = isOut ? 'out' : newest && rulesOut(newest, subset.selection) ? 'struck' : 'open';
        return <Cell key={at} at={at} spot={spots[at]!} look={lookOf(subset)} state={state} />;
      })}
      {here >= 0 && <circle className="lattice-ring" cx={spots[here]!.x} cy={spots[here]!.y} r={13} />}
    </svg>
  );
}

const Cell = memo(({ at, spot, look, state }: { at: number; spot: Point; look: keyof typeof LOOKS; state: string }) => (
  <g data-subset={at} data-state={state} transform={`translate(${spot.x} ${spot.y})`}>
    <rect x={-CELL / 2} y={-CELL / 2} width={CELL} height={CELL} />
    <path data-look={look} d={LOOKS[look].path} />
  </g>
));
