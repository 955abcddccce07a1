import { Copy } from 'lucide-react';
import { useState } from 'react';
import { useOwnSet } from '../store/chosen-store.ts';
import { attempt, notify } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { useRoute, WORKSPACES } from '../store/route.ts';
import { useTask } from '../store/use-task.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Modal } from '../ui/Modal.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { optionsFrom } from '../ui/Select.tsx';
import { saveAsFile } from './file-commands.ts';

/** Some mail and chat programs cut a link at about this many characters. */
const SAFE_LENGTH = 8000;

export function ShareDialog({ onClose }: { onClose(): void }) {
  const plan = usePlanStore((state) => state.settled);
  const isTrying = useOwnSet(({ ownSet }) => ownSet !== null);
  const route = useRoute();
  const [workspace, setWorkspace] = useState(route.workspace);
  const { value: packed, error } = useTask('packPlan', [plan]);
  const view = [workspace, ...(workspace === route.workspace ? route.path : [])].join('/');
  const link = packed && `${location.origin}${location.pathname}#view=${view}&plan=${packed}`;
  const isLocal = /^(localhost|127\.0\.0\.1)$/.test(location.hostname);

  async function copy() {
    const preface = 'The link could not be copied. Select it and copy it by hand. ';
    if (await attempt(() => navigator.clipboard.writeText(link!), preface)) notify('The link is copied.');
  }

  return (
    <Modal title="Share a link" onClose={onClose}>
      <Callout>
        Whoever has the link can see this home, its routines and what must stay private. It cannot be taken back.
      </Callout>
      <div className="field">
        <span className="field-label">Opens in</span>
        <Segmented label="Opens in" value={workspace} options={optionsFrom(WORKSPACES)} onChange={setWorkspace} />
      </div>
      <input
        className="field-input"
        aria-label="Link"
        readOnly
        value={link ?? ''}
        onFocus={(event) => event.target.select()}
      />
      <p className="muted small">
        The plan is packed into the link itself, and no server sees it. The link leaves out traced pictures and any
        later changes. A saved file holds everything.
      </p>
      {isTrying && <Callout>A link or a file shows Discreet’s best set, and not the set that you are trying.</Callout>}
      {error && <Callout>The link could not be made. {error}</Callout>}
      {isLocal && (
        <p className="muted small">This link works on this computer only. To send the plan elsewhere, save a file.</p>
      )}
      {link && link.length > SAFE_LENGTH && (
        <Callout>This link is long, and some programs may cut it short. A file is safer.</Callout>
      )}
      <div className="modal-actions">
        <Button icon={saveAsFile.icon} onPress={saveAsFile.run}>
          {saveAsFile.label}
        </Button>
        <Button variant="primary" icon={Copy} isDisabled={!link} onPress={copy}>
          Copy the link
        </Button>
      </div>
    </Modal>
  );
}
