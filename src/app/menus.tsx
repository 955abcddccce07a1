import { ArrowLeft, BookOpen, ChevronDown, Library, Pencil } from 'lucide-react';
import { useState } from 'react';
import { type Example, MYRA_STAGES, OTHER_EXAMPLES, openExample } from '../store/examples.ts';
import { attempt } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { navigate } from '../store/route.ts';
import { openSaved, usePlanBefore } from '../store/saved-plans.ts';
import { Button } from '../ui/Button.tsx';
import { MenuButton } from '../ui/Menu.tsx';
import { DetailsDialog } from './DetailsDialog.tsx';
import { importFromPicture, importFromSweetHome, newPlan, openFromFile, saveAsFile } from './file-commands.ts';
import { SavedPlansDialog } from './SavedPlansDialog.tsx';

export function PlanMenu() {
  const name = usePlanStore((state) => state.plan.name);
  const [dialog, setDialog] = useState<'details' | 'saved-plans' | null>(null);
  const close = () => setDialog(null);
  const { before } = usePlanBefore();
  const back = before
    ? [{ label: `Back to “${before.name}”`, icon: ArrowLeft, run: () => attempt(() => openSaved(before.id)) }]
    : [];
  const groups = [
    { commands: [{ label: 'Name and details…', icon: Pencil, run: () => setDialog('details') }] },
    { commands: [newPlan, { label: 'Your plans…', icon: Library, run: () => setDialog('saved-plans') }, ...back] },
    { commands: [openFromFile, importFromPicture, importFromSweetHome, saveAsFile] },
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
      {dialog === 'saved-plans' && <SavedPlansDialog onClose={close} />}
    </>
  );
}

const opening = ({ file, title }: Example) => ({ label: title, run: () => attempt(() => openExample(file)) });

const GROUPS = [
  { commands: [{ label: 'Myra’s story, step by step', run: () => navigate('explain', 'story') }] },
  { title: 'Myra’s house (fictional)', commands: MYRA_STAGES.map(opening) },
  { title: 'More homes (fictional)', commands: OTHER_EXAMPLES.map(opening) },
];

export function ExamplesMenu() {
  return (
    <MenuButton label="Examples" groups={GROUPS} placement="bottom end">
      <Button icon={BookOpen}>
        <span className="header-word">Examples</span>
      </Button>
    </MenuButton>
  );
}
