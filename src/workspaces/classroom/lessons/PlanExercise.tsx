import { useEffect, useMemo, useState } from 'react';
import { gridPlan } from '../../../analysis/classroom/grid.ts';
import { type Outline, signatureOf } from '../../../analysis/classroom/outline.ts';
import { runOfSignature } from '../../../analysis/classroom/runs.ts';
import { designationGraph } from '../../../analysis/classroom/world.ts';
import type { Plan } from '../../../plan/plan.ts';
import { fetchExample } from '../../../store/examples.ts';
import { messageOf } from '../../../store/notices.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { WorldCard } from '../automata/WorldView.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import { type Bench, useBench, walkedSoFar } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { Verdict } from '../Page.tsx';
import { SensorChips } from '../SensorChips.tsx';
import { WalkBuilder } from '../WalkBuilder.tsx';
import { LessonPage } from './LessonPage.tsx';
import type { PlanLesson } from './syllabus.ts';

export function PlanExercise({ lesson }: { lesson: PlanLesson }) {
  const [{ plan, failure }, setHome] = useState<{ plan?: Plan; failure?: string }>({});
  useEffect(() => {
    const { home } = lesson;
    if (typeof home !== 'string') return setHome({ plan: gridPlan(home) });
    fetchExample(home).then(setHome, (error) => setHome({ failure: messageOf(error) }));
  }, [lesson]);
  const { value: outline, error } = useTask('outlineOf', plan ? [plan] : null);
  if (plan && outline) return <Ready {...{ lesson, plan, outline }} />;
  return (
    <LessonPage lesson={lesson}>
      <Pending error={failure ?? error} />
    </LessonPage>
  );
}

function Ready({ lesson, plan, outline }: { lesson: PlanLesson; plan: Plan; outline: Outline }) {
  const { exercise, picture } = lesson;
  const isWalk = exercise.kind === 'walk';
  const bench = useBench(plan, outline, plan, isWalk ? exercise.sensors : []);
  const { walk, step, sensors } = bench;
  const attempt = useMemo(() => ({ walk: walk.slice(0, step), sensors }), [walk, step, sensors]);
  const [handedIn, handIn] = useState<typeof attempt | null>(null);
  const { value: judgement, error } = useTask('judgeAttempt', attempt === handedIn ? [plan, exercise, attempt] : null);
  const designation = useMemo(() => designationGraph(outline), [outline]);
  return (
    <LessonPage
      lesson={lesson}
      onCheck={() => handIn(attempt)}
      isRight={judgement?.isRight}
      feedback={
        judgement ? (
          <Verdict isGood={judgement.isRight}>
            <strong>{judgement.isRight ? 'Right.' : 'Not yet.'}</strong> {judgement.message}
          </Verdict>
        ) : (
          attempt === handedIn && <Pending error={error} />
        )
      }
      side={
        <>
          <BenchPlan bench={bench} sensors={isWalk ? sensors : undefined} walks={isWalk ? undefined : []} />
          {isWalk ? <WalkBuilder bench={bench} /> : <SensorChips bench={bench} />}
        </>
      }
    >
      <div className="boards">
        {!picture && <WorldCard bench={bench} />}
        {picture === 'designation' && <GraphCard title="Discernment designation" shown={designation} />}
        {typeof picture === 'object' && <SignatureCard bench={bench} routine={picture.routine} />}
      </div>
    </LessonPage>
  );
}

function SignatureCard({ bench, routine }: { bench: Bench; routine: string }) {
  const { source, outline, sensors } = bench;
  const { value: graphs } = useTask('routineGraphs', [source, routine, sensors, 'nfa']);
  return (
    <GraphCard
      title={`Signature automaton of ${outline.itineraries.get(routine)}`}
      shown={graphs?.signature}
      bench={bench}
      runIn={(graph) => runOfSignature(graph, signatureOf(outline, walkedSoFar(bench), sensors))}
    />
  );
}
