import { useState } from 'react';
import { calibrateBackground, straightenBackground } from '../../../../plan/edits/backgrounds.ts';
import type { Segment } from '../../../../plan/geometry/segments.ts';
import { setTool } from '../../../../store/editor-store.ts';
import { editOrThrow, usePlanStore } from '../../../../store/plan-store.ts';
import { parseLength } from '../../../../text/lengths.ts';
import { Checkbox } from '../../../../ui/Checkbox.tsx';
import { TextField } from '../../../../ui/ParsedField.tsx';
import { FormDialog } from '../FormDialog.tsx';

export function ScalePrompt({ floor, line }: { floor: string; line: Segment }) {
  const units = usePlanStore(({ plan }) => plan.units);
  const [length, setLength] = useState('');
  const [straightens, setStraightens] = useState(false);

  function apply() {
    const metres = parseLength(length, units);
    editOrThrow((plan) => {
      calibrateBackground(plan, floor, line, metres);
      if (straightens) straightenBackground(plan, floor, line);
    });
  }

  return (
    <FormDialog title="How long is that line?" action="Set the scale" onSubmit={apply} onClose={() => setTool('trace')}>
      <TextField
        label="Real length"
        placeholder={units === 'metric' ? '3.5 m' : `11' 6"`}
        autoFocus
        text={length}
        onCommit={setLength}
      />
      <Checkbox checked={straightens} onChange={setStraightens}>
        Also turn the picture so that the line is straight
      </Checkbox>
    </FormDialog>
  );
}
