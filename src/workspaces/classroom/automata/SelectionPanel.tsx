import type { Bench } from '../bench.ts';
import { Optimum } from '../Optimum.tsx';
import { SensorChips } from '../SensorChips.tsx';

/** The sensors to toggle, with the solver's answer beneath. A bare problem is named here, as it has no plan to show. */
export function SelectionPanel({ bench }: { bench: Bench }) {
  return (
    <>
      {!bench.plan && (
        <div>
          <h3>{bench.source.name || 'Unnamed problem'}</h3>
          <p className="muted">A bare problem file, with no floor plan.</p>
        </div>
      )}
      <SensorChips bench={bench}>
        <Optimum bench={bench} />
      </SensorChips>
    </>
  );
}
