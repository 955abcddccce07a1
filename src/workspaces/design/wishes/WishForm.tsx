import { type ReactNode, useRef } from 'react';
import { Button } from '../../../ui/Button.tsx';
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
  const saveThen = (next: () => void) => () => focusUnreadField(fields.current!) || (onSave() && next());
  return (
    <Modal title={title} onClose={onClose}>
      <div ref={fields} className="wish-fields">
        {children}
      </div>
      <div className="modal-actions">
        {onward && (
          <Button variant="link" className="wish-onward" isDisabled={!isComplete} onPress={saveThen(onward.go)}>
            {onward.label}
          </Button>
        )}
        <Button onPress={onClose}>Cancel</Button>
        <Button variant="primary" isDisabled={!isComplete} onPress={saveThen(onClose)}>
          {isNew ? 'Add' : 'Save'}
        </Button>
      </div>
    </Modal>
  );
}
