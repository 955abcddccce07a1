import { successor } from '../automata/dfa.ts';
import { obtain } from '../collections/caches.ts';
import { positionsOf, range } from '../collections/lists.ts';
import { idsOf } from '../plan/ids.ts';
import type { PlaceId } from '../plan/plan.ts';
import type { RoutineAutomaton } from '../plan/routines/compile-routine.ts';
import type { Occurrences } from '../sensing/alerts.ts';
import type { Branch, BranchEdge, Vertex } from '../sensing/branch.ts';
import type { Setting } from '../sensing/setting.ts';

/** What an arc waits for, where that is not the report of the sensor at some position. */
const SILENCE = -1;
export const STRIKE = -2;

/** The place of a state in which some report is still on its way. */
export const BETWEEN = -1;

/** The vaguest observer's home, crossed with one routine or with one alert's event. Each list has an entry for each state. */
export interface Tracker {
  arcs: [symbol: number, target: number][][];
  place: number[];
  period: number[];
  /** Whether the routine is true, or the event has occurred since the last look. */
  holds: boolean[];
  /** The same state, with any event forgotten. */
  cleared: number[];
  /** For each period, the states of someone who is found at the start in it. */
  starts: number[][];
}

interface Home {
  setting: Setting;
  branch: Branch;
  places: PlaceId[];
}

interface State {
  vertex: Vertex;
  place: PlaceId;
  period: number;
  inner: number;
  occurred: boolean;
}

/** With `isTimed`, what happened earlier in the day that the monitor starts in counts as unknown. */
export function trackerOf(
  { setting, branch, places }: Home,
  automaton: RoutineAutomaton | Occurrences,
  isTimed: boolean,
): Tracker {
  const { dfa, alphabet } = automaton;
  const sensors = positionsOf(idsOf(setting.plan.sensors));
  const periods = Math.max(1, setting.strikes.length);
  const numbers = new Map<string, number>();
  const states: State[] = [];
  const numberOf = (state: State) =>
    obtain(numbers, `${state.inner} ${state.occurred} ${state.vertex.id}`, () => states.push(state) - 1);

  function arcAlong(from: State, { to, role, move, reports = [] }: BranchEdge): Tracker['arcs'][number] {
    const letter = move && (role === 'move' || role === 'echo') ? alphabet.letterOf(move) : null;
    const inner = letter === null ? from.inner : successor(dfa, from.inner, letter);
    const occurred =
      from.occurred || (letter !== null && 'occurs' in automaton && automaton.occurs(from.inner, letter));
    const isStrike = move?.action?.kind === 'strike';
    const period = isStrike ? (from.period + 1) % periods : from.period;
    const symbol = isStrike ? STRIKE : (sensors.get(reports[0]?.sensor ?? '') ?? SILENCE);
    // Unlike the proof, this lets one sensor alone report a stir: another may still be on from the last.
    return [[symbol, numberOf({ vertex: to, place: move?.to ?? from.place, period, inner, occurred })]];
  }

  numberOf({ vertex: branch.first, ...setting.start, inner: 0, occurred: false });
  const tracker: Tracker = { arcs: [], place: [], period: [], holds: [], cleared: [], starts: [] };
  for (const state of states) {
    const { vertex, place, period, inner, occurred } = state;
    // The first edge from a place of rest begins the reading of levels, which the monitor does by itself.
    tracker.arcs.push(vertex.edges.slice(vertex.isAtRest ? 1 : 0).flatMap((edge) => arcAlong(state, edge)));
    tracker.place.push(vertex.isAtRest ? places.indexOf(place) : BETWEEN);
    tracker.period.push(period);
    tracker.holds.push('occurs' in automaton ? occurred : dfa.accepting[inner] === true);
    tracker.cleared.push(numberOf({ ...state, occurred: false }));
  }

  const anyReport = isTimed ? [...sensors.values()] : [];
  const isAtStart = (state: number) => tracker.place[state] === tracker.place[0];
  let reached = [0];
  for (const _ of range(periods)) {
    tracker.starts.push(cleared(tracker, reached.filter(isAtStart)));
    const struck = stepped(tracker, isTimed ? spread(tracker, reached, anyReport) : reached, STRIKE);
    reached = spread(tracker, struck, anyReport);
    if (!isTimed) reached = reached.filter((state) => isAtStart(state) && isReachedInPlace(tracker, struck, state));
  }
  return tracker;
}

/** Whether a state is one of these, or follows one as the noise after a strike dies down. */
const isReachedInPlace = ({ arcs, place }: Tracker, states: number[], state: number) =>
  states.some((from) => from === state || (place[from] === BETWEEN && arcs[from]?.[0]?.[1] === state));

const distinct = (states: Iterable<number>) => [...new Set(states)].sort((a, b) => a - b);

/** Where one symbol leads from these states. */
export const stepped = ({ arcs }: Tracker, states: readonly number[], symbol: number): number[] =>
  distinct(states.flatMap((state) => arcs[state]!.flatMap(([on, target]) => (on === symbol ? target : []))));

/** These states, and all that can follow them in silence, or with reports of the `unheard` sensors. */
export function spread({ arcs }: Tracker, states: readonly number[], unheard: readonly number[]): number[] {
  const reached = new Set(states);
  for (const state of reached)
    for (const [on, target] of arcs[state]!) if (on === SILENCE || unheard.includes(on)) reached.add(target);
  return distinct(reached);
}

export const cleared = (tracker: Tracker, states: readonly number[]): number[] =>
  distinct(states.map((state) => tracker.cleared[state]!));
