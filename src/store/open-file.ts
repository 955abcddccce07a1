import { openAsNew } from './library.ts';
import { attempt } from './notices.ts';
import { useOpenProblem } from './problem-store.ts';
import { navigate } from './route.ts';
import { ask } from './solver.ts';

/** Opens a plan beside those in the library, or a problem in Classroom. A file that cannot be read changes nothing. */
export function openFile(file: File, { keepsView = false } = {}): Promise<boolean> {
  return attempt(async () => {
    const read = await ask('readFile', [file]);
    if (read.kind === 'plan') {
      await openAsNew(read);
      if (!keepsView && read.plan.doubts.length > 0) navigate('design');
    } else {
      useOpenProblem.setState({ problem: read.problem });
      if (!keepsView) navigate('classroom');
    }
  }, `“${file.name}” was not opened. `);
}
