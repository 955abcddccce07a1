import { create } from 'zustand';
import { importDoubts } from '../plan/start.ts';
import type { Problem } from '../solver/problem.ts';
import { attemptToOpen } from './notices.ts';
import { onPlanOpened } from './plan-store.ts';
import { navigate } from './route.ts';
import { openAsNew } from './saved-plans.ts';
import { ask } from './solver.ts';

/** A bare problem file that Classroom shows in place of the open plan. It has no floor plan, and is not saved. */
export const useOpenProblem = create<{ problem: Problem | null }>(() => ({ problem: null }));

onPlanOpened(() => useOpenProblem.setState({ problem: null }));

/** A picture that was opened as a file, until Design takes it to make a plan of. */
export const useOpenedPicture = create<{ file: File | null }>(() => ({ file: null }));

/** Opens a plan beside the saved ones, or a problem in Classroom. A file that cannot be read changes nothing. */
export function openFile(file: File, { keepsView = false } = {}): Promise<boolean> {
  return attemptToOpen(file, async () => {
    const read = await ask('readFile', [file]);
    if (read.kind === 'plan') {
      await openAsNew(read);
      if (!keepsView && importDoubts(read.plan).length > 0) navigate('design');
    } else if (read.kind === 'picture') {
      useOpenedPicture.setState({ file });
      navigate('design');
    } else {
      useOpenProblem.setState({ problem: read.problem });
      if (!keepsView) navigate('classroom');
    }
  });
}
