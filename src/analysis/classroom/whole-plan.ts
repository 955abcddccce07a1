import { isTrap, successor } from '../../automata/dfa.ts';
import { minimise } from '../../automata/minimise.ts';
import { SILENT } from '../../automata/nfa.ts';
import { obtain } from '../../collections/caches.ts';
import { groupBy, lowest } from '../../collections/lists.ts';
import { indexable, itemWithId } from '../../plan/ids.ts';
import type { Move } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import { type Door, type Plan, type Requirement, type Sensor, watchesArea } from '../../plan/plan.ts';
import { automatonOf } from '../../plan/routines/compile-routine.ts';
import { following, followingAny } from '../../plan/routines/logic.ts';
import { allMentionsOf } from '../../plan/routines/mentions.ts';
import { sensorsOf, withOnlySensors } from '../../plan/selection.ts';
import type { Report } from '../../plan/sensor-kinds.ts';
import { describeStep } from '../../plan/walks.ts';
import { isKeptFromCarer, isSecret, keepingWishes, routinesOfWish, wishWithId } from '../../plan/wishes.ts';
import { describeNews } from '../../sensing/carer.ts';
import { comparisonsOf } from '../../sensing/comparisons.ts';
import { covers } from '../../sensing/observers.ts';
import { settingOf } from '../../sensing/setting.ts';
import type { Audience } from '../../sensing/world.ts';
import { minimalSubset } from '../../solver/minimal-subset.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { eventsByMove, firstFailure } from '../../solver/questions.ts';
import { labelsUnder } from '../../solver/signature.ts';
import { InputError } from '../../text/input-error.ts';
import { cautionsOf } from '../cautions.ts';
import { type Context, contextOfCompiled } from '../context.ts';
import { type Failure, failureOf } from '../failure.ts';
import { determinise, dfaGraph, type GraphOrRefusal, unlessTooBig } from './automata.ts';
import { linksOf } from './graph.ts';
import { type Observer, reportName } from './observers.ts';

// With shop sensors or a clock the solver's world has hundreds of vertices, and so have its signature automata. What is
// drawn here is their minimal DFAs, in a world of only the chosen sensors and the one wish.

const MOST_LINKS = 20;
const MOST_ROUTINE_STATES = 200;

export interface WholeTest {
  /** From the whole problem. Null if the constraint holds. */
  failure: Failure | null;
  /** That of the failure's first walk. */
  signature: string[];
  cautions: string[];
  audience: Audience;
  /** The sensors of the two automata: all that are chosen, or fewer if that is too much to draw. */
  drawn: string[];
  a: GraphOrRefusal;
  b: GraphOrRefusal;
}

export async function testWhole(plan: Plan, id: string, sensors: string[], run: RunOptions): Promise<WholeTest> {
  const context = contextOfCompiled(plan, run);
  const { prepared } = context;
  const wish = wishWithId(plan, context.requirementOf(id));
  const { audience } = itemWithId(comparisonsOf(wish), id);
  const constraint = itemWithId(prepared.constraints, id);
  const failed = await firstFailure(prepared, [constraint], sensors);
  const cautions = (await cautionsOf(context)).filter(({ requirement }) => requirement === wish.id);

  const alone = keepingWishes(plan, (other) => other === wish || (isKeptFromCarer(wish) && !isSecret(other)));
  const draw = async (drawn: string[]) => {
    const small = contextOfCompiled(withOnlySensors(alone, drawn), run);
    const { a, b } = itemWithId(small.prepared.problem.constraints, id);
    return {
      drawn,
      a: await signatureDfa('Signatures of A', small, a),
      b: await signatureDfa('Signatures of B', small, b),
    };
  };
  /** Fewer sensors with the same verdict. Taking some away cannot mend a discrimination, or break a conflation. */
  const fewer = () =>
    (constraint.kind === 'discriminate') === !failed
      ? minimalSubset(sensors, async (some) => !(await firstFailure(prepared, [constraint], some)) === !failed)
      : watchersOf(plan, sensors, routinesOfWish(wish));
  const all = await draw(audience === 'carer' ? [] : sensors);
  return {
    failure: failed && failureOf(context, failed, sensors),
    signature: eventsByMove(prepared, failed?.witness.a ?? [], sensors).flatMap((events) =>
      events.length > 0 ? symbolOf(context, events) : [],
    ),
    cautions: cautions.map(({ message }) => message),
    audience,
    ...(audience === 'carer' || [all.a, all.b].every(isSmall) ? all : await draw(await fewer())),
  };
}

const isSmall = (shown: GraphOrRefusal) => 'nodes' in shown && linksOf(shown).length <= MOST_LINKS;

/** Those of the sensors that watch a place that the routines name, a door of one, or a door that they name. */
function watchersOf(plan: Plan, sensors: string[], routines: string[]): string[] {
  const { places, doors } = allMentionsOf(plan, followingAny(routines));
  const isNamed = ({ id, from, to }: Door) => doors.includes(id) || places.includes(from) || places.includes(to);
  const watches = (sensor: Sensor) =>
    watchesArea(sensor)
      ? places.some((place) => covers(plan, sensor, place))
      : isNamed(itemWithId(plan.doors, sensor.door));
  return sensorsOf(plan, sensors)
    .filter(watches)
    .map(({ id }) => id);
}

/** A routine's own DFA, and what one observer gets of its walks from the `drawn` sensors. */
export async function wholeRoutineGraphs(
  plan: Plan,
  routine: string,
  sensors: string[],
  observer: Observer,
  run: RunOptions,
) {
  const name = namesOf(plan).routine(routine);
  const dfa = routineDfa(`Itinerary DFA of ${name}`, plan, routine);
  const wish: Requirement = {
    id: 'shown',
    name: '',
    kind: observer === 'vaguest' ? 'recognise' : 'never-certain',
    routines: [routine],
    enabled: true,
  };
  const draw = async (drawn: string[]) => {
    const small = contextOfCompiled({ ...withOnlySensors(plan, drawn), requirements: [wish], alerts: [] }, run);
    const [constraint] = small.prepared.problem.constraints;
    if (!constraint) throw new InputError(`“${name}” is too intricate to be shown.`);
    return {
      dfa,
      drawn,
      signature: await signatureDfa(`Signatures of ${name}, for the ${observer} observer`, small, constraint.a),
    };
  };
  const all = await draw(sensors);
  const watchers = watchersOf(plan, sensors, [routine]);
  return isSmall(all.signature) || watchers.length === 0 ? all : draw(watchers);
}

/** Only the steps that some walk takes are drawn. The commonest from a state is "anything else", unless one rejects. */
function routineDfa(title: string, plan: Plan, routine: string): GraphOrRefusal {
  const condition = following(routine);
  const { moveIndex, start, movesFrom } = settingOf(indexable({ ...plan, sensors: [] }), [condition]);
  const { dfa, alphabet } = automatonOf(plan, condition, 'plain', moveIndex);
  if (dfa.accepting.length > MOST_ROUTINE_STATES)
    return { refusal: `It has over ${MOST_ROUTINE_STATES} states, which is too many to list.` };
  const after = (state: number, move: Move) => successor(dfa, state, alphabet.letterOf(move));
  const possible = new Map([[0, new Set<Move>()]]);
  const reached = new Map([['', { state: 0, here: start }]]);
  for (const { state, here } of reached.values())
    for (const [move, there] of movesFrom(here)) {
      obtain(possible, state, () => new Set<Move>()).add(move);
      const next = after(state, move);
      if (isTrap(dfa, next)) continue;
      obtain(possible, next, () => new Set<Move>());
      obtain(reached, `${next} ${there.period} ${there.place}`, () => ({ state: next, here: there }));
    }
  const states = [...possible.keys()];
  const arcs = [...possible].flatMap(([state, all], from) => {
    const groups = groupBy(all, (move) => (isTrap(dfa, after(state, move)) ? -1 : states.indexOf(after(state, move))));
    const usual = groups.has(-1) ? null : lowest(groups.values(), ({ length }) => -length);
    return [...groups].flatMap(([to, moves]) => {
      const label =
        moves === usual ? `anything${groups.size > 1 ? ' else' : ''}` : describeMoves(plan, moves, [...all]);
      return to < 0 ? [] : { from, to, label, moves: moves.map(({ id }) => id) };
    });
  });
  const nodes = states.map((state, at) => ({ label: `q${at}`, accepting: dfa.accepting[state]!, places: [] }));
  return { title, start: 0, nodes, arcs };
}

/** Says once what several moves have in common. */
function describeMoves(plan: Plan, moves: Move[], all: Move[]): string {
  const names = namesOf(plan);
  const isWhole = (isLike: (move: Move) => boolean) => all.filter(isLike).every((move) => moves.includes(move));
  const wordsOf = (move: Move) => {
    const { from, to, action } = move;
    if (action?.kind === 'strike') {
      const isSame = (other: Move) => other.action?.kind === 'strike' && other.action.minute === action.minute;
      return describeStep(plan, move) + (isWhole(isSame) ? '' : ` in ${names.place(to)}`);
    }
    if (action) return describeStep(plan, move) + (action.kind === 'open' ? '' : ` in ${names.place(to)}`);
    return isWhole((other) => !other.action && other.to === to)
      ? `to ${names.place(to)}`
      : `${names.place(from)} → ${describeStep(plan, move)}`;
  };
  return [...new Set(moves.map(wordsOf))].join(', ');
}

async function signatureDfa(title: string, context: Context, itinerary: string): Promise<GraphOrRefusal> {
  const { prepared } = context;
  const { world, sensors } = prepared.problem;
  const labels = labelsUnder(prepared.world, prepared.select(sensors.map(({ id }) => id)));
  const nfa = await prepared.product(prepared.itinerary(itinerary));
  const letters = [...groupBy(new Set(nfa.symbol), (edge) => labels[edge]!)]
    .filter(([label]) => label !== SILENT)
    .map(([label, [edge]]) => ({ label, text: symbolOf(context, world.edges[edge!]!.events), moves: [] }));
  return unlessTooBig(() => dfaGraph(title, minimise(determinise({ nfa }, { labels, letters }).dfa), { letters }));
}

/** An event's id is its sensor's, a colon, and what it says. */
function symbolOf({ plan, prepared }: Context, events: readonly string[]): string {
  const nameOf = (event: string) => {
    const { id, use } = prepared.whole.sensors.find((sensor) => sensor.events.includes(event))!;
    const says = event.slice(id.length + 1);
    if (use === 'given') return id.startsWith('carer') ? describeNews(plan!, says) : says;
    const [, kind, place] = /^([^(]*)(?:\((.*)\))?$/s.exec(says)!;
    return reportName(plan!, { sensor: id, kind: kind as Report['kind'], place });
  };
  return `{${events.map(nameOf).join(', ')}}`;
}
