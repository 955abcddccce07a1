import type { Graph } from '../../../analysis/classroom/graph.ts';
import type { Run } from '../../../analysis/classroom/runs.ts';
import type { Bench, Pointed } from '../bench.ts';

export interface Highlights {
  /** Shares what the pointer is over with the plan and the other pictures. */
  bench?: Pick<Bench, 'pointed' | 'point'>;
  /** Where the walk that is being stepped has got to in a graph. */
  runIn?(graph: Graph): Run;
}

/** The attributes of a node, an arc or a row that stands for these parts of the world. */
export function pointing(bench: Highlights['bench'], { places, moves }: Pointed) {
  if (!bench || places.length + moves.length === 0) return {};
  const { pointed, point } = bench;
  const isWithin = (some: readonly string[], all: readonly string[]) =>
    some.length > 0 && some.every((id) => all.includes(id));
  const isLit = pointed && (isWithin(pointed.places, places) || isWithin(pointed.moves, moves));
  return {
    'data-lit': isLit || undefined,
    onPointerEnter: () => point({ places, moves }),
    onPointerLeave: ({ pointerType }: { pointerType: string }) => pointerType !== 'touch' && point(null),
  };
}
