import { type Nfa, SILENT } from './nfa.ts';
import type { Relabelled } from './relabel.ts';
import { scratch } from './scratch.ts';

const buffers = { before: scratch(), via: scratch() };

/**
 * Turns an accepting path of a relabelled automaton into a word of the original, by filling in shortest runs of the
 * silent moves that collapsing hid.
 */
export function liftPath(original: Nfa, labels: Int32Array, { origin }: Relabelled, path: readonly number[]): number[] {
  const { accepting, first, symbol, target } = original;
  const before = buffers.before(accepting.length).fill(-1, 0, accepting.length);
  const via = buffers.via(accepting.length);
  const word: number[] = [];

  const slipTo = (from: number, isGoal: (state: number) => boolean) => {
    const queue = [from];
    before[from] = from;
    let head = 0;
    for (; !isGoal(queue[head]!); head++) {
      const state = queue[head]!;
      for (let arc = first[state]!; arc < first[state + 1]!; arc++) {
        const next = target[arc]!;
        if (labels[symbol[arc]!] !== SILENT || before[next]! >= 0) continue;
        before[next] = state;
        via[next] = symbol[arc]!;
        queue.push(next);
      }
    }
    const backwards: number[] = [];
    for (let state = queue[head]!; state !== from; state = before[state]!) backwards.push(via[state]!);
    while (backwards.length) word.push(backwards.pop()!);
    for (const state of queue) before[state] = -1;
  };

  let state = original.start;
  for (const step of path) {
    const arc = origin[step]!;
    slipTo(state, (reached) => first[reached]! <= arc && arc < first[reached + 1]!);
    word.push(symbol[arc]!);
    state = target[arc]!;
  }
  slipTo(state, (reached) => accepting[reached] === 1);
  return word;
}
