import { range } from '../../collections/lists.ts';
import { hashOf, type Luck, luckOf, shuffled } from '../../collections/luck.ts';
import { exitsOf } from '../../plan/moves.ts';
import type { Plan, Requirement, Room } from '../../plan/plan.ts';
import type { Condition, Routine } from '../../plan/routines/condition.ts';
import { Pacer } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { check, follows, shortWalks } from '../../solver/questions.ts';
import { gridPlan } from '../classroom/grid.ts';
import { acceptsWord, type NamedNfa } from '../classroom/named-nfa.ts';
import { writeNfaText } from '../classroom/nfa-text.ts';
import { signatureOf } from '../classroom/outline.ts';
import { type Source, subjectOf } from '../classroom/subject.ts';
import { wordOnlyOf } from './inclusion.ts';
import { LEVELS, type Level } from './levels.ts';
import { sensorsExercise } from './sensors.ts';
import { type Ask, type Kind, studentKey, type Variant } from './sheet.ts';
import { reportsOf, shortestWalkWith } from './signatures.ts';

// A hand-in is marked against its variant, made again from the seed and the name. So what a seed gives is part of the
// sheet's format, and it may lean on the solver's verdicts and sizes, but never on which witness or selection it finds.

/** What one student is asked. */
export interface Dealt {
  ask: Ask;
  source: Source | null;
}

/** Makes a candidate, or null if that is not of the difficulty. `isYes` settles a question of yes or no. */
type Maker = (luck: Luck, level: Level, run: RunOptions, isYes: boolean) => Promise<Dealt | null>;

const ROOM_NAMES = ['Hall', 'Kitchen', 'Lounge', 'Study', 'Bedroom', 'Pantry', 'Garage', 'Office', 'Workshop'];

export async function variantFor(
  { of, difficulty, seed }: Variant,
  student: string,
  { signal }: RunOptions,
): Promise<Dealt> {
  const luck = luckOf(seed, `${of} ${difficulty} ${studentKey(student)}`, 0);
  const isYes = luck.chance(0.5);
  for (;;) {
    await new Pacer(signal).checkpoint();
    const dealt = await MAKERS[of](luck, LEVELS[difficulty], { signal }, isYes);
    if (dealt) return dealt;
  }
}

/** Rooms in a grid, each with a sensor, joined by a random tree of doors and one door more. */
function randomHome(luck: Luck, { rows, columns }: Level): Plan {
  const grid = gridPlan({ rows, columns, seed: 0 });
  const names = shuffled(luck, ROOM_NAMES);
  const rooms = grid.rooms.map((room, at) => ({ ...room, name: names[at]! }));
  const partOf = new Map(rooms.map(({ id }) => [id, id]));
  const spare = shuffled(luck, grid.doors).filter(({ from, to }) => {
    const [kept, joined] = [partOf.get(from)!, partOf.get(to)];
    for (const [room, part] of partOf) if (part === joined) partOf.set(room, kept);
    return kept === joined;
  });
  return {
    ...grid,
    name: 'A made-up home',
    story: '',
    rooms,
    doors: grid.doors.filter((door) => !spare.includes(door, 1)),
    start: luck.pick(rooms).id,
    sensors: rooms.map(({ id, name, polygon: [corner] }) => {
      const at = { x: corner!.x + 0.5, y: corner!.y + 0.5 };
      return { id, name, kind: 'occupancy', covers: [id], at, price: 1, use: 'optional' };
    }),
    routines: [],
    requirements: [],
  };
}

function someSensors(luck: Luck, { sensors }: Plan, count = Math.floor(sensors.length / 2)): string[] {
  const chosen = shuffled(luck, sensors).slice(0, count);
  return sensors.filter((sensor) => chosen.includes(sensor)).map(({ id }) => id);
}

const endingIn = ({ id, name }: Room): Routine => ({
  id,
  name: `Is in ${name}`,
  condition: { kind: 'ends-in', places: [id] },
});

function walksUpTo(plan: Plan, moves: number): string[][] {
  const exits = exitsOf(plan);
  const walks = [{ place: plan.start!, walk: [] as string[] }];
  for (const { place, walk } of walks)
    if (walk.length < moves) for (const { id, to } of exits.get(place)!) walks.push({ place: to, walk: [...walk, id] });
  return walks.map(({ walk }) => walk);
}

const makeWalk: Maker = async (luck, level, run) => {
  const source = randomHome(luck, level);
  const [{ outline }, sensors] = [subjectOf(source, run), someSensors(luck, source)];
  const walks = walksUpTo(source, level.walkMoves).filter(({ length }) => length === level.walkMoves);
  for (const walk of range(20).map(() => luck.pick(walks))) {
    const ask = { kind: 'walk' as const, sensors, signature: reportsOf(outline, walk, sensors) };
    if (ask.signature.length < walk.length && shortestWalkWith(outline, ask)!.length === walk.length)
      return { ask, source };
  }
  return null;
};

const makeConfusion: Maker = async (luck, level, run) => {
  const home = randomHome(luck, level);
  const [first, second, via] = shuffled(luck, home.rooms) as [Room, Room, Room];
  const condition: Condition = {
    kind: 'and',
    parts: [{ kind: 'enters', places: [via.id] }, endingIn(first).condition],
  };
  const [a, b] = [{ id: `${first.id} by ${via.id}`, name: 'Errand', condition }, endingIn(second)];
  const [source, sensors] = [{ ...home, routines: [a, b] }, someSensors(luck, home)];
  const { prepared: whole, outline, itinerary } = subjectOf(source, run);
  const prepared = whole.variant({ itineraries: [a.id, b.id].map(itinerary) });
  if ((await check(prepared, { kind: 'discriminate', a: a.id, b: b.id }, sensors)).holds) return null;
  const shortSignatures = async ({ id }: Routine) => {
    const signatures = new Set<string>();
    for (const walk of walksUpTo(source, level.confusedMoves - 1))
      if (await follows(prepared, id, walk)) signatures.add(signatureOf(outline, walk, sensors).join());
    return signatures;
  };
  const [ofA, ofB] = [await shortSignatures(a), await shortSignatures(b)];
  return [...ofA].some((signature) => ofB.has(signature))
    ? null
    : { ask: { kind: 'confuse', sensors, a: a.id, b: b.id }, source };
};

/** Requirements are drawn from those that one hidden selection meets. */
const makeSensors: Maker = async (luck, level, run) => {
  const drawn = randomHome(luck, level);
  const [home, hidden] = [{ ...drawn, routines: drawn.rooms.map(endingIn) }, someSensors(luck, drawn, level.fewest)];
  const ids = home.routines.map(({ id }) => id);
  const { prepared: whole, itinerary } = subjectOf(home, run);
  const prepared = whole.variant({ itineraries: ids.map(itinerary) });
  const requirements: Requirement[] = [];
  const pairs = shuffled(
    luck,
    ids.flatMap((a, at) => ids.slice(0, at).map((b) => shuffled(luck, [a, b]))),
  );
  for (const [kind, relation, wanted] of [
    ['tell-apart', 'discriminate', level.discriminations],
    ['look-like', 'conflate', level.conflations],
  ] as const) {
    const met: string[][] = [];
    for (const [a = '', b = ''] of pairs)
      if (met.length < wanted && (await check(prepared, { kind: relation, a, b }, hidden)).holds) met.push([a, b]);
    if (met.length < wanted) return null;
    requirements.push(
      ...met.map((routines) => ({ id: routines.join(` ${kind} `), name: '', kind, routines, enabled: true })),
    );
  }
  const source = { ...home, requirements };
  const subject = subjectOf(source, run);
  const ask = { kind: 'sensors' as const, constraints: [...subject.outline.constraints.keys()], smallest: true };
  const { answer } = await sensorsExercise(ask, subject, source).solve();
  return answer.sensors?.length === level.fewest ? { ask, source } : null;
};

const makeAutomaton: Maker = async (luck, level, run) => {
  const home = randomHome(luck, level);
  const places = shuffled(luck, home.rooms).flatMap(({ id }) => (id === home.start ? [] : [[id]]));
  const next = () => places.pop()!;
  const clauses: (() => Condition)[] = [
    () => ({ kind: 'ends-in', places: next() }),
    () => ({ kind: 'never-enters', places: next() }),
    () => ({ kind: 'enters', places: next() }),
    () => ({ kind: 'enters-times', places: next(), comparison: luck.pick(['at-most', 'exactly'] as const), times: 1 }),
    () => ({ kind: 'visits-in-order', steps: [next(), next()] }),
  ];
  const parts = shuffled(luck, clauses)
    .slice(0, level.clauses)
    .map((make) => make());
  const id = `errand ${hashOf(JSON.stringify(parts))}`;
  const source = { ...home, routines: [{ id, name: 'Errand', condition: { kind: 'and' as const, parts } }] };
  const { prepared, itinerary } = subjectOf(source, run);
  const hasWalk = (await shortWalks(prepared.variant({ itineraries: [itinerary(id)] }), id, 1)).length > 0;
  return hasWalk ? { ask: { kind: 'automaton', routine: id }, source } : null;
};

const wordsUpTo = (length: number): string[][] =>
  length === 0 ? [[]] : [[], ...wordsUpTo(length - 1).flatMap((word) => ['a', 'b'].map((symbol) => [...word, symbol]))];

const SHORT_WORDS = wordsUpTo(5);

/** A path runs through every state to an accepting one, so that none is idle. */
function randomNfa(luck: Luck, states: string[], extra: number): NamedNfa {
  const ends = [
    ...states.slice(1).map((to, at) => [states[at]!, to]),
    ...range(extra).map(() => [luck.pick(states), luck.pick(states)]),
  ];
  const transitions = ends.map(([from = '', to = '']) => ({ from, symbol: luck.pick(['a', 'b']), to }));
  return {
    start: states[0]!,
    accepting: states.filter((state) => state === states.at(-1) || luck.chance(0.2)),
    transitions: [...new Map(transitions.map((arc) => [JSON.stringify(arc), arc])).values()],
  };
}

const makeInclusion: Maker = async (luck, { states, witness }, run, isYes) => {
  const a = randomNfa(luck, [...'pqrst'].slice(0, states), states);
  const words = SHORT_WORDS.filter((word) => acceptsWord(a, word));
  if (words.length < 4) return null;
  for (const b of range(20).map(() => randomNfa(luck, [...'vwxyz'].slice(-states), states + 1))) {
    const hasShortWitness = words.some((word) => word.length < witness && !acceptsWord(b, word));
    if (hasShortWitness || ((await wordOnlyOf(a, b, run)) === null) !== isYes) continue;
    const isChoosy = SHORT_WORDS.filter((word) => !acceptsWord(b, word)).length > SHORT_WORDS.length / 4;
    if (isChoosy) return { ask: { kind: 'inclusion', a: writeNfaText(a), b: writeNfaText(b) }, source: null };
  }
  return null;
};

const MAKERS: Record<Kind, Maker> = {
  walk: makeWalk,
  confuse: makeConfusion,
  sensors: makeSensors,
  automaton: makeAutomaton,
  inclusion: makeInclusion,
};
