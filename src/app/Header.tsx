import { House, Link, Redo2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { redo, undo, usePlanStore } from '../store/plan-store.ts';
import { WORKSPACES } from '../store/route.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { PillTabs } from '../ui/PillTabs.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { ExportMenu } from './ExportMenu.tsx';
import { openFromFile, saveAsFile } from './file-commands.ts';
import { ExamplesMenu, PlanMenu } from './menus.tsx';
import { SaveStatus } from './SaveStatus.tsx';
import { ShareDialog } from './ShareDialog.tsx';
import './header.css';

export function Header() {
  const [isSharing, setSharing] = useState(false);
  useShortcuts([openFromFile, saveAsFile]);
  return (
    <header className="header">
      <div className="header-start">
        <h1 className="logo">
          <House size={20} aria-hidden />
          <span>Discreet</span>
        </h1>
        <PlanMenu />
        <SaveStatus />
      </div>
      <PillTabs label="Workspace" tabs={Object.entries(WORKSPACES).map(([id, name]) => ({ id, name }))} />
      <div className="header-end">
        <History />
        <ExamplesMenu />
        <Button icon={Link} onPress={() => setSharing(true)}>
          <span className="header-word">Share</span>
        </Button>
        <ExportMenu />
      </div>
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}

function History() {
  const canUndo = usePlanStore((state) => state.past.length > 0);
  const canRedo = usePlanStore((state) => state.future.length > 0);
  const history = [
    { label: 'Undo', icon: Undo2, shortcut: 'Mod+Z', enabled: canUndo, run: undo },
    { label: 'Redo', icon: Redo2, shortcut: ['Mod+Shift+Z', 'Mod+Y'], enabled: canRedo, run: redo },
  ];
  useShortcuts(history);
  return history.map(({ label, icon, enabled, run }) => (
    <IconButton key={label} icon={icon} label={label} isDisabled={!enabled} onPress={run} />
  ));
}
