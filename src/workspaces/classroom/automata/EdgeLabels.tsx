import { describeEdge, labelOf } from '../../../analysis/classroom/outline.ts';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import type { Bench } from '../bench.ts';
import { pointing } from '../graph/highlights.ts';

/** The label of each edge, for which there is no room on the plan. */
export function EdgeLabels({ bench }: { bench: Bench }) {
  const selected = new Set(bench.sensors);
  return (
    <ScrollBox className="edge-labels">
      <table className="table" aria-label="Edge labels">
        <tbody>
          {[...bench.outline.edges.values()].map((edge) => (
            <tr
              key={edge.id}
              title={describeEdge(bench.outline, edge)}
              {...pointing(bench, { places: [], moves: [edge.id] })}
            >
              <th scope="row">{edge.name}</th>
              <td>{labelOf(edge, selected)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollBox>
  );
}
