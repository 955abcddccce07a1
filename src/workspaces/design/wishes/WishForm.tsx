import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../../ui/Button.tsx';
import { useLatest } from '../../../ui/hooks.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { focusUnreadField } from '../../../ui/ParsedField.tsx';

interface WishFormProps {
  title: string;
  isNew: boolean;
  isComplete?: boolean;
  /** Gives whether it was saved. */
  onSave(): boolean;
  onClose(): void;
  /** Saves what has been typed, and goes on to something else. */
  onward?: { label: string; go(): void };
  children: ReactNode;
}

/** The frame of every dialog about a wish. It does not close over text that could not be read. */
export function WishForm({ title, isNew, isComplete = true, onSave, onClose, onward, children }: WishFormProps) {
  const fields = useRef<HTMLDivElement>(null);
  const save = useLatest(onSave);
  // A field is read as it loses the focus, and what it then says could move a button from under the pointer. So the
  // buttons leave the focus where it is until they have been pressed.
  const saveThen = (next: () => void) => () => {
    const typedIn = fields.current!.querySelector<HTMLElement>(':focus');
    flushSync(() => typedIn?.blur());
    if (focusUnreadField(fields.current!)) return;
    if (save.current()) next();
    else typedIn?.focus();
  };
  return (
    <Modal title={title} onClose={onClose}>
      <div ref={fields} className="wish-fields">
        {children}
      </div>
      <div className="modal-actions">
        {onward && (
          <Button
            preventFocusOnPress
            variant="link"
            className="wish-onward"
            isDisabled={!isComplete}
            onPress={saveThen(onward.go)}
          >
            {onward.label}
          </Button>
        )}
        <Button preventFocusOnPress onPress={onClose}>
          Cancel
        </Button>
        <Button preventFocusOnPress variant="primary" isDisabled={!isComplete} onPress={saveThen(onClose)}>
          {isNew ? 'Add' : 'Save'}
        </Button>
      </div>
    </Modal>
  );
}
