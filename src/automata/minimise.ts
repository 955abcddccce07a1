import { alphabetOf, type Dfa, successor, tabulate } from './dfa.ts';
import { groupByKey } from './group.ts';

/** The DFA with the fewest states for the same words, by Hopcroft's algorithm. Equal languages give equal tables. */
export function minimise(dfa: Dfa): Dfa {
  const { blocks, blockOf } = equivalentStates(dfa);
  const members = blocks.map((block) => block.values().next().value!);
  const machine = {
    start: blockOf[0]!,
    step: (block: number, letter: number) => blockOf[successor(dfa, members[block]!, letter)]!,
    accepts: (block: number) => dfa.accepting[members[block]!]!,
  };
  return tabulate(machine, alphabetOf(dfa), blocks.length);
}

function equivalentStates(dfa: Dfa): { blocks: Set<number>[]; blockOf: Int32Array } {
  const blocks = [new Set(dfa.accepting.keys())];
  const blockOf = new Int32Array(dfa.accepting.length);
  const splitters: number[] = [];

  /** Parts each block into its states that are marked and those that are not. The smaller part splits others later. */
  function split(marked: number[]): void {
    const markedIn = new Map<number, Set<number>>();
    for (const state of marked) markedIn.set(blockOf[state]!, (markedIn.get(blockOf[state]!) ?? new Set()).add(state));
    for (const [index, inside] of markedIn) {
      const block = blocks[index]!;
      if (inside.size === block.size) continue;
      const smaller =
        inside.size * 2 <= block.size ? inside : new Set([...block].filter((state) => !inside.has(state)));
      for (const state of smaller) {
        block.delete(state);
        blockOf[state] = blocks.length;
      }
      splitters.push(blocks.push(smaller) - 1);
    }
  }

  const predecessors = predecessorLists(dfa);
  split([...dfa.accepting.keys()].filter((state) => dfa.accepting[state]));
  for (const splitter of splitters) {
    const targets = [...blocks[splitter]!];
    for (const letter of alphabetOf(dfa)) split(targets.flatMap((state) => predecessors(state, letter)));
  }
  return { blocks, blockOf };
}

/** Inverts the table: its cells are grouped by their target and their letter. */
function predecessorLists({ letters, next }: Dfa): (state: number, letter: number) => number[] {
  const slots = next.map((target, cell) => target * letters + (cell % letters));
  const { first, items: cells } = groupByKey(slots, next.length);
  return (state, letter) => {
    const slot = state * letters + letter;
    const states: number[] = [];
    for (let at = first[slot]!; at < first[slot + 1]!; at++) states.push(Math.floor(cells[at]! / letters));
    return states;
  };
}
