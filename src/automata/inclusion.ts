import { antichainSearch, bySubsets } from './antichain.ts';
import type { Exploration } from './nfa.ts';
import type { Relabelled } from './relabel.ts';
import { reverse, unreversed } from './reverse.ts';
import { bySimulation } from './simulation-pruning.ts';

/** Gives a shortest accepting path of `smaller`, as arcs, whose word `bigger` rejects, or null if there is none. */
type Search = (smaller: Relabelled, bigger: Relabelled) => Exploration<number[] | null>;

/** A simulation takes two bits for each pair of states: 64 MB at this many. */
const MOST_STATES_SIMULATED = 16_000;

/** The plain search runs alone for one turn for each so many arcs. */
const ARCS_PER_LONE_TURN = 3000;

/** Rivals that have not finished in so many turns may never, so from then on they get one for every few. */
const EVEN_TURNS = 90;
const LATE_TURNS_PER_RIVAL = 4;

/** In states. This bounds the memory of the rivals, which the caller's budget does not count. */
const RIVAL_BUDGET = 1_000_000;

const plain: Search = (smaller, bigger) => antichainSearch(smaller, bySubsets(bigger));

const simulating: Search = function* (smaller, bigger) {
  return yield* antichainSearch(smaller, yield* bySimulation(smaller, bigger));
};

const backwards = (search: Search): Search =>
  function* (smaller, bigger) {
    const reversed = reverse(smaller);
    const path = yield* search(reversed, reverse(bigger));
    return path && unreversed(reversed, path);
  };

/** Each is right alone, and each is exponentially quicker than the others on some automata. */
export const SEARCHES = {
  plain,
  backwards: backwards(plain),
  simulating,
  simulatingBackwards: backwards(simulating),
};

/**
 * A `Search` that starts plain, so that an easy check pays for nothing else. If that is slow, the other searches take
 * turns with it, and the first to finish answers. Turns are counted in steps, so the answer is the
 * same on every machine. Only the plain search's spending is charged, so the rivals never cost a verdict.
 */
export function* wordOutside(smaller: Relabelled, bigger: Relabelled): Exploration<number[] | null> {
  const first = plain(smaller, bigger);
  const loneTurns = Math.floor((smaller.target.length + bigger.target.length) / ARCS_PER_LONE_TURN);
  let rivals: Exploration<number[] | null>[] | undefined;
  for (let turn = 1; ; turn++) {
    const step = first.next();
    if (step.done) return step.value;
    yield step.value;
    if (turn < loneTurns || (turn > loneTurns + EVEN_TURNS && turn % LATE_TURNS_PER_RIVAL > 0)) continue;
    rivals ??= rivalsFor(smaller, bigger).map((search) => search(smaller, bigger));
    const rival = rivals.shift();
    if (!rival) continue;
    const tried = rival.next();
    if (tried.done) return tried.value;
    if (tried.value < RIVAL_BUDGET) rivals.push(rival);
  }
}

const rivalsFor = (smaller: Relabelled, bigger: Relabelled): Search[] =>
  smaller.accepting.length + bigger.accepting.length > MOST_STATES_SIMULATED
    ? [SEARCHES.backwards]
    : [SEARCHES.backwards, SEARCHES.simulating, SEARCHES.simulatingBackwards];
