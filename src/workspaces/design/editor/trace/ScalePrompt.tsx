import { useState } from 'react';
import { calibrateBackground, straightenBackground } from '../../../../plan/edits/backgrounds.ts';
import type { Segment } from '../../../../plan/geometry/segments.ts';
import { setTool } from '../../../../store/editor-store.ts';
import { editOrThrow } from '../../../../store/plan-store.ts';
import { InputError } from '../../../../text/input-error.ts';
import { Checkbox } from '../../../../ui/Checkbox.tsx';
import { FormDialog } from '../FormDialog.tsx';
import { LengthField } from '../fields.tsx';

export function ScalePrompt({ floor, line }: { floor: string; line: Segment }) {
  const [metres, setMetres] = useState<number | null>(null);
  const [straightens, setStraightens] = useState(false);

  function apply() {
    if (metres === null) throw new InputError('Type a length first.');
    editOrThrow((plan) => {
      calibrateBackground(plan, floor, line, metres);
      if (straightens) straightenBackground(plan, floor, line);
    });
  }

  return (
    <FormDialog title="How long is that line?" action="Set the scale" onSubmit={apply} onClose={() => setTool('trace')}>
      <LengthField label="Real length" autoFocus metres={metres} onCommit={setMetres} />
      <Checkbox checked={straightens} onChange={setStraightens}>
        Also turn the picture so that the line is straight
      </Checkbox>
    </FormDialog>
  );
}
