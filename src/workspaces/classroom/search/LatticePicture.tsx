import { memo, useMemo } from 'react';
import { type Clause, rulesOut } from '../../../analysis/classroom/frames.ts';
import type { Subset } from '../../../analysis/classroom/lattice.ts';
import { isSameSet } from '../../../collections/lists.ts';
import type { Point } from '../../../plan/plan.ts';
import { useSize } from '../../../ui/use-size.ts';
import { CELL, LOOKS, layOutLattice, lookOf } from './lattice-layout.ts';

interface LatticePictureProps {
  subsets: Subset[];
  clauses: Clause[];
  /** The clause that has just been learned. */
  newest: Clause | null;
  current: readonly string[];
  /** In pixels. */
  labelSize: number;
  onPick?(subset: Subset): void;
}

export function LatticePicture({ subsets, clauses, newest, current, labelSize, onPick }: LatticePictureProps) {
  const { spots, bands, width, height } = useMemo(() => layOutLattice(subsets), [subsets]);
  const [frame, room] = useSize();
  const scale = Math.min(room.width / width, room.height / height);
  const here = subsets.findIndex(({ selection }) => isSameSet(selection, current));
  const neighbours = here < 0 ? [] : Array.from({ length: Math.log2(subsets.length) }, (_, bit) => here ^ (1 << bit));
  return (
    <>
      <ul className="legend plain-list">
        {Object.entries(LOOKS).map(([look, { name, path }]) => (
          <li key={look}>
            <svg viewBox="-10 -10 20 20" aria-hidden>
              <path data-look={look} d={path} />
            </svg>
            {name} <span className="muted">{subsets.filter((subset) => lookOf(subset) === look).length}</span>
          </li>
        ))}
      </ul>
      <div ref={frame} className="lattice-frame" aria-busy={!scale}>
        <svg
          className="lattice"
          viewBox={`0 0 ${width} ${height}`}
          role="img"
          aria-label={`The lattice of ${subsets.length} sensor sets, by size`}
          onPointerDown={({ target }) => {
            const at = (target as Element).closest('[data-subset]')?.getAttribute('data-subset');
            if (at) onPick?.(subsets[Number(at)]!);
          }}
        >
          {bands.map(({ size, top, height }, index) => (
            <g key={size}>
              {index % 2 === 0 && <rect className="lattice-band" y={top} width={width} height={height} rx={6} />}
              <text x={12} y={top + height / 2} dy="0.35em" fontSize={Math.max(scale && labelSize / scale, 13)}>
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
      </div>
    </>
  );
}

const Cell = memo(({ at, spot, look, state }: { at: number; spot: Point; look: keyof typeof LOOKS; state: string }) => (
  <g data-subset={at} data-state={state} transform={`translate(${spot.x} ${spot.y})`}>
    <rect x={-CELL / 2} y={-CELL / 2} width={CELL} height={CELL} />
    <path data-look={look} d={LOOKS[look].path} />
  </g>
));
