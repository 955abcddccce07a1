import { Check, Ellipsis, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { useIsAtRisk, useSaveState } from '../store/autosave.ts';
import { Button } from '../ui/Button.tsx';
import { Modal } from '../ui/Modal.tsx';
import { saveAsFile } from './file-commands.ts';

const LOOKS = {
  saved: { icon: Check, words: 'Saved on this device' },
  saving: { icon: Ellipsis, words: 'Saving…' },
  failed: { icon: TriangleAlert, words: 'Not saved' },
};

/** Made once, so that the button is not rendered again at every save. */
const KEEP_A_COPY = <span className="header-word">Keep a copy</span>;

export function SaveStatus() {
  const { status } = useSaveState();
  const isAtRisk = useIsAtRisk();
  const [isExplaining, setExplaining] = useState(false);
  const { icon: Icon, words } = LOOKS[status];
  return (
    <>
      <span className={`save-status save-${status}`} title={words}>
        <Icon size={14} aria-hidden />
        <span>{words}</span>
      </span>
      {isAtRisk && status !== 'failed' && (
        <Button variant="quiet" className="save-risk" icon={TriangleAlert} onPress={() => setExplaining(true)}>
          {KEEP_A_COPY}
        </Button>
      )}
      {isExplaining && <RiskDialog onClose={() => setExplaining(false)} />}
    </>
  );
}

function RiskDialog({ onClose }: { onClose(): void }) {
  function keepCopy() {
    saveAsFile.run();
    onClose();
  }
  return (
    <Modal title="Keep a copy of this plan" onClose={onClose}>
      <p>
        Your plans are saved in this browser, but it has not promised to keep them. Safari may clear them after seven
        days without a visit. Other browsers do so when space runs short, or when a private window closes.
      </p>
      <p>A downloaded file holds the whole plan, and opens in Discreet on any device.</p>
      <div className="modal-actions">
        <Button variant="primary" icon={saveAsFile.icon} onPress={keepCopy}>
          Download the plan
        </Button>
      </div>
    </Modal>
  );
}
