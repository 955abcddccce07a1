import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Modal as AriaModal, Dialog, Heading, ModalOverlay } from 'react-aria-components';
import { IconButton } from './Button.tsx';
import './overlays.css';

interface ModalProps {
  title: string;
  wide?: boolean;
  /** It holds much that is not yet saved, so a stray click outside does not close it. */
  holdsWork?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered. Put its buttons in a `div.modal-actions`. */
export function Modal({ title, wide, holdsWork, onClose, children }: ModalProps) {
  return (
    <ModalOverlay className="modal-backdrop" isOpen isDismissable={!holdsWork} onOpenChange={() => onClose()}>
      <AriaModal className={`modal island ${wide ? 'modal-wide' : ''}`}>
        <Dialog className="stack">
          <div className="modal-head">
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label="Close" onPress={onClose} />
          </div>
          {children}
        </Dialog>
      </AriaModal>
    </ModalOverlay>
  );
}
