import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import type { Bench } from './bench.ts';

export function SensorChips({ bench, children }: { bench: Bench; children?: ReactNode }) {
  const { outline, sensors, choose, toggle } = bench;
  return (
    <section className="stack" aria-label="Sensor selection">
      <div className="side-heading">
        <h3>
          Selection <var>M</var>
        </h3>
        <Button variant="link" onPress={() => choose([...outline.sensors.keys()])}>
          All
        </Button>
        <Button variant="link" onPress={() => choose([])}>
          None
        </Button>
      </div>
      {outline.sensors.size === 0 && <p className="muted">There are no sensors. Place some in Design.</p>}
      <div className="toggles">
        {[...outline.sensors].map(([id, name]) => (
          <button key={id} type="button" aria-pressed={sensors.includes(id)} onClick={() => toggle(id)}>
            <Check size={14} aria-hidden />
            {name}
          </button>
        ))}
      </div>
      {children}
    </section>
  );
}
