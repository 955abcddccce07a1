import { type ComponentType, useMemo } from 'react';
import { create } from 'zustand';
import type { Outline } from '../../analysis/classroom/outline.ts';
import type { Source } from '../../analysis/classroom/subject.ts';
import { remembered } from '../../collections/caches.ts';
import type { Plan } from '../../plan/plan.ts';
import { asInThePaper } from '../../sensing/as-in-the-paper.ts';
import { selectionIn, useAnswer, useQuestion } from '../../store/answer-store.ts';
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
import { SubjectNote, SubjectWarnings } from './Page.tsx';
import { AlgorithmView } from './search/AlgorithmView.tsx';
import { LatticeView } from './search/LatticeView.tsx';
import { WholeConstraintView } from './whole/WholeConstraintView.tsx';
import { WholeRoutineView } from './whole/WholeRoutineView.tsx';
import { WholeWorldView } from './whole/WholeWorldView.tsx';

const VIEWS: Record<string, ComponentType<{ bench: Bench }>> = {
  world: WorldView,
  designation: DesignationView,
  routine: RoutineView,
  constraint: ConstraintView,
  algorithm: AlgorithmView,
  lattice: LatticeView,
};

/** The views that differ for a plan with more in it than the paper has words for. */
const WHOLE_VIEWS: typeof VIEWS = { world: WholeWorldView, routine: WholeRoutineView, constraint: WholeConstraintView };

const useTerms = create(() => ({ arePapers: false }));

const wholeOf = remembered((plan: Plan): Source => ({ ...plan, isWhole: true }));

/** A view of the bare problem, if one is open, and otherwise of the open plan. */
export function OpenSubject({ view }: { view: string }) {
  const question = useQuestion();
  const isBeyondThePaper = useMemo(() => asInThePaper(question).ignored.length > 0, [question]);
  const { arePapers } = useTerms();
  const plan = useMemo(
    () => (isBeyondThePaper && !arePapers ? wholeOf(question) : question),
    [question, isBeyondThePaper, arePapers],
  );
  const source = useOpenProblem().problem ?? plan;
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
  const isWhole = 'isWhole' in source;
  // A shop offers several sensors for each room, and all of them at once would swamp every picture.
  const best = selectionIn(useAnswer()) ?? [];
  const bench = useBench(source, outline, 'world' in source ? null : drawn, isWhole ? best : undefined);
  const note = (isWhole || outline.simplified.length > 0) && (
    <p className="subject-note small">
      {isWhole
        ? 'This plan has more than the paper has words for, and is shown as Design solves it.'
        : `This is the plan in the paper’s terms, without ${listOf(outline.simplified, 'or')}.
          Its verdicts may differ from Design’s.`}
      <Button variant="link" onPress={() => useTerms.setState({ arePapers: isWhole })}>
        {isWhole ? 'Show it in the paper’s terms' : 'Show it as Design solves it'}
      </Button>
    </p>
  );
  const View = (isWhole && WHOLE_VIEWS[view]) || VIEWS[view]!;
  return (
    <SubjectWarnings value={unknownFieldWarnings(source)}>
      <SubjectNote value={note}>
        <View bench={bench} />
      </SubjectNote>
    </SubjectWarnings>
  );
}
