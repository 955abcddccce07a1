import { isAlike, sumOf } from '../../collections/lists.ts';
import { forgetSpot } from '../../plan/edits/aiming.ts';
import { newId } from '../../plan/ids.ts';
import { type Sensor, watchesArea } from '../../plan/plan.ts';
import { oppositeId } from '../../plan/requirements.ts';
import { asInThePaper } from '../../sensing/as-in-the-paper.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { type UnknownField, unknownFieldWarnings } from '../../text/unknown-fields.ts';
import type { Outline } from '../classroom/outline.ts';
import type { Source } from '../classroom/subject.ts';

export const KIND_NAMES = {
  walk: 'A walk with a signature',
  confuse: 'Two walks that are confused',
  sensors: 'A choice of sensors',
  automaton: 'An automaton for a routine',
  inclusion: 'Inclusion of two languages',
};
export type Kind = keyof typeof KIND_NAMES;

export const DIFFICULTIES = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
export type Difficulty = keyof typeof DIFFICULTIES;

/** What a question asks. Ids are those of the problem that its subject stands for. */
export type Ask =
  /** Each report of the signature is a set of events. */
  | { kind: 'walk'; sensors: string[]; signature: string[][] }
  | { kind: 'confuse'; sensors: string[]; a: string; b: string }
  | { kind: 'sensors'; constraints: string[]; smallest: boolean }
  /** With `sensors` the automaton reads their reports, and without it reads moves. */
  | { kind: 'automaton'; routine: string; sensors?: string[] }
  /** Two automata, as they are typed. */
  | { kind: 'inclusion'; a: string; b: string };

export type AskOf<Wanted extends Kind> = Extract<Ask, { kind: Wanted }>;

/** A question that is made afresh for each student. */
export interface Variant {
  kind: 'variant';
  of: Kind;
  difficulty: Difficulty;
  seed: number;
}

export type Question = (Ask | Variant) & {
  id: string;
  points: number;
  /** The teacher's own words, shown with the question. */
  note: string;
  /** The id of what it is about. An inclusion and a variant have none. */
  subject?: string;
};

/** It holds no solution, so the teacher's copy and the students' are the same. */
export interface Sheet {
  /** Ties hand-ins to the sheet, whatever its title becomes. */
  id: string;
  title: string;
  hints: boolean;
  subjects: { id: string; source: Source }[];
  questions: Question[];
  unknownFields?: UnknownField[];
}

/** Each kind of question reads its own fields. */
export interface Answer {
  /** Edge ids. */
  walks?: string[][];
  sensors?: string[];
  /** No selection meets the constraints. */
  impossible?: boolean;
  automaton?: string;
  included?: boolean;
  word?: string;
}

export interface GivenAnswer extends Answer {
  /** The question's. */
  id: string;
  /** The fingerprint of the question as the student saw it. */
  asked: string;
}

export interface HandIn {
  sheet: { id: string; title: string };
  student: string;
  /** By the student's own clock. */
  savedAt?: string;
  answers: GivenAnswer[];
  unknownFields?: UnknownField[];
}

export const newSheet = (): Sheet => ({
  id: newId('sheet'),
  title: 'Exercises',
  hints: true,
  subjects: [],
  questions: [],
});

export const hasVariants = ({ questions }: Sheet): boolean => questions.some(({ kind }) => kind === 'variant');

export const sourceOf = ({ subjects }: Sheet, { subject }: Question): Source | null =>
  subjects.find(({ id }) => id === subject)?.source ?? null;

/** One student, however the name's case, spaces, accents and apostrophes were typed. Variants are seeded with it. */
export const studentKey = (name: string): string =>
  withoutIsolates(name).normalize('NFKC').toLowerCase().replace(/[‘’ʼ]/g, "'").replace(/\s+/g, ' ').trim();

/** A plan or a problem, less its pictures and all that could give an answer away. */
export function fitForSheet(source: Source): Source {
  const unknownFields = source.unknownFields?.map(({ value: _value, ...field }) => field);
  if ('world' in source) {
    const sensors = source.sensors.map((sensor) => ({
      ...sensor,
      cost: 1,
      use: sensor.use === 'given' ? sensor.use : ('optional' as const),
    }));
    return { ...source, sensors, unknownFields };
  }
  const { devices: _devices, installation: _installation, ...plan } = source;
  return {
    ...plan,
    story: '',
    floors: plan.floors.map(({ id, name }) => ({ id, name })),
    sensors: plan.sensors.map(asCandidate),
    goal: { prefer: 'fewest', maxSensors: null, spares: 0 },
    picked: null,
    doubts: [],
    unknownFields,
  };
}

/** It is the chosen sensors that get aimed, and that get a name in the hub. */
function asCandidate({ entity: _entity, ...sensor }: Sensor): Sensor {
  const candidate: Sensor = { ...sensor, use: 'optional' };
  if (watchesArea(candidate) && candidate.facing !== undefined) forgetSpot(candidate);
  return candidate;
}

/** Sensors are chosen for a plan as Design solves it. Walks and automata need the paper's small world. */
export function takenFor(kind: Kind, source: Source): Source {
  if ('world' in source) return source;
  const { plan, ignored } = asInThePaper(source);
  return kind === 'sensors' && ignored.length > 0 ? { ...source, isWhole: true } : plan;
}

/** A question may also name the opposite of any routine of a plan, so one routine is enough for two walks. */
export function withOpposites(outline: Outline, source: Source): Outline {
  if ('world' in source || source.isWhole) return outline;
  const opposites = source.routines.flatMap(({ id }) => {
    const name = outline.itineraries.get(id);
    return name === undefined ? [] : [[oppositeId(id), `not ${name}`] as const];
  });
  return { ...outline, itineraries: new Map([...outline.itineraries, ...opposites]) };
}

/** The sheet with these questions, and only the subjects that they are about. */
export const withQuestions = (sheet: Sheet, questions: Question[]): Sheet => ({
  ...sheet,
  questions,
  subjects: sheet.subjects.filter(({ id }) => questions.some(({ subject }) => subject === id)),
});

/** Puts a question in place of the one with its id, or else at the end. Questions about the same source share it. */
export function withQuestion(sheet: Sheet, question: Question, source: Source | null): Sheet {
  const subject =
    source && (sheet.subjects.find((known) => isAlike(known.source, source)) ?? { id: newId('subject'), source });
  const subjects = subject && !sheet.subjects.includes(subject) ? [...sheet.subjects, subject] : sheet.subjects;
  const at = sheet.questions.findIndex(({ id }) => id === question.id);
  const placed = { ...question, subject: subject?.id };
  return withQuestions(
    { ...sheet, subjects },
    at < 0 ? [...sheet.questions, placed] : sheet.questions.with(at, placed),
  );
}

/** Puts a question back as it was in an earlier sheet. Its subject keeps its id, which its fingerprint depends on. */
export function withQuestionBack(sheet: Sheet, earlier: Sheet, question: Question): Sheet {
  const indexIn = ({ questions }: Sheet) => questions.findIndex(({ id }) => id === question.id);
  const lost = earlier.subjects.filter(({ id }) => !sheet.subjects.some((kept) => kept.id === id));
  const at = indexIn(sheet);
  return withQuestions(
    { ...sheet, subjects: [...sheet.subjects, ...lost] },
    at < 0 ? sheet.questions.toSpliced(indexIn(earlier), 0, question) : sheet.questions.with(at, question),
  );
}

/** The sensors that label a question's world graph. Null if they play no part. */
export function sensorsShownFor(ask: Ask, outline: Outline): string[] | null {
  if (ask.kind === 'sensors') return [...outline.sensors.keys()];
  return ('sensors' in ask && ask.sensors) || null;
}

export const SOLVER_IS_OPEN =
  'A student can also run the solver, which answers every one of these questions. ' +
  'Marks show that the answers are right, and not who found them.';

export const sheetWarnings = (sheet: Sheet): string[] =>
  [sheet, ...sheet.subjects.map(({ source }) => source)].flatMap(unknownFieldWarnings);

/** Points have two decimals at most. */
export const totalOf = (items: readonly { points: number | null }[]): number =>
  Math.round(100 * sumOf(items, ({ points }) => points ?? 0)) / 100;

export const newVariant = (of: Kind, difficulty: Difficulty): Variant => ({
  kind: 'variant',
  of,
  difficulty,
  seed: Math.floor(Math.random() * 1e6),
});

export const oneOfEach = (difficulty: Difficulty): Question[] =>
  (Object.keys(KIND_NAMES) as Kind[]).map((kind) => ({
    id: newId('question'),
    points: 1,
    note: '',
    ...newVariant(kind, difficulty),
  }));
