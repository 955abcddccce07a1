import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { openSlot } from '../store/autosave.ts';
import { attempt, offerUndo } from '../store/notices.ts';
import { deletePlan, duplicatePlan, listPlans, openSaved, renamePlan, type SavedPlan } from '../store/saved-plans.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { download } from '../ui/device-files.ts';
import { Modal } from '../ui/Modal.tsx';
import { TextField } from '../ui/ParsedField.tsx';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function SavedPlansDialog({ onClose }: { onClose(): void }) {
  const [entries, setEntries] = useState<SavedPlan[] | null>(null);
  useEffect(() => void attempt(async () => setEntries(await listPlans())), []);
  const change = (action: () => Promise<void>) =>
    attempt(async () => {
      await action();
      setEntries(await listPlans());
    });
  return (
    <Modal title="Your plans" onClose={onClose}>
      <p className="muted small">
        These are kept in this browser, on this device only. Clearing the browser’s data removes them, so save a file of
        any that matter.
      </p>
      <ul className="plain-list">
        {entries?.map((entry) => (
          <Entry key={entry.id} entry={entry} change={change} onOpened={onClose} />
        ))}
      </ul>
    </Modal>
  );
}

interface EntryProps {
  entry: SavedPlan;
  change(action: () => Promise<void>): void;
  onOpened(): void;
}

function Entry({ entry: { id, name, savedAt, refusal, stored }, change, onOpened }: EntryProps) {
  const [isRenaming, setRenaming] = useState(false);

  async function remove() {
    const restore = await deletePlan(id);
    offerUndo(`Deleted “${name}”.`, () => change(restore));
  }

  function rename(typed: string) {
    setRenaming(false);
    change(() => renamePlan(id, typed));
  }

  const open = async () => (await attempt(() => openSaved(id))) && onOpened();
  const rescue = () => download(name, 'discreet.json', JSON.stringify(stored ?? null, null, 2), 'application/json');
  return (
    <li className="saved-plan">
      {isRenaming ? (
        <TextField label="New name" hideLabel autoFocus text={name} onCommit={rename} />
      ) : (
        <Button variant="quiet" className="saved-plan-open" isDisabled={refusal !== null} onPress={open}>
          <strong>{name}</strong>
          <span className="muted small">{id === openSlot().id ? 'Open now' : WHEN.format(savedAt)}</span>
        </Button>
      )}
      {refusal === null ? (
        <>
          <IconButton icon={Pencil} label={`Rename ${name}`} onPress={() => setRenaming(!isRenaming)} />
          <IconButton icon={Copy} label={`Duplicate ${name}`} onPress={() => change(() => duplicatePlan(id))} />
        </>
      ) : (
        <IconButton icon={Download} label={`Download what is left of ${name}`} onPress={rescue} />
      )}
      <IconButton icon={Trash2} label={`Delete ${name}`} onPress={() => change(remove)} />
      {refusal !== null && <Callout>It cannot be opened, but you can download it. {refusal}</Callout>}
    </li>
  );
}
