import { useMemo, useState } from 'react';
import { bothObservers, clockedGraph } from '../../../analysis/classroom/observers.ts';
import { type Outline, signatureOf } from '../../../analysis/classroom/outline.ts';
import { runOfSignature } from '../../../analysis/classroom/runs.ts';
import { designationGraph } from '../../../analysis/classroom/world.ts';
import type { Plan } from '../../../plan/plan.ts';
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
import { useHome } from './use-home.ts';

export function PlanExercise({ lesson }: { lesson: PlanLesson }) {
  const { plan, outline, error } = useHome(lesson);
  if (plan && outline) return <Ready {...{ lesson, plan, outline }} />;
  return (
    <LessonPage lesson={lesson}>
      <Pending error={error} />
    </LessonPage>
  );
}

function Ready({ lesson, plan, outline }: { lesson: PlanLesson; plan: Plan; outline: Outline }) {
  const { exercise, picture } = lesson;
  const isWalk = exercise.kind === 'walk';
  const isWalked = isWalk || picture === 'observers';
  const bench = useBench(plan, outline, plan, exercise.sensors);
  const { walk, step, sensors } = bench;
  const attempt = useMemo(() => ({ walk: walk.slice(0, step), sensors }), [walk, step, sensors]);
  const [handedIn, handIn] = useState<typeof attempt | null>(null);
  const { value: judgement, error } = useTask('judgeAttempt', attempt === handedIn ? [plan, exercise, attempt] : null);
  const designation = useMemo(() => designationGraph(outline), [outline]);
  const clocked = useMemo(() => picture === 'clock' && clockedGraph(plan, sensors), [picture, plan, sensors]);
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
          <BenchPlan bench={bench} sensors={isWalk ? sensors : undefined} walks={isWalked ? undefined : []} />
          {!isWalk && <SensorChips bench={bench} />}
          {isWalked && <WalkBuilder bench={bench} isKept={!isWalk} hidesSignature={!isWalk} />}
        </>
      }
    >
      <div className={picture === 'observers' ? 'boards boards-across' : 'boards'}>
        {!picture && <WorldCard bench={bench} />}
        {picture === 'designation' && <GraphCard title="Discernment designation" shown={designation} />}
        {picture === 'observers' && <ObserverCards bench={bench} plan={plan} />}
        {clocked && <GraphCard title={clocked.title} shown={clocked} bench={bench} />}
        {typeof picture === 'object' && <RoutineSignatures bench={bench} routine={picture.routine} />}
      </div>
    </LessonPage>
  );
}

function RoutineSignatures({ bench, routine }: { bench: Bench; routine: string }) {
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

function ObserverCards({ bench, plan }: { bench: Bench; plan: Plan }) {
  const { outline, sensors, walk } = bench;
  const both = useMemo(() => bothObservers(plan, outline, sensors), [plan, outline, sensors]);
  return both.map(({ graph, runIn, describe }) => (
    <GraphCard
      key={graph.title}
      title={graph.title}
      definition={describe(walk)}
      shown={graph}
      bench={bench}
      runIn={runIn(walk)}
    />
  ));
}
