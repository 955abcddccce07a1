import { useState } from 'react';
import { calibrateBackground, rescaleFloor, straightenBackground } from '../../../../plan/edits/backgrounds.ts';
import { roomsOn } from '../../../../plan/geometry/places.ts';
import type { Segment } from '../../../../plan/geometry/segments.ts';
import { byId } from '../../../../plan/ids.ts';
import { setTool } from '../../../../store/editor-store.ts';
import { currentPlan, editOrThrow, usePlanStore } from '../../../../store/plan-store.ts';
import { InputError } from '../../../../text/input-error.ts';
import { Checkbox } from '../../../../ui/Checkbox.tsx';
import { FormDialog } from '../FormDialog.tsx';
import { LengthField } from '../fields.tsx';

export function ScalePrompt({ floor, line }: { floor: string; line: Segment }) {
  const [metres, setMetres] = useState<number | null>(null);
  const [straightens, setStraightens] = useState(false);
  const hasRooms = usePlanStore(({ settled }) => roomsOn(settled, floor).length > 0);
  // A picture is locked once rooms are drawn from it.
  const [isTraced] = useState(() => hasRooms && !!byId(currentPlan().floors).get(floor)?.background?.locked);
  const [movesRooms, setMovesRooms] = useState(isTraced);

  function apply() {
    if (metres === null) throw new InputError('Type a length first.');
    editOrThrow((plan) => {
      if (movesRooms) return rescaleFloor(plan, floor, line, metres);
      calibrateBackground(plan, floor, line, metres);
      if (straightens) straightenBackground(plan, floor, line);
    });
  }

  return (
    <FormDialog
      title="How long is that line?"
      action="Set the scale"
      onSubmit={apply}
      onClose={() => setTool(isTraced ? 'select' : 'trace')}
    >
      <LengthField label="Real length" autoFocus metres={metres} onCommit={setMetres} />
      {hasRooms && (
        <Checkbox checked={movesRooms} onChange={setMovesRooms}>
          Resize the rooms with the picture
        </Checkbox>
      )}
      {!movesRooms && (
        <Checkbox checked={straightens} onChange={setStraightens}>
          Also turn the picture so that the line is straight
        </Checkbox>
      )}
    </FormDialog>
  );
}
