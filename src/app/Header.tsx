import { House, Link, Redo2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { Tabs } from 'react-aria-components';
import { redo, undo, usePlanStore } from '../store/plan-store.ts';
import { navigate, useRoute, WORKSPACES, type Workspace } from '../store/route.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { PillTabs } from '../ui/PillTabs.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { ExportMenu } from './ExportMenu.tsx';
import { openFromFile, saveAsFile } from './file-commands.ts';
import { ExamplesMenu, PlanMenu } from './menus.tsx';
import { SaveStatus } from './SaveStatus.tsx';
import { ShareDialog } from './ShareDialog.tsx';
import './header.css';

/** `panel` is the id of the element that shows the workspace. */
export function Header({ panel }: { panel: string }) {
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
      <WorkspaceTabs panel={panel} />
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

const TABS = Object.entries(WORKSPACES).map(([id, name]) => ({ id, name }));

/** The page stays outside `Tabs`, which renders its children twice and searches a panel after every change to it. */
function WorkspaceTabs({ panel }: { panel: string }) {
  const workspace = useRoute((route) => route.workspace);
  return (
    <Tabs
      className="header-tabs"
      selectedKey={workspace}
      onSelectionChange={(key) => key !== workspace && navigate(key as Workspace)}
    >
      <PillTabs label="Workspace" tabs={TABS} panel={panel} />
    </Tabs>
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
