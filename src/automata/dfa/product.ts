import { alphabetOf, type Dfa, successor, tabulate } from './dfa.ts';

/** The intersection (`and`) or union (`or`) of two DFAs over the same letters. */
export function product(first: Dfa, operator: 'and' | 'or', second: Dfa, maxStates: number): Dfa {
  const width = second.accepting.length;
  const inFirst = (pair: number) => Math.floor(pair / width);
  const inSecond = (pair: number) => pair % width;
  const step = (pair: number, letter: number) =>
    successor(first, inFirst(pair), letter) * width + successor(second, inSecond(pair), letter);
  const accepts = (pair: number) =>
    operator === 'and'
      ? first.accepting[inFirst(pair)]! && second.accepting[inSecond(pair)]!
      : first.accepting[inFirst(pair)]! || second.accepting[inSecond(pair)]!;
  return tabulate({ start: 0, step, accepts }, alphabetOf(first), maxStates);
}
