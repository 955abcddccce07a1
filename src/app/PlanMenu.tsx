import { ChevronDown, Library, Pencil } from 'lucide-react';
import { useState } from 'react';
import { usePlanStore } from '../store/plan-store.ts';
import { Button } from '../ui/Button.tsx';
import { MenuButton } from '../ui/Menu.tsx';
import { DetailsDialog } from './DetailsDialog.tsx';
import { importFromSweetHome, newPlan, openFromFile, saveAsFile } from './file-commands.ts';
import { LibraryDialog } from './LibraryDialog.tsx';

export function PlanMenu() {
  const name = usePlanStore((state) => state.plan.name);
  const [dialog, setDialog] = useState<'details' | 'library' | null>(null);
  const close = () => setDialog(null);
  const groups = [
    { commands: [{ label: 'Name and details…', icon: Pencil, run: () => setDialog('details') }] },
    { commands: [newPlan, { label: 'Your plans…', icon: Library, run: () => setDialog('library') }] },
    { commands: [openFromFile, importFromSweetHome, saveAsFile] },
  ];
  return (
    <>
      <MenuButton label="Plan" groups={groups}>
        <Button variant="quiet" className="plan-name" aria-label={`Plan menu: ${name}`}>
          <span>{name || 'Unnamed plan'}</span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      </MenuButton>
      {dialog === 'details' && <DetailsDialog onClose={close} />}
      {dialog === 'library' && <LibraryDialog onClose={close} />}
    </>
  );
}
