import { useMemo } from 'react';
import { nfaGraph } from '../../../analysis/classroom/named-nfa.ts';
import { readNfaText } from '../../../analysis/classroom/nfa-text.ts';
import { bothObservers, clockedGraph } from '../../../analysis/classroom/observers.ts';
import { describeSet, exitsFrom, type Outline, signatureOf } from '../../../analysis/classroom/outline.ts';
import { runOfSignature, runOfWalk } from '../../../analysis/classroom/runs.ts';
import { designationGraph, fixedWorldGraph, reportGraph } from '../../../analysis/classroom/world.ts';
import type { Plan } from '../../../plan/plan.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { BigGraph } from '../present/BigGraph.tsx';
import { BigPlan } from '../present/BigPlan.tsx';
import type { Slide } from '../present/Presentation.tsx';
import { describeSteps } from '../present/slides.tsx';
import { type InclusionLesson, LESSONS, type Lesson, type PlanLesson } from './syllabus.ts';
import { useHome } from './use-home.ts';

/** What a slide shows of a lesson's home. */
interface Scene {
  lesson: PlanLesson;
  sensors: string[];
  /** The rooms entered so far. */
  rooms?: string[];
  showsFloor?: boolean;
  /** The solver's verdict on the walk or the sensors is the slide's text. */
  isJudged?: boolean;
}

function planSlides(lesson: PlanLesson): Omit<Slide, 'title'>[] {
  const {
    paragraphs: [first, second],
    task,
    hint,
    exercise,
    picture,
    walk = [],
    tries = [],
  } = lesson;
  const { sensors } = exercise;
  const scene = (parts: Partial<Scene>) => ({ lesson, sensors, ...parts });
  const told = (text?: string, parts: Partial<Scene> = {}) => ({ text, picture: <ScenePicture {...scene(parts)} /> });
  const worked = (parts: Partial<Scene>) => ({ ...told(undefined, parts), text: <SceneText {...scene(parts)} /> });
  const steps = walk.map((_, at) => worked({ rooms: walk.slice(0, at + 1) }));
  const isOnFloor = picture === 'designation';
  const asking = [
    told(`Your turn. ${task}`, { showsFloor: isOnFloor }),
    told(`Hint. ${hint}`, { showsFloor: isOnFloor }),
  ];
  const opening = [told(first, { showsFloor: picture !== 'clock' }), told(second)];
  if (exercise.kind === 'walk') return [...opening, ...asking, ...steps, worked({ rooms: walk, isJudged: true })];
  return [
    ...opening,
    ...steps,
    ...asking,
    ...tries.map((sensors) => worked({ sensors, isJudged: true, showsFloor: isOnFloor })),
  ];
}

function inclusionSlides({ paragraphs, task, hint, a, b, answer }: InclusionLesson): Omit<Slide, 'title'>[] {
  const both = (second: string) => (
    <div className="slide-pair">
      {Object.entries({ A: a, B: second }).map(([name, text]) => (
        <BigGraph key={name} graph={nfaGraph(`Automaton ${name}`, readNfaText(text))} isTitled />
      ))}
    </div>
  );
  const told = [...paragraphs, `Your turn. ${task}`, `Hint. ${hint}`].map((text) => ({ text, picture: both(b) }));
  return [...told, { text: `With the line “${answer}”, B accepts every word of A.`, picture: both(`${b}\n${answer}`) }];
}

/** All the lessons, one after another. */
export const LESSON_SLIDES: (Slide & { lesson: Lesson })[] = LESSONS.flatMap((lesson, at) =>
  ('home' in lesson ? planSlides(lesson) : inclusionSlides(lesson)).map((slide) => ({
    ...slide,
    lesson,
    title: `${at + 1}. ${lesson.title}`,
  })),
);

function walkThrough(outline: Outline, rooms: string[] = []): string[] {
  const walk: string[] = [];
  for (const room of rooms) walk.push(exitsFrom(outline, walk).find(({ to }) => to === room)!.id);
  return walk;
}

function SceneText({ lesson, sensors, rooms, isJudged }: Scene) {
  const { plan, outline } = useHome(lesson);
  const attempt = useSteady({ walk: outline ? walkThrough(outline, rooms) : [], sensors });
  const { value: judgement } = useTask(
    'judgeAttempt',
    isJudged && plan && outline ? [plan, lesson.exercise, attempt] : null,
  );
  if (!outline || (isJudged && !judgement)) return <span aria-busy />;
  if (judgement)
    return judgement.isRight || rooms
      ? `Right. ${judgement.message}`
      : `Try ${describeSet(outline, sensors)}. ${judgement.message}`;
  return describeSteps(
    outline,
    attempt.walk,
    lesson.picture === 'observers' || sensors.length === outline.sensors.size ? null : sensors,
  );
}

function ScenePicture(scene: Scene) {
  const { plan, outline, error } = useHome(scene.lesson);
  if (!plan || !outline) return <div aria-busy={!error}>{error && <Pending error={error} />}</div>;
  return scene.showsFloor ? (
    <BigPlan plan={plan} sensors={scene.sensors} />
  ) : (
    <SceneGraph {...scene} {...{ plan, outline }} />
  );
}

function SceneGraph({ lesson, sensors, rooms, plan, outline }: Scene & { plan: Plan; outline: Outline }) {
  const { picture } = lesson;
  const walk = walkThrough(outline, rooms);
  const { value: graphs, error } = useTask(
    'routineGraphs',
    typeof picture === 'object' ? [plan, picture.routine, sensors, 'nfa'] : null,
  );
  const world = useMemo(
    // With every sensor on, the labels would say no more than the rooms' names do.
    () => (sensors.length === plan.sensors.length ? fixedWorldGraph(outline, null) : reportGraph(outline, sensors)),
    [plan, outline, sensors],
  );
  if (!picture) return <BigGraph graph={world} runIn={rooms && ((graph) => runOfWalk(graph, walk))} />;
  if (picture === 'designation') return <BigGraph graph={designationGraph(outline)} />;
  if (picture === 'clock') return <BigGraph graph={clockedGraph(plan, sensors)} />;
  if (picture === 'observers')
    return (
      <div className="slide-pair">
        {bothObservers(plan, outline, sensors).map(({ graph, runIn, describe }) => (
          <BigGraph
            key={graph.title}
            graph={graph}
            isTitled
            caption={rooms && describe(walk)}
            runIn={rooms && runIn(walk)}
          />
        ))}
      </div>
    );
  if (!graphs) return <div aria-busy={!error}>{error && <Pending error={error} />}</div>;
  return (
    <BigGraph
      graph={graphs.signature}
      runIn={rooms && ((graph) => runOfSignature(graph, signatureOf(outline, walk, sensors)))}
    />
  );
}
