import { FolderOpen, Undo2 } from 'lucide-react';
import { openFile } from '../../store/open-file.ts';
import { useOpenProblem } from '../../store/problem-store.ts';
import { Button } from '../../ui/Button.tsx';
import { pickFile } from '../../ui/pick-file.ts';

async function openProblem(): Promise<void> {
  const file = await pickFile('.json,application/json');
  if (file) await openFile(file, { keepsView: true });
}

/** Switches between the open plan and a bare problem file. */
export function SourceBar() {
  const { problem } = useOpenProblem();
  return (
    <div className="row source-bar">
      {problem && (
        <Button icon={Undo2} onPress={() => useOpenProblem.setState({ problem: null })}>
          Back to the plan
        </Button>
      )}
      <Button variant="quiet" icon={FolderOpen} onPress={openProblem}>
        Open a problem file…
      </Button>
    </div>
  );
}
