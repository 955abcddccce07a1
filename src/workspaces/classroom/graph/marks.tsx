import { arrowOf, baselinesOf, type Caption, frameOf, pathOf } from '../../../analysis/classroom/figure.ts';
import type { Point } from '../../../plan/plan.ts';

export function Words({ caption, size }: { caption: Caption; size: number }) {
  return [...baselinesOf(caption, size).entries()].map(([row, { line, y }]) => (
    <text key={row} x={caption.at.x} y={y} fontSize={size}>
      {line}
    </text>
  ));
}

export function Arrow({ curve, hasHead = true }: { curve: Point[]; hasHead?: boolean }) {
  return (
    <>
      <path className="graph-reach" d={pathOf(curve)} />
      <path className="graph-line" d={pathOf(curve)} />
      {hasHead && <path className="graph-head" d={arrowOf(curve)} />}
    </>
  );
}

export function Label({ caption, size }: { caption: Caption; size: number }) {
  return (
    <>
      <rect className="graph-plate" {...frameOf(caption)} rx={5} />
      <Words caption={caption} size={size} />
    </>
  );
}
