import type { Pruning } from './antichain.ts';
import { addAll, bitsOf, emptyRow, hasBit } from './bit-rows.ts';
import type { Exploration } from './nfa.ts';
import type { Relabelled } from './relabel.ts';
import { simulatedBy } from './simulation.ts';
import { StateSets } from './state-sets.ts';

/**
 * After Abdulla, Chen, Holík, Mayr and Vojnar, "When simulation meets antichains" (2010). States that simulate each
 * other become one, and a set keeps only the members that no other simulates.
 */
export function* bySimulation(smaller: Relabelled, bigger: Relabelled): Exploration<Pruning> {
  const offset = bigger.accepting.length;
  const below = yield* simulatedBy(sideBySide(bigger, smaller));
  const leaders: number[] = [];
  const leaderOf = (state: number) => {
    leaders[state] ??= bitsOf(below[state]!).find((other) => hasBit(below[other]!, state))!;
    return leaders[state];
  };

  const outranked = emptyRow(below.length);
  /** Drops each member that an earlier one simulates. */
  const withoutThoseBehind = (members: number[]) => {
    outranked.fill(0);
    return members.filter((member) => {
      if (hasBit(outranked, member)) return false;
      addAll(outranked, below[member]!);
      return true;
    });
  };
  const sets = new StateSets(bigger, (members) =>
    withoutThoseBehind(withoutThoseBehind(members).reverse()).map(leaderOf),
  );

  /** For each set, all the states that one of its members simulates. */
  const shadows: Int32Array[] = [];
  const shadowOf = (set: number) => {
    if (shadows[set]) return shadows[set];
    const shadow = emptyRow(below.length);
    for (const member of sets.membersOf(set)) addAll(shadow, below[member]!);
    sets.steps += (sets.membersOf(set).length * shadow.length) >> 2;
    sets.held += shadow.length;
    shadows[set] = shadow;
    return shadow;
  };

  return {
    sets,
    classOf: (state) => leaderOf(offset + state),
    sketchOf: (set) => shadowOf(set).reduce((bits, word) => bits | word),
    covers: (set, state) => hasBit(shadowOf(set), offset + state),
    isWithin(set, other) {
      sets.steps++;
      const shadow = shadowOf(other);
      for (const member of sets.membersOf(set)) if (!hasBit(shadow, member)) return false;
      return true;
    },
  };
}

/** One automaton with the states of the first, and then those of the second. */
function sideBySide(one: Relabelled, other: Relabelled): Relabelled {
  const joined = (left: ArrayLike<number>, right: ArrayLike<number>, shift = 0) => {
    const both = new Int32Array(left.length + right.length);
    both.set(left);
    for (let at = 0; at < right.length; at++) both[left.length + at] = right[at]! + shift;
    return both;
  };
  return {
    start: one.start,
    accepting: Uint8Array.from(joined(one.accepting, other.accepting)),
    first: joined(one.first.subarray(0, -1), other.first, one.target.length),
    symbol: joined(one.symbol, other.symbol),
    target: joined(one.target, other.target, one.accepting.length),
    origin: joined(one.origin, other.origin),
  };
}
