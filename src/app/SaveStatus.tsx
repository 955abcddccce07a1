import { Check, Ellipsis, TriangleAlert } from 'lucide-react';
import { flush, useSaveState } from '../store/autosave.ts';
import { Button } from '../ui/Button.tsx';
import { saveAsFile } from './file-commands.ts';

const LOOKS = {
  saved: { icon: Check, words: 'Saved on this device' },
  saving: { icon: Ellipsis, words: 'Saving…' },
  failed: { icon: TriangleAlert, words: 'Not saved' },
};

export function SaveStatus() {
  const { status } = useSaveState();
  const { icon: Icon, words } = LOOKS[status];
  return (
    <span className={`save-status save-${status}`} title={words}>
      <Icon size={14} aria-hidden />
      <span>{words}</span>
    </span>
  );
}

/** A bar that stays for as long as the plan cannot be saved. */
export function SaveFailure() {
  const state = useSaveState();
  if (state.status !== 'failed') return null;
  return (
    <div className="save-failure row" role="alert">
      <p>
        <strong>Your latest changes are not saved.</strong> {state.message}
      </p>
      <Button icon={saveAsFile.icon} onPress={saveAsFile.run}>
        Download the plan
      </Button>
      <Button onPress={flush}>Try again</Button>
    </div>
  );
}
