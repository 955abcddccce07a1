import { Download, FilePlus, FolderOpen, HousePlus, ImagePlus } from 'lucide-react';
import { writePlan } from '../files/plan-file.ts';
import { markDownloaded } from '../store/autosave.ts';
import { useOwnSet } from '../store/chosen-store.ts';
import { attempt, notify } from '../store/notices.ts';
import { openFile } from '../store/open-file.ts';
import { currentDocument } from '../store/plan-store.ts';
import { navigate } from '../store/route.ts';
import { openEmptyPlan } from '../store/saved-plans.ts';
import { fileWorker } from '../store/solver.ts';
import type { Command } from '../ui/command.ts';
import { download, pickFile } from '../ui/device-files.ts';

async function pickAndOpen(): Promise<void> {
  fileWorker();
  const file = await pickFile();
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
  run: pickAndOpen,
};

export const importFromSweetHome: Command = {
  label: 'Import from Sweet Home 3D…',
  icon: HousePlus,
  run: pickAndOpen,
};

export const importFromPicture: Command = {
  label: 'Import from a picture…',
  icon: ImagePlus,
  run: pickAndOpen,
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
    if (useOwnSet.getState().ownSet) notify('The file holds the plan, and not the set that you are trying.');
  },
};
