import { setTool, useEditor } from '../../../store/editor-store.ts';
import { showingRefusal } from '../../../store/notices.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';

/** A door in an upper floor's outer wall is more often to a balcony, which is a room, than to Outside. */
export function UpstairsQuestion() {
  const proceed = useEditor((state) => state.upstairsExit);
  if (!proceed) return null;
  const closeAnd = (next?: () => void) => () => {
    useEditor.setState({ upstairsExit: null });
    if (next) showingRefusal(next);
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
