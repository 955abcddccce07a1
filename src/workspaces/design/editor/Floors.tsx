import { ArrowDownToLine, ArrowUpToLine, PencilLine, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { FloorPicker } from '../../../canvas/FloorPicker.tsx';
import { addFloor, deleteFloor, renameFloor } from '../../../plan/edits/floors.ts';
import { byId } from '../../../plan/ids.ts';
import { tried } from '../../../plan/input-error.ts';
import { editFor, setTool, showFloor, tellOfEdit, useEditor } from '../../../store/editor-store.ts';
import { notify } from '../../../store/notices.ts';
import { editOrThrow, usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { TextField } from '../../../ui/TextField.tsx';
import { FormDialog } from './FormDialog.tsx';

export function Floors() {
  const floors = usePlanStore(({ plan }) => plan.floors);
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
      enabled: floors.length > 1,
      run: () => tellOfEdit(editFor((plan) => deleteFloor(plan, floor))),
    },
  ];
  return (
    <>
      <FloorPicker floors={floors} floor={floor} onChange={showFloor} more={[{ commands }]} />
      {isRenaming && (
        <FormDialog title="Rename this floor" action="Done" onClose={() => setRenaming(false)}>
          <TextField
            label="Name"
            autoFocus
            text={byId(floors).get(floor)?.name ?? ''}
            onCommit={(name) => editOrThrow((plan) => renameFloor(plan, floor, name))}
          />
        </FormDialog>
      )}
    </>
  );
}

/** A door in an upper floor's outer wall is more often to a balcony, which is a room, than to Outside. */
export function UpstairsQuestion() {
  const proceed = useEditor((state) => state.upstairsExit);
  if (!proceed) return null;
  const closeAnd = (next?: () => void) => () => {
    useEditor.setState({ upstairsExit: null });
    const { refusal } = tried(() => next?.());
    if (refusal) notify(refusal, { tone: 'warning' });
  };
  return (
    <Modal title="Does this lead down to the street?" onClose={closeAnd()}>
      <p>
        From Outside, one can walk round to any other outside door. That is true of a fire escape, but not of a balcony:
        draw a balcony as an outdoor area, and then add its door.
      </p>
      <div className="modal-actions">
        <Button onPress={closeAnd(proceed)}>Yes, it leads Outside</Button>
        <Button variant="primary" autoFocus onPress={closeAnd(() => setTool('outdoor'))}>
          Draw a balcony
        </Button>
      </div>
    </Modal>
  );
}
