import { useState } from 'react';
import { type Outline, soundPartOf } from '../../../analysis/classroom/outline.ts';
import type { Source } from '../../../analysis/classroom/subject.ts';
import { someSensors } from '../../../analysis/exercises/first-ask.ts';
import { type Ask, type AskOf, sensorsShownFor } from '../../../analysis/exercises/sheet.ts';
import { reportsOf, shortestWalkWith } from '../../../analysis/exercises/signatures.ts';
import { toggled } from '../../../collections/lists.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { planOf, useBenchOver } from '../bench.ts';
import { NfaField, NfaHelp, useNfa } from '../NfaField.tsx';
import { SensorChips } from '../SensorChips.tsx';
import { WalkBuilder } from '../WalkBuilder.tsx';

const READINGS = optionsFrom({ moves: 'It reads moves', reports: 'It reads reports' });

interface AskFieldsProps {
  source: Source;
  outline: Outline;
  ask: Ask;
  onChange(ask: Ask): void;
}

export function AskFields({ source, outline, ask, onChange }: AskFieldsProps) {
  const [entered, setEntered] = useState<string[] | null>(null);
  const walk =
    ask.kind !== 'walk' ? [] : entered ? soundPartOf(outline, entered) : (shortestWalkWith(outline, ask) ?? []);
  const settings = { sensors: sensorsShownFor(ask, outline) ?? [], walk, step: walk.length };
  const bench = useBenchOver({ source, outline, plan: null, ...settings }, (changes) => {
    const { sensors, walk } = { ...settings, ...changes };
    if (ask.kind === 'walk') {
      setEntered(walk);
      onChange({ ...ask, sensors, signature: reportsOf(outline, walk, sensors) });
    } else if (ask.kind === 'confuse' || ask.kind === 'automaton') onChange({ ...ask, sensors });
  });
  const routineField = (label: string, value: string, change: (id: string) => Ask) => {
    // Of itineraries with one name, only the chosen one and the first are offered.
    const all = [...outline.itineraries].map(([value, label]) => ({ value, label }));
    const options = all.filter((one) => one.value === value || all.find(({ label }) => label === one.label) === one);
    return <Select {...{ label, value, options }} onChange={(id) => onChange(change(id))} />;
  };
  switch (ask.kind) {
    case 'walk':
      return (
        <>
          <SensorChips bench={bench} />
          <WalkBuilder bench={bench} isKept hidesSignature />
          <p className="muted small">Students get this walk’s signature, and not the walk.</p>
        </>
      );
    case 'confuse':
      return (
        <>
          {routineField('One walk follows', ask.a, (a) => ({ ...ask, a }))}
          {routineField('The other follows', ask.b, (b) => ({ ...ask, b }))}
          <SensorChips bench={bench} />
        </>
      );
    case 'sensors':
      return (
        <>
          <fieldset className="constraint-choices">
            <legend className="field-label">Constraints</legend>
            {[...outline.constraints.values()].map(({ id, name }) => (
              <Checkbox
                key={id}
                checked={ask.constraints.includes(id)}
                onChange={() => onChange({ ...ask, constraints: toggled(ask.constraints, id) })}
              >
                {name}
              </Checkbox>
            ))}
          </fieldset>
          <Checkbox checked={ask.smallest} onChange={(smallest) => onChange({ ...ask, smallest })}>
            Only a smallest set is right
          </Checkbox>
        </>
      );
    case 'automaton':
      return (
        <>
          {routineField('Routine', ask.routine, (routine) => ({ ...ask, routine }))}
          {planOf(source) && (
            <Segmented
              label="What the automaton reads"
              value={ask.sensors ? 'reports' : 'moves'}
              options={READINGS}
              onChange={(reading) =>
                onChange({ ...ask, sensors: reading === 'reports' ? someSensors(outline) : undefined })
              }
            />
          )}
          {ask.sensors && <SensorChips bench={bench} />}
        </>
      );
    default:
      return null;
  }
}

export function InclusionFields({ ask, onChange }: { ask: AskOf<'inclusion'>; onChange(ask: Ask): void }) {
  return (
    <>
      <div className="side-by-side">
        <NfaField
          label="Automaton A"
          text={ask.a}
          refusal={useNfa(ask.a).refusal}
          onChange={(a) => onChange({ ...ask, a })}
        />
        <NfaField
          label="Automaton B"
          text={ask.b}
          refusal={useNfa(ask.b).refusal}
          onChange={(b) => onChange({ ...ask, b })}
        />
      </div>
      <NfaHelp />
    </>
  );
}
