import { hashOf } from '../../collections/luck.ts';
import { itemWithId } from '../../plan/ids.ts';
import { namesOf } from '../../plan/names.ts';
import { following } from '../../plan/routines/logic.ts';
import { allMentionsOf } from '../../plan/routines/mentions.ts';
import { describeCondition } from '../../plan/routines/sentences.ts';
import { Stopped } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { InputError } from '../../text/input-error.ts';
import { itineraryGraph } from '../classroom/automata.ts';
import type { Graph } from '../classroom/graph.ts';
import { nfaGraph } from '../classroom/named-nfa.ts';
import { readNfaText } from '../classroom/nfa-text.ts';
import type { Outline } from '../classroom/outline.ts';
import { type Source, type Subject, subjectOf } from '../classroom/subject.ts';
import { fixedWorldGraph } from '../classroom/world.ts';
import { automatonExercise } from './automaton.ts';
import type { Entry, Exercise, Solution } from './exercise.ts';
import { inclusionExercise } from './inclusion.ts';
import { sensorsExercise } from './sensors.ts';
import {
  type Answer,
  type Ask,
  type Question,
  type Sheet,
  sensorsShownFor,
  sourceOf,
  takenFor,
  withOpposites,
} from './sheet.ts';
import { type Dealt, variantFor } from './variants.ts';
import { confusionExercise, walkExercise } from './walks.ts';

/** What one answer may cost, whoever wrote it. */
const BUDGET = { stateBudget: 300_000, timeLimit: 10 };
const MOST_EDGES = 500;

/** A question as a student sees it. */
export interface Posed extends Dealt, Pick<Exercise, 'prompt' | 'facts'> {
  /** Changes when the question does, but not with its points or its note. */
  asked: string;
  rules: Entry[];
  key: Entry[];
  outline: Outline | null;
  world: Graph | null;
  /** The automata that the student is given. */
  graphs: Graph[];
}

/** `unmarked` is no verdict: the answer could not be judged, and is for the teacher to look at. */
export interface Mark {
  outcome: 'right' | 'wrong' | 'unreadable' | 'blank' | 'unmarked';
  reason?: string;
}

function ready({ ask, source }: Dealt, given: RunOptions): { exercise: Exercise; subject?: Subject } {
  const run = { ...BUDGET, ...given };
  if (ask.kind === 'inclusion') return { exercise: inclusionExercise(ask, run) };
  if (!source) throw new InputError('It is about no plan or problem.');
  const plain = subjectOf(source, run);
  const subject = { ...plain, outline: withOpposites(plain.outline, source) };
  if (subject.outline.edges.size > MOST_EDGES)
    throw new InputError(`Its world graph has over ${MOST_EDGES} edges, which is too many for an exercise.`);
  if (ask.kind === 'walk') return { subject, exercise: walkExercise(ask, subject) };
  if (ask.kind === 'confuse') return { subject, exercise: confusionExercise(ask, subject) };
  if (ask.kind === 'sensors') return { subject, exercise: sensorsExercise(ask, subject, source) };
  return { subject, exercise: automatonExercise(ask, subject) };
}

/** Throws an `InputError` if the question does not fit its subject. */
export async function pose(question: Question, about: Source | null, student: string, run: RunOptions): Promise<Posed> {
  const { id: _id, points: _points, note: _note, subject: subjectId, ...wanted } = question;
  const dealt =
    wanted.kind === 'variant'
      ? await variantFor(wanted, student, run)
      : { ask: wanted, source: about && takenFor(wanted.kind, about) };
  const { exercise, subject } = ready(dealt, run);
  const { prompt, facts, key = [], itineraries } = exercise;
  return {
    ...dealt,
    asked: fingerprintOf(dealt.ask, subjectId, subject?.outline),
    prompt,
    facts,
    rules: subject ? rulesOf(itineraries, dealt.source!, subject) : [],
    key,
    outline: subject?.outline ?? null,
    world: subject ? fixedWorldGraph(subject.outline, sensorsShownFor(dealt.ask, subject.outline)) : null,
    graphs: graphsOf(dealt, itineraries, subject),
  };
}

/** A refusal names the question. */
export async function poseSheet(sheet: Sheet, student: string, run: RunOptions): Promise<Posed[]> {
  const all: Posed[] = [];
  for (const question of sheet.questions)
    all.push(await ofQuestion(all.length, pose(question, sourceOf(sheet, question), student, run)));
  return all;
}

export const ofQuestion = <Result>(at: number, work: Promise<Result>): Promise<Result> =>
  work.catch((error) => {
    throw error instanceof InputError ? new InputError(`Question ${at + 1} cannot be set. ${error.message}`) : error;
  });

function fingerprintOf(ask: Ask, subject?: string, outline?: Outline): string {
  const fields = Object.entries(ask)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  // A variant has no subject, so the names of its rooms stand for one.
  const about = subject ?? (outline && [...outline.places.values()]);
  const world = outline && [outline.start, ...[...outline.edges.values()].map(({ id, from, to }) => [id, from, to])];
  return hashOf(JSON.stringify([fields, about, world]))
    .toString(16)
    .padStart(8, '0');
}

/** The rules of a plan's routines, and of those that they lean on. A name that is its own rule needs none. */
function rulesOf(itineraries: string[], source: Source, { routineOf }: Subject): Entry[] {
  if ('world' in source) return [];
  const routines = itineraries
    .map(routineOf)
    .filter(Boolean)
    .flatMap((routine) => allMentionsOf(source, following(routine)).routines);
  return [...new Set(routines)]
    .map((id) => ({
      term: `“${namesOf(source).routine(id)}”`,
      text: describeCondition(source, itemWithId(source.routines, id).condition),
    }))
    .filter(({ term, text }) => term !== `“${text}”`);
}

function graphsOf({ ask, source }: Dealt, itineraries: string[], subject?: Subject): Graph[] {
  if (ask.kind === 'inclusion')
    return [nfaGraph('Automaton A', readNfaText(ask.a)), nfaGraph('Automaton B', readNfaText(ask.b))];
  if (!subject || !source || !('world' in source)) return [];
  return [...new Set(itineraries)].map((id) => {
    const graph = itineraryGraph(
      `Itinerary ${subject.outline.itineraries.get(id)}`,
      subject.outline,
      subject.itinerary(id),
    );
    if ('refusal' in graph) throw new InputError(graph.refusal);
    return graph;
  });
}

/** Any right answer passes: none is stored, the solver decides. */
export async function markAnswer(dealt: Dealt, answer: Answer | undefined, run: RunOptions): Promise<Mark> {
  if (!answer) return { outcome: 'blank' };
  const { exercise } = ready(dealt, run);
  try {
    const reason = await exercise.faultIn(answer);
    return reason === null ? { outcome: 'right' } : { outcome: 'wrong', reason };
  } catch (error) {
    if (error instanceof InputError) return { outcome: 'unreadable', reason: error.message };
    if (error instanceof Stopped) return { outcome: 'unmarked', reason: error.message };
    throw error;
  }
}

/** Throws an `InputError` if there is no right answer, or none is found within the budget for marking. */
export async function solutionOf(dealt: Dealt, run: RunOptions): Promise<Solution> {
  try {
    return await ready(dealt, run).exercise.solve();
  } catch (error) {
    throw error instanceof Stopped ? new InputError(`It is too hard to mark. ${error.message}`) : error;
  }
}
