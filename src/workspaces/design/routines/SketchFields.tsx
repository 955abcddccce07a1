import { Delete } from 'lucide-react';
import { namesOf } from '../../../plan/names.ts';
import { isRoundTrip, stopChoices } from '../../../plan/routines/builder.ts';
import type { Condition } from '../../../plan/routines/condition.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { optionsFor, optionsFrom, Select } from '../../../ui/Select.tsx';

type Sketch = Extract<Condition, { kind: 'sketch' }>;

const MODES = optionsFrom({
  once: 'Exactly this, once',
  repeated: 'Exactly this, once or more',
  loose: 'These stops, with anything between',
});

export function SketchFields({ sketch, onChange }: { sketch: Sketch; onChange(sketch: Sketch): void }) {
  const plan = useQuestion();
  const { place } = namesOf(plan);
  const { stops, mode } = sketch;
  const modes = MODES.filter(({ value }) => value !== 'repeated' || mode === 'repeated' || isRoundTrip(stops));
  return (
    <>
      <p>{stops.map(place).join(' → ')}</p>
      <div className="field-with-button">
        <Select
          label="Next stop"
          hideLabel
          value=""
          placeholder="Then go to…"
          options={optionsFor(stopChoices(plan, stops, mode), place)}
          onChange={(stop) => onChange({ ...sketch, stops: [...stops, stop] })}
        />
        <IconButton
          icon={Delete}
          variant="outline"
          label="Remove the last stop"
          isDisabled={stops.length === 0}
          onPress={() => onChange({ ...sketch, stops: stops.slice(0, -1) })}
        />
      </div>
      <Select label="Walked" value={mode} options={modes} onChange={(mode) => onChange({ ...sketch, mode })} />
      {mode === 'repeated' && !isRoundTrip(stops) && (
        <p className="tone-warning small">This is not a round trip, so only the stops after the first are repeated.</p>
      )}
    </>
  );
}
