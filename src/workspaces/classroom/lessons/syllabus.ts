import type { Described, Exercise } from '../../../analysis/classroom/exercises.ts';
import { gridPlan } from '../../../analysis/classroom/grid.ts';
import type { Plan } from '../../../plan/plan.ts';
import type { Condition } from '../../../plan/routines/condition.ts';
import { HOME_WITH_A_CLOCK, HOME_WITH_MOTION_SENSORS } from './homes.ts';

export interface Lesson {
  title: string;
  /** Where the paper treats it. */
  section: string;
  paragraphs: string[];
  task: string;
  hint: string;
}

export interface PlanLesson extends Lesson {
  /** An example's file, or a plan of its own. */
  home: string | Plan;
  exercise: Exercise;
  /** Shown in place of the world graph. With a routine, it is that routine's signature automaton. */
  picture?: 'designation' | 'observers' | 'clock' | { routine: string };
  /** For a presentation: the rooms that a walk enters, which for a question about walks is an answer. */
  walk?: string[];
  /** For a presentation: selections that come near, and last a right one. */
  tries?: string[][];
}

export interface InclusionLesson extends Lesson {
  a: string;
  b: string;
  /** A line that B lacks. */
  answer: string;
}

const named = (name: string, condition: Condition): Described => ({ name, condition });
const routine = (id: string): Condition => ({ kind: 'routine', routine: id });
const EVERY_ROOM = ['study', 'pool', 'kitchen', 'lounge', 'backyard', 'front-yard', 'bedroom', 'bathroom'];

export const LESSONS: (PlanLesson | InclusionLesson)[] = [
  {
    title: 'Walks',
    section: 'Section III',
    paragraphs: [
      `Myra, who is fictional, lives in this house. The paper keeps only what matters for moving about: a vertex for
        each room, and an edge for each way through a door. That is the world graph.`,
      `A walk is a string of edges that begins at the start, each edge leaving from where the last one arrived. An
        itinerary, which Design calls a routine, is a set of walks.`,
    ],
    task: 'Walk Myra to the Pool without ever entering the Lounge.',
    hint: 'The Kitchen has a door to the Backyard.',
    walk: ['kitchen', 'backyard', 'pool'],
    home: 'myra-4',
    exercise: {
      kind: 'walk',
      sensors: EVERY_ROOM,
      goal: named('ends in Pool and never enters Lounge', {
        kind: 'and',
        parts: [
          { kind: 'ends-in', places: ['pool'] },
          { kind: 'never-enters', places: ['lounge'] },
        ],
      }),
    },
  },
  {
    title: 'Signatures',
    section: 'Section III',
    paragraphs: [
      `An observer never sees the walk. They see its signature: for each move, the set of events from the sensors
        that are switched on. A move that sets off none is ε and leaves no trace at all.`,
      'Here only the Study, Pool and Lounge have sensors, so many walks share a signature.',
    ],
    task: 'Get Myra to the Front yard with the same signature as staying in bed.',
    hint: 'Keep to the edges labelled ε.',
    walk: ['kitchen', 'backyard', 'front-yard'],
    home: 'myra-4',
    exercise: {
      kind: 'walk',
      sensors: ['study', 'pool', 'lounge'],
      goal: named('ends in Front yard', { kind: 'ends-in', places: ['front-yard'] }),
      other: { ...named('Asleep', routine('asleep')), isAlike: true },
    },
  },
  {
    title: 'Discrimination',
    section: 'Section III',
    paragraphs: [
      `Myra’s carers must know when she has gone to dinner, which means that her last move was from the Kitchen to
        the Lounge. That is a discrimination: no dinner walk may share a signature with a walk that is not one.`,
      'One confusable pair breaks it, however long the walks. These four sensors look enough, and are not.',
    ],
    task: 'Find a walk to dinner that these sensors confuse with something else.',
    hint: 'Once she has left the Lounge, can you tell the Kitchen from the Front yard?',
    walk: ['kitchen', 'lounge', 'kitchen', 'lounge'],
    home: 'myra-4',
    exercise: {
      kind: 'walk',
      sensors: ['study', 'pool', 'lounge', 'backyard'],
      goal: named('Dinner', routine('dinner')),
      other: { ...named('not Dinner', { kind: 'not', part: routine('dinner') }), isAlike: true },
    },
  },
  {
    title: 'Conflation',
    section: 'Section III',
    paragraphs: [
      `Myra would like her midnight snack kept private. That is a conflation: for every snack walk there must be a
        walk of staying asleep with the same signature. It has a direction, from the secret to its cover story.`,
      `Discriminations ask for more information and conflations for less. Together they form the discernment
        designation, and the problem is to satisfy all of it with the fewest sensors.`,
    ],
    task: 'Meet all the requirements with five sensors.',
    hint: 'The snack rules out the Kitchen and the Bedroom. Watch the Lounge’s other neighbours instead.',
    tries: [
      ['study', 'pool', 'kitchen', 'lounge'],
      ['study', 'pool', 'lounge', 'backyard', 'front-yard'],
    ],
    home: 'myra-4',
    exercise: { kind: 'sensors', sensors: [] },
    picture: 'designation',
  },
  {
    title: 'Signature automata',
    section: 'Section IV',
    paragraphs: [
      `There are endlessly many walks, but their signatures form a regular language. Take the product of an
        itinerary’s DFA with the world graph, and relabel each edge with what is reported. A discrimination is then
        an empty intersection, and a conflation an inclusion.`,
      `This is the signature automaton of the midnight snack, with only the Bedroom sensor on. It marks every state
        that your walk’s signature could lead to.`,
    ],
    task: 'Find a walk that enters the Bathroom, and whose signature this automaton accepts.',
    hint: 'The sensor says when she leaves the Bedroom and when she is back, but not where she went.',
    walk: ['bathroom', 'bedroom'],
    home: 'myra-4',
    exercise: {
      kind: 'walk',
      sensors: ['bedroom'],
      goal: named('enters Bathroom', { kind: 'enters', places: ['bathroom'] }),
      other: { ...named('Midnight snack', routine('snack')), isAlike: true },
    },
    picture: { routine: 'snack' },
  },
  {
    title: 'Hardness',
    section: 'Section V',
    paragraphs: [
      `Intersection takes polynomial time, but inclusion of NFAs is PSPACE-complete. The paper shows that any
        inclusion question can be dressed up as a sensor selection problem, so privacy is what makes this one so
        hard.`,
      'Your two automata go through that reduction, and the sensor solver gives the verdict.',
    ],
    task: 'Change B so that it accepts every word of A. One more line is enough.',
    hint: 'A can come back to its start and read “a b” again. B cannot.',
    answer: 'z a y',
    a: 'start p\naccept r\np a q\nq b r\nr ε p',
    b: 'start x\naccept z\nx a y\ny b z',
  },
  {
    title: 'Where the search stops',
    section: 'Section VI',
    paragraphs: [
      `Algorithm 1 tries sets of sensors from the largest down. Taking a sensor away can never mend a
        discrimination, so it stops at the first size where no set meets them all.`,
      `A size where every set fails only on conflation does not stop it, because a smaller set may well be more
        discreet. So the discriminations alone decide how far down it must go.`,
    ],
    task: 'Forget the snack, and meet just the discriminations with as few sensors as you can.',
    hint: 'It takes one fewer than with the snack. Dinner is simple to spot from both sides of one door.',
    tries: [
      ['study', 'pool', 'lounge'],
      ['study', 'pool', 'kitchen', 'lounge'],
    ],
    home: 'myra-4',
    exercise: { kind: 'sensors', sensors: [], onlyDiscriminations: true },
    picture: 'designation',
  },
  {
    title: 'The grid',
    section: 'Section VII',
    paragraphs: [
      `The paper measures its algorithm on grids, with a sensor over each row and each column. Cells in different
        rows and columns must be told apart, which rows or columns could do alone.`,
      'But cells within one column must look alike, and that settles which kind of sensor can be used.',
    ],
    task: 'Meet every constraint of this grid with the fewest sensors.',
    hint: 'Use columns only. With two neighbours watched, you can tell on which side of them a walk has ended.',
    tries: [
      ['r1', 'r2', 'r3'],
      ['c2', 'c3'],
    ],
    home: gridPlan({ rows: 3, columns: 4, seed: 1 }),
    exercise: { kind: 'sensors', sensors: [] },
    picture: 'designation',
  },
  {
    title: 'Real sensors',
    section: 'Beyond the paper',
    paragraphs: [
      `The paper’s sensor reports every entry and every exit, so one in the Kitchen says whether she is there. A motion
        sensor from a shop is sure only to come on as she arrives. It may repeat while she stays, and never says that
        she has left.`,
      `So Discreet is pessimistic both ways. A must-know is proved against the vaguest observer, who gets only that. A
        secret is proved against the sharpest, whose sensors are as good as the paper’s, since privacy must not lean
        on a weakness.`,
    ],
    task: 'The paper’s answer is one sensor. Choose the fewest that tell the vaguest observer whether she is in the Kitchen.',
    hint: 'Only a sensor next door can show that she has left, and the Kitchen has two doors.',
    walk: ['kitchen', 'lounge'],
    tries: [['kitchen'], ['kitchen', 'lounge'], ['bedroom', 'kitchen', 'lounge']],
    home: HOME_WITH_MOTION_SENSORS,
    exercise: { kind: 'sensors', sensors: ['kitchen'] },
    picture: 'observers',
  },
  {
    title: 'The clock',
    section: 'Beyond the paper',
    paragraphs: [
      `The paper knows no time, and needs nothing new for it. Copy the home for each period of the day, and join the
        copies by edges on which the clock strikes. The clock is then one more sensor, which is free and cannot be
        switched off.`,
      `A routine can now read the strikes, and a sensor can keep hours: it labels only some of the copies. These three
        all watch the Kitchen. Two are off for the night, and when they wake at 04:00 they say whether she is in view.`,
    ],
    task: 'Choose a sensor that shows whether she went to the Kitchen by day, and never makes a visit after 23:00 certain.',
    hint: 'If she is out of the Kitchen at 23:00 and in it at 04:00, she came in the night. Leave room for doubt.',
    tries: [['all-day'], ['until-23'], ['until-22']],
    home: HOME_WITH_A_CLOCK,
    exercise: { kind: 'sensors', sensors: ['all-day'] },
    picture: 'clock',
  },
];
