import { ArrowDownToLine, ArrowUpToLine, PencilLine, Trash2 } from 'lucide-react';
import { memo, useState } from 'react';
import { FloorPicker } from '../../../canvas/FloorPicker.tsx';
import { addFloor, deleteFloor, renameFloor } from '../../../plan/edits/floors.ts';
import { namesOf } from '../../../plan/names.ts';
import { showFloor, tellOfEdit, useEditor } from '../../../store/editor-store.ts';
import { editFor, editOrThrow, useDrawnPlan } from '../../../store/plan-store.ts';
import { TextField } from '../../../ui/ParsedField.tsx';
import { FormDialog } from './FormDialog.tsx';

export const Floors = memo(function Floors() {
  const settled = useDrawnPlan();
  const floor = useEditor((state) => state.floor);
  const [isRenaming, setRenaming] = useState(false);
  const add = (where: 'top' | 'bottom') => () => showFloor(editFor((plan) => addFloor(plan, where)) ?? floor);
  const commands = [
    { label: 'Add a floor above', icon: ArrowUpToLine, run: add('top') },
    { label: 'Add a basement', icon: ArrowDownToLine, run: add('bottom') },
    { label: 'Rename this floor…', icon: PencilLine, run: () => setRenaming(true) },
    {
      label: 'Delete this floor',
      icon: Trash2,
      enabled: settled.floors.length > 1,
      run: () => tellOfEdit(editFor((plan) => deleteFloor(plan, floor))),
    },
  ];
  return (
    <>
      <FloorPicker plan={settled} floor={floor} onChange={showFloor} more={[{ commands }]} />
      {isRenaming && (
        <FormDialog title="Rename this floor" action="Done" onClose={() => setRenaming(false)}>
          <TextField
            label="Name"
            autoFocus
            text={namesOf(settled).floor(floor)}
            onCommit={(name) => editOrThrow((plan) => renameFloor(plan, floor, name))}
          />
        </FormDialog>
      )}
    </>
  );
});
