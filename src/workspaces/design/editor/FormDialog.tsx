import { type FormEvent, type ReactNode, useState } from 'react';
import { tried } from '../../../text/input-error.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { focusUnreadField } from '../../../ui/ParsedField.tsx';

interface FormDialogProps {
  title: string;
  action: string;
  /** May refuse with an `InputError`, which keeps the dialog open with the reason. */
  onSubmit?(): void;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ title, action, onSubmit, onClose, children }: FormDialogProps) {
  const [refusal, setRefusal] = useState<string>();
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (focusUnreadField(event.currentTarget)) return;
    const result = tried(() => onSubmit?.());
    setRefusal(result.refusal);
    if (!result.refusal) onClose();
  }
  return (
    <Modal title={title} onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        {children}
        {refusal && (
          <p className="field-refusal" role="alert">
            {refusal}
          </p>
        )}
        <div className="modal-actions">
          <Button variant="primary" type="submit">
            {action}
          </Button>
        </div>
      </form>
    </Modal>
  );
}
