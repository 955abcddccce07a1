import { Download, FilePlus, FolderOpen, HousePlus } from 'lucide-react';
import { writePlan } from '../files/plan-file.ts';
import { markDownloaded } from '../store/autosave.ts';
import { openAsNew, openEmptyPlan } from '../store/library.ts';
import { attempt } from '../store/notices.ts';
import { currentDocument } from '../store/plan-store.ts';
import { useOpenProblem } from '../store/problem-store.ts';
import { navigate } from '../store/route.ts';
import { ask } from '../store/solver.ts';
import type { Command } from '../ui/command.ts';
import { download } from '../ui/download.ts';
import { pickFile } from '../ui/pick-file.ts';

/** Opens a plan beside those in the library, or a problem in Classroom. A file that cannot be read changes nothing. */
export function openFile(file: File): Promise<boolean> {
  return attempt(async () => {
    const read = await ask('readFile', [file]);
    if (read.kind === 'plan') {
      await openAsNew(read);
      if (read.plan.doubts.length > 0) navigate('design');
    } else {
      useOpenProblem.setState({ problem: read.problem });
      navigate('classroom');
    }
  }, `“${file.name}” was not opened. `);
}

async function pickAndOpen(accept: string): Promise<void> {
  const file = await pickFile(accept);
  if (file) await openFile(file);
}

export const newPlan: Command = {
  label: 'New plan',
  icon: FilePlus,
  run: async () => (await attempt(openEmptyPlan)) && navigate('design'),
};

export const openFromFile: Command = {
  label: 'Open a file…',
  icon: FolderOpen,
  shortcut: 'Mod+O',
  run: () => pickAndOpen('.json,.sh3d,application/json'),
};

export const importSweetHome: Command = {
  label: 'Import from Sweet Home 3D…',
  icon: HousePlus,
  run: () => pickAndOpen('.sh3d'),
};

export const saveAsFile: Command = {
  label: 'Save as a file',
  icon: Download,
  shortcut: 'Mod+S',
  worksEverywhere: true,
  run() {
    const { plan, images } = currentDocument();
    download(plan.name, 'discreet.json', writePlan(plan, images), 'application/json');
    markDownloaded();
  },
};
