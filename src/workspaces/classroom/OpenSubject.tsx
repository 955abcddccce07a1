import type { ComponentType } from 'react';
import type { Outline } from '../../analysis/classroom/outline.ts';
import type { Source } from '../../analysis/classroom/subject.ts';
import { useQuestion } from '../../store/answer-store.ts';
import { FIRST_EXAMPLE, openExample } from '../../store/examples.ts';
import { attempt } from '../../store/notices.ts';
import { useOpenProblem } from '../../store/open-file.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { useTask } from '../../store/use-task.ts';
import { unknownFieldWarnings } from '../../text/unknown-fields.ts';
import { listOf } from '../../text/words.ts';
import { Button } from '../../ui/Button.tsx';
import { ConstraintView } from './automata/ConstraintView.tsx';
import { DesignationView } from './automata/DesignationView.tsx';
import { RoutineView } from './automata/RoutineView.tsx';
import { WorldView } from './automata/WorldView.tsx';
import { type Bench, useBench } from './bench.ts';
import { SubjectWarnings } from './Page.tsx';
import { AlgorithmView } from './search/AlgorithmView.tsx';
import { LatticeView } from './search/LatticeView.tsx';

const VIEWS: Record<string, ComponentType<{ bench: Bench }>> = {
  world: WorldView,
  designation: DesignationView,
  routine: RoutineView,
  constraint: ConstraintView,
  algorithm: AlgorithmView,
  lattice: LatticeView,
};

/** A view of the bare problem, if one is open, and otherwise of the open plan. */
export function OpenSubject({ view }: { view: string }) {
  const question = useQuestion();
  const source = useOpenProblem().problem ?? question;
  const { value: outline, error } = useTask('outlineOf', [source]);
  if (outline) return <Ready key={view} {...{ view, source, outline }} />;
  if (!error) return <p className="classroom-main muted">Building the world graph…</p>;
  return (
    <div className="classroom-main">
      <h2>There is no world graph yet</h2>
      <p>{error} Finish the plan in Design, or teach from the paper’s own example.</p>
      <div className="row">
        <Button variant="primary" onPress={() => attempt(() => openExample(FIRST_EXAMPLE))}>
          Open Myra’s house
        </Button>
        <Button onPress={() => navigate('design')}>Go to Design</Button>
      </div>
    </div>
  );
}

function Ready({ view, source, outline }: { view: string; source: Source; outline: Outline }) {
  const drawn = usePlanStore((state) => state.settled);
  const bench = useBench(source, outline, 'world' in source ? null : drawn);
  const simplified =
    outline.simplified.length > 0
      ? [
          `This is the plan in the paper’s terms, without ${listOf(outline.simplified, 'or')}. Its verdicts may differ from Design’s.`,
        ]
      : [];
  const View = VIEWS[view]!;
  return (
    <SubjectWarnings value={[...unknownFieldWarnings(source), ...simplified]}>
      <View bench={bench} />
    </SubjectWarnings>
  );
}
